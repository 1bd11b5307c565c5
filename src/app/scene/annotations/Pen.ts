import type { Label, Marker } from '../drawing';
import { digitFont, letterFont, type Look } from '../look';
import { distance, type Pixel, type Projection } from '../projection';
import { dot } from '../../../common/vectors';
import type { PlacedLabel } from './placeLabels';
import { discRadius, type PlacedMarker } from './placeMarkers';

const FAINT = 0.45;

interface Run {
  readonly text: string;
  readonly font: string;
  /** Of the baseline below the label's centre. */
  readonly drop: number;
}

/** Paints markers and labels over the picture of the shapes. */
export class Pen {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly look: Look,
    private readonly projection: Projection,
  ) {}

  sizeOf(label: Label): { width: number; height: number } {
    const width = this.runsOf(label).reduce((sum, run) => sum + this.widthOf(run), 0);
    return { width, height: (label.subscript === undefined ? 0.9 : 1.1) * this.look.rem };
  }

  markers(placed: readonly PlacedMarker[]): void {
    for (const { marker, anchor, spot, numbered, circleRadius } of placed) {
      if (circleRadius) this.circle(marker, anchor, circleRadius);
      else if (numbered && distance(anchor, spot) > spot.halfWidth) this.leader(marker, anchor, spot);
    }
    const isLit = ({ marker }: PlacedMarker): boolean => marker.emphasis === 'lit';
    for (const each of [...placed.filter((one) => !isLit(one)), ...placed.filter(isLit)]) this.marker(each);
    this.context.globalAlpha = 1;
  }

  label({ label, anchor, spot }: PlacedLabel): void {
    const { context, look } = this;
    const gap = distance(anchor, spot) - spot.halfWidth;
    if (gap > (label.awayFrom ? 2.4 : 1.4) * look.rem) {
      const t = gap / distance(anchor, spot);
      this.leader(label, anchor, {
        x: anchor.x + t * (spot.x - anchor.x),
        y: anchor.y + t * (spot.y - anchor.y),
      });
    }
    const lit = label.emphasis === 'lit';
    context.globalAlpha = label.emphasis === 'faint' ? FAINT : this.isHidden(label) && !lit ? 0.72 : 1;
    if (lit) {
      context.beginPath();
      const [halfWidth, halfHeight] = [spot.halfWidth + 3, spot.halfHeight + 2];
      context.roundRect(spot.x - halfWidth, spot.y - halfHeight, 2 * halfWidth, 2 * halfHeight, 4);
      context.fillStyle = look.colour(label.colour);
      context.fill();
    }
    Object.assign(context, {
      textAlign: 'left',
      textBaseline: 'alphabetic',
      lineJoin: 'round',
      lineWidth: 3,
    });
    context.strokeStyle = `${look.colour('--surface')}b0`;
    context.fillStyle = look.colour(lit ? '--surface' : label.colour);
    let x = spot.x - spot.halfWidth + 1;
    for (const run of this.runsOf(label)) {
      const width = this.widthOf(run);
      if (!lit) context.strokeText(run.text, x, spot.y + run.drop);
      context.fillText(run.text, x, spot.y + run.drop);
      x += width;
    }
    context.globalAlpha = 1;
  }

  /** Solid in front, and hollow where the cell would hide it. */
  private marker({ marker, spot, numbered }: PlacedMarker): void {
    const { context, look } = this;
    const lit = marker.emphasis === 'lit';
    const text = numbered ? marker.text : lit ? marker.caption : undefined;
    if (marker.circle && text === undefined) return;
    const full = look.rem * discRadius(text?.length ?? 0);
    const radius = text === undefined || numbered ? spot.halfWidth : full;
    const [paper, colour] = [look.colour('--surface'), look.colour(marker.colour)];
    const hollow = this.isHidden(marker) && !lit;
    const fill = (size: number, paint: string): void => this.disc(spot, size, paint, marker.square);
    context.globalAlpha = 1;
    if (lit) {
      fill(radius + 4, look.colour('--accent'));
      fill(radius + 1.75, paper);
    } else fill(radius + 0.75, paper);
    context.globalAlpha = marker.emphasis === 'faint' ? FAINT : 1;
    fill(radius, colour);
    context.globalAlpha = 1;
    if (hollow) fill(radius - Math.min(1.3, radius / 2.5), paper);
    if (text === undefined) return;
    const size = Math.min(0.92 * look.rem, (radius / full) * look.rem * (text.length > 1 ? 0.86 : 1));
    Object.assign(context, {
      font: `600 ${size}px ${look.font}`,
      textAlign: 'center',
      textBaseline: 'alphabetic',
    });
    context.fillStyle = hollow ? colour : marker.emphasis === 'faint' ? look.colour('--text') : paper;
    context.fillText(text, spot.x, spot.y + 0.36 * size);
  }

  /** Ties something that had to move to its point. */
  private leader({ colour, emphasis }: Marker | Label, from: Pixel, to: Pixel): void {
    const { context, look } = this;
    context.globalAlpha = emphasis === 'faint' ? FAINT : 1;
    context.beginPath();
    context.moveTo(from.x, from.y);
    context.lineTo(to.x, to.y);
    Object.assign(context, { strokeStyle: look.colour(colour), lineWidth: 0.8 });
    context.stroke();
    this.disc(from, 1.8, look.colour(colour));
  }

  private circle({ colour }: Marker, { x, y }: Pixel, radius: number): void {
    const { context, look } = this;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    Object.assign(context, { globalAlpha: 1, strokeStyle: look.colour(colour), lineWidth: 0.11 * look.rem });
    context.stroke();
  }

  private disc({ x, y }: Pixel, radius: number, colour: string, square = false): void {
    const { context } = this;
    const half = 0.9 * radius;
    context.beginPath();
    if (square) context.roundRect(x - half, y - half, 2 * half, 2 * half, 0.2 * half);
    else context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fillStyle = colour;
    context.fill();
  }

  private isHidden({ normals }: Marker | Label): boolean {
    return normals?.every((normal) => dot(normal, this.projection.toward) < -1e-9) ?? false;
  }

  private runsOf({ text, subscript }: Label): Run[] {
    const { rem, font } = this.look;
    if (subscript === undefined) return [{ text, font: `${0.9 * rem}px ${font}`, drop: 0.32 * rem }];
    return [
      { text, font: letterFont(1.3 * rem), drop: 0.22 * rem },
      { text: subscript, font: digitFont(0.95 * rem), drop: 0.48 * rem },
    ];
  }

  /** Leaves the run's font set. */
  private widthOf({ text, font }: Run): number {
    this.context.font = font;
    return this.context.measureText(text).width;
  }
}
