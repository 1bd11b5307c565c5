import { type LineSegments, type Mesh, OrthographicCamera, Scene, Vector3, type WebGLRenderer } from 'three';
import type { Drawing, Shape } from './drawing';
import type { Look } from './look';
import { arrowMesh } from './objects/arrows';
import { lineObjects } from './objects/lines';
import type { PaintMaterial } from './objects/material';
import { surfaceMesh } from './objects/surface';
import type { Projection, Rectangle } from './projection';
import { dot, scaled } from '../../common/vectors';

type Drawable = Mesh | LineSegments;

/** How far from the centre things are still drawn, in radii of the frame. */
const DEPTH = 4;

/** The three.js objects of a drawing's shapes. Each lives on the GPU just as long as its shape is drawn. */
export class ShapeScene {
  private readonly scene = new Scene();
  private readonly camera = new OrthographicCamera();
  private objects = new Map<Shape, Drawable[]>();

  constructor(private readonly renderer: WebGLRenderer) {}

  /** Draws into the renderer's canvas, which holds the picture until the script yields. */
  render(drawing: Drawing, projection: Projection, look: Look, size: Rectangle, pixelRatio: number): void {
    const { renderer, scene, objects: before } = this;
    this.objects = new Map(
      drawing.shapes.filter(isVisible).map((shape) => [shape, before.get(shape) ?? build(shape)]),
    );
    scene.clear();
    for (const object of [...this.objects.values()].flat()) {
      (object.material as PaintMaterial).restyle(look, drawing.scale, size.width, size.height);
      scene.add(object);
    }
    // Within a layer, shapes are drawn in the order given.
    renderer.sortObjects = false;
    scene.children.sort((a, b) => a.renderOrder - b.renderOrder);
    this.aim(projection, size);
    const [width, height] = [size.width, size.height].map((length) => Math.round(length * pixelRatio));
    const canvas = renderer.domElement;
    if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
    renderer.render(scene, this.camera);
    for (const [shape, objects] of before) if (!this.objects.has(shape)) objects.forEach(free);
  }

  dispose(): void {
    for (const objects of this.objects.values()) objects.forEach(free);
    this.objects.clear();
    this.scene.clear();
  }

  private aim({ right, up, toward, origin, scale, centre, radius }: Projection, size: Rectangle): void {
    const { camera } = this;
    camera.matrix.makeBasis(new Vector3(...right), new Vector3(...up), new Vector3(...toward));
    camera.quaternion.setFromRotationMatrix(camera.matrix);
    camera.position.fromArray(scaled(dot(centre, toward), toward));
    camera.left = -origin.x / scale.x;
    camera.right = (size.width - origin.x) / scale.x;
    camera.top = origin.y / scale.y;
    camera.bottom = (origin.y - size.height) / scale.y;
    camera.near = -DEPTH * radius;
    camera.far = DEPTH * radius;
    camera.updateProjectionMatrix();
  }
}

/** A shape with no opacity is there only to be picked. */
function isVisible(shape: Shape): boolean {
  return shape.opacity !== 0 && (shape.kind === 'arrows' ? shape.origins : shape.positions).length > 0;
}

function build(shape: Shape): Drawable[] {
  const objects =
    shape.kind === 'lines'
      ? lineObjects(shape)
      : [shape.kind === 'arrows' ? arrowMesh(shape) : surfaceMesh(shape)];
  // Three cannot know where the shaders put instances.
  for (const object of objects) object.frustumCulled = false;
  return objects;
}

function free(object: Drawable): void {
  object.geometry.dispose();
  (object.material as PaintMaterial).release();
}
