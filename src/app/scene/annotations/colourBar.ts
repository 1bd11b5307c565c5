import { colourStops, rangeOf, ticks } from '../colourMap';
import type { ColourScale } from '../drawing';
import type { Look } from '../look';
import type { Rectangle } from '../projection';

/** The width, in rem, that the bar and its numbers take at the right of a viewport. */
export const COLOUR_BAR_ROOM = 4.6;

export function paintColourBar(
  context: CanvasRenderingContext2D,
  scale: ColourScale,
  look: Look,
  size: Rectangle,
): void {
  const { rem } = look;
  const height = Math.max(rem, Math.min(14 * rem, size.height - 7 * rem));
  const [left, top, width] = [size.width - COLOUR_BAR_ROOM * rem, (size.height - height) / 2, 0.6 * rem];
  const gradient = context.createLinearGradient(0, top + height, 0, top);
  const stops = colourStops(scale.map, look.theme);
  stops.forEach((stop, k) => gradient.addColorStop(k / (stops.length - 1), `#${stop}`));
  context.fillStyle = gradient;
  context.fillRect(left, top, width, height);

  Object.assign(context, { font: `${0.82 * rem}px ${look.font}`, textAlign: 'left', textBaseline: 'middle' });
  context.fillStyle = look.colour('--text-muted');
  const [min, max] = rangeOf(scale);
  for (const { value, text } of ticks(min, max, Math.max(2, Math.min(8, height / (1.2 * rem))))) {
    const y = top + (height * (max - value)) / (max - min);
    context.fillRect(left + width, y - 0.5, 3, 1);
    context.fillText(text, left + width + 6, y, (COLOUR_BAR_ROOM - 1.1) * rem);
  }
  if (scale.title) context.fillText(scale.title, left, top - 1.1 * rem, (COLOUR_BAR_ROOM - 0.2) * rem);
}
