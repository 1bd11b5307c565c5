import {
  BufferAttribute,
  BufferGeometry,
  GreaterDepth,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  LessEqualDepth,
  LineSegments,
  Mesh,
} from 'three';
import type { Lines } from '../drawing';
import { LAYERS, PaintMaterial } from './material';
import { screenMesh } from './surface';

const HAIRLINE = {
  vertexShader: 'void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }',
  fragmentShader: 'void main() { gl_FragColor = vec4(colour, opacity); }',
};

/** WebGL's own lines are one pixel wide, so a wider segment is a rectangle that faces the viewer. */
const RIBBON = {
  vertexShader: /* glsl */ `
    uniform vec2 viewportSize;
    uniform float width;
    attribute vec3 start;
    attribute vec3 end;
    varying float travelled;
    void main() {
      vec4 from = projectionMatrix * modelViewMatrix * vec4(start, 1.0);
      vec4 to = projectionMatrix * modelViewMatrix * vec4(end, 1.0);
      vec2 run = 0.5 * (to.xy - from.xy) * viewportSize;
      vec2 along = run / max(length(run), 1e-6);
      vec2 aside = vec2(-along.y, along.x) * position.y + along * (position.x - 0.5);
      travelled = position.x * length(run);
      gl_Position = mix(from, to, position.x);
      gl_Position.xy += aside * width / viewportSize;
    }
  `,
  fragmentShader: /* glsl */ `
    uniform float dash;
    varying float travelled;
    void main() {
      if (fract(travelled / 9.0) > dash) discard;
      gl_FragColor = vec4(colour, opacity);
    }
  `,
};

export function lineObjects(lines: Lines): (Mesh | LineSegments)[] {
  const { width, dashedBehind } = lines;
  const drawn: (Mesh | LineSegments)[] = [width ? ribbons(lines, width, false) : hairlines(lines)];
  if (dashedBehind) drawn.push(ribbons(lines, 0.75 * (width ?? 1), true));
  for (const object of drawn) object.renderOrder = LAYERS.lines;
  return dashedBehind ? [screenMesh(dashedBehind), ...drawn] : drawn;
}

function hairlines(lines: Lines): LineSegments {
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(lines.positions, 3));
  return new LineSegments(geometry, new PaintMaterial(lines, { ...HAIRLINE, depthWrite: false }));
}

function ribbons(lines: Lines, width: number, hidden: boolean): Mesh {
  const ends = new InstancedInterleavedBuffer(lines.positions, 6);
  const geometry = new InstancedBufferGeometry()
    .setIndex([0, 1, 2, 2, 1, 3])
    .setAttribute('position', new BufferAttribute(Float32Array.of(0, -1, 0, 1, -1, 0, 0, 1, 0, 1, 1, 0), 3))
    .setAttribute('start', new InterleavedBufferAttribute(ends, 3, 0))
    .setAttribute('end', new InterleavedBufferAttribute(ends, 3, 3));
  geometry.instanceCount = ends.count;
  const material = new PaintMaterial(lines, {
    ...RIBBON,
    depthWrite: false,
    depthFunc: hidden ? GreaterDepth : LessEqualDepth,
    uniforms: { width: { value: width }, dash: { value: hidden ? 0.55 : 1 } },
  });
  return new Mesh(geometry, material);
}
