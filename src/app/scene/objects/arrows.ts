import { BufferAttribute, InstancedBufferAttribute, InstancedBufferGeometry, Mesh } from 'three';
import type { Arrows } from '../drawing';
import { LAYERS, PaintMaterial } from './material';

const SIDES = 10;

/** The outline that is turned about the axis: a radius in head lengths, and 0 at the tail, 1 at the neck, 2 at the tip. */
const OUTLINE = [
  [0, 0],
  [0.09, 0],
  [0.09, 1],
  [0.36, 1],
  [0, 2],
];

const vertexShader = /* glsl */ `
  uniform float headLength;
  attribute vec3 origin;
  attribute vec3 vector;
  attribute float value;
  varying float size;
  varying float light;
  void main() {
    #ifdef VALUES
      size = value;
    #endif
    float total = length(vector);
    float head = headLength > 0.0 ? min(headLength, 0.6 * total) : 0.36 * total;
    vec3 axis = vector / max(total, 1e-20);
    vec3 first = normalize(cross(axis, abs(axis.z) < 0.9 ? vec3(0, 0, 1) : vec3(1, 0, 0)) + 1e-20);
    vec3 aside = position.x * first + position.y * cross(axis, first);
    float along = position.z == 0.0 ? 0.0 : total - (2.0 - position.z) * head;
    light = 1.0 + 0.45 * (modelViewMatrix * vec4(aside, 0.0)).y;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(origin + along * axis + head * aside, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  varying float size;
  varying float light;
  void main() { gl_FragColor = vec4(light * paintAt(size), opacity); }
`;

/** All the arrows are instances of one, so they take one draw call. */
export function arrowMesh(arrows: Arrows): Mesh {
  const { origins, vectors, paint, headLength = 0 } = arrows;
  const geometry = unitArrow()
    .setAttribute('origin', new InstancedBufferAttribute(origins, 3))
    .setAttribute('vector', new InstancedBufferAttribute(vectors, 3));
  if (typeof paint !== 'string') geometry.setAttribute('value', new InstancedBufferAttribute(paint, 1));
  geometry.instanceCount = origins.length / 3;
  const uniforms = { headLength: { value: headLength } };
  const material = new PaintMaterial(arrows, { vertexShader, fragmentShader, uniforms, depthWrite: true });
  const mesh = new Mesh(geometry, material);
  mesh.renderOrder = LAYERS.arrows;
  return mesh;
}

function unitArrow(): InstancedBufferGeometry {
  const angles = Array.from({ length: SIDES }, (_, side) => (2 * Math.PI * side) / SIDES);
  const positions = OUTLINE.flatMap(([radius, part]) =>
    angles.flatMap((angle) => [radius * Math.cos(angle), radius * Math.sin(angle), part]),
  );
  const indices = OUTLINE.slice(1).flatMap((_, ring) =>
    angles.flatMap((_angle, side) => {
      const [here, next] = [ring * SIDES + side, ring * SIDES + ((side + 1) % SIDES)];
      return [here, next, here + SIDES, next, next + SIDES, here + SIDES];
    }),
  );
  return new InstancedBufferGeometry()
    .setIndex(indices)
    .setAttribute('position', new BufferAttribute(new Float32Array(positions), 3));
}
