import { DoubleSide, ShaderMaterial, type ShaderMaterialParameters, Vector2, Vector3 } from 'three';
import { colourStops, rangeOf, tickStep } from '../colourMap';
import type { Colour, ColourScale } from '../drawing';
import type { Look } from '../look';

/** The order in which objects are drawn. */
export const LAYERS = { solid: 0, arrows: 1, glass: 2, screen: 3, lines: 4 };

/** `paintAt(value)` is the one colour of a shape or, if it has values, that of the colour map. */
const PAINT = /* glsl */ `
  uniform vec3 colour;
  uniform float opacity;
  uniform vec3 stops[9];
  uniform vec2 range;
  vec3 paintAt(float value) {
    #ifdef VALUES
      float place = 8.0 * clamp((value - range.x) / (range.y - range.x), 0.0, 1.0);
      int stop = min(int(place), 7);
      return mix(stops[stop], stops[stop + 1], place - float(stop));
    #else
      return colour;
    #endif
  }
`;

const MOST_CONTOURS = 14;

const kept = new Set<string>();

interface Painted {
  readonly paint: Colour | Float32Array;
  readonly opacity?: number;
}

/** A material whose colours are looked up at each drawing, so a change of theme or scale rebuilds nothing. */
export class PaintMaterial extends ShaderMaterial {
  /** Absent if the shape has values. */
  private readonly colour?: Colour;

  constructor({ paint, opacity = 1 }: Painted, parameters: ShaderMaterialParameters) {
    super({
      // Three draws all that is transparent in the order of the layers.
      transparent: true,
      side: DoubleSide,
      forceSinglePass: true,
      depthWrite: opacity === 1,
      ...parameters,
      defines: { VALUES: typeof paint !== 'string', ...parameters.defines },
      fragmentShader: PAINT + parameters.fragmentShader,
      uniforms: {
        colour: { value: new Vector3() },
        opacity: { value: opacity },
        stops: { value: new Float32Array(27) },
        range: { value: new Vector2(0, 1) },
        contourStep: { value: 1 },
        viewportSize: { value: new Vector2() },
        ...parameters.uniforms,
      },
    });
    this.colour = typeof paint === 'string' ? paint : undefined;
  }

  restyle(look: Look, scale: ColourScale | undefined, width: number, height: number): void {
    const { uniforms, colour } = this;
    uniforms.viewportSize.value.set(width, height);
    if (colour) uniforms.colour.value.fromArray(channels(look.colour(colour).slice(1)));
    else if (scale) {
      uniforms.stops.value.set(colourStops(scale.map, look.theme).flatMap(channels));
      uniforms.range.value.fromArray(rangeOf(scale));
      uniforms.contourStep.value = tickStep(...rangeOf(scale), MOST_CONTOURS);
    }
  }

  /** Three frees a shader with its last material, so one material of each kind is kept, to spare compiling it again. */
  release(): void {
    const kind = JSON.stringify([this.vertexShader, this.defines]);
    if (kept.has(kind)) this.dispose();
    else kept.add(kind);
  }
}

function channels(hexadecimal: string): number[] {
  return [0, 2, 4].map((start) => parseInt(hexadecimal.slice(start, start + 2), 16) / 255);
}
