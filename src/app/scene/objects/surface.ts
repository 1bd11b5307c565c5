import { BufferAttribute, BufferGeometry, Mesh } from 'three';
import type { Surface } from '../drawing';
import { LAYERS, PaintMaterial } from './material';

const vertexShader = /* glsl */ `
  attribute float value;
  varying float height;
  varying vec3 seen;
  void main() {
    #ifdef VALUES
      height = value;
    #endif
    seen = (modelViewMatrix * vec4(position, 1.0)).xyz;
    gl_Position = projectionMatrix * vec4(seen, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  uniform float shade;
  uniform float contourStep;
  varying float height;
  varying vec3 seen;
  void main() {
    // What faces the viewer has exactly the colour of the bar; what slopes away is a little darker.
    vec3 normal = cross(normalize(dFdx(seen)), normalize(dFdy(seen)));
    float light = 1.0 - shade * (1.0 - abs(normalize(normal).z));
    #ifdef CONTOURS
      float level = height / contourStep;
      float pixelsToLevel = abs(level - round(level)) / max(fwidth(level), 1e-9);
      light *= fwidth(level) < 1e-4 ? 1.0 : mix(0.76, 1.0, smoothstep(0.0, 1.1, pixelsToLevel));
    #endif
    gl_FragColor = vec4(light * paintAt(height), opacity);
  }
`;

/** Surfaces stand a little back, so that lines which lie on them are seen whole. */
const SET_BACK = { polygonOffset: true, polygonOffsetFactor: 2, polygonOffsetUnits: 4 };

export function surfaceMesh(surface: Surface): Mesh {
  const { positions, indices, paint, opacity = 1, contours = false, unshaded = false } = surface;
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));
  if (indices) geometry.setIndex(new BufferAttribute(indices, 1));
  if (typeof paint !== 'string') geometry.setAttribute('value', new BufferAttribute(paint, 1));
  const uniforms = { shade: { value: unshaded ? 0 : 0.2 } };
  const parameters = { vertexShader, fragmentShader, uniforms, defines: { CONTOURS: contours }, ...SET_BACK };
  const mesh = new Mesh(geometry, new PaintMaterial(surface, parameters));
  mesh.renderOrder = opacity === 1 ? LAYERS.solid : LAYERS.glass;
  return mesh;
}

/** Invisible triangles, by which lines tell that they are at the back. */
export function screenMesh(positions: Float32Array): Mesh {
  const mesh = surfaceMesh({ kind: 'surface', positions, paint: '--surface' });
  (mesh.material as PaintMaterial).colorWrite = false;
  mesh.renderOrder = LAYERS.screen;
  return mesh;
}
