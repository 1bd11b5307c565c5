import { type ReactNode, useEffect, useRef } from 'react';
import { useAppearance } from '../appearance';
import type { Drawing } from './drawing';
import { currentLook } from './look';
import { paintSketch } from './paintSketch';
import './sketch.css';

interface SketchProps {
  /** Painted again whenever it is a new object, so keep it in `useMemo`. */
  readonly drawing: Drawing;
  /** For screen readers. Without one, the sketch is passed over. */
  readonly description?: string;
}

/** A small, still, square picture, as wide as its place. It is painted only once it is in view. */
export function Sketch({ drawing, description }: SketchProps): ReactNode {
  const element = useRef<HTMLCanvasElement>(null);
  const theme = useAppearance((appearance) => appearance.theme);
  useEffect(() => {
    const canvas = element.current;
    if (!canvas) return undefined;
    const sizes = new ResizeObserver(() => {
      const area = { x: 0, y: 0, width: canvas.clientWidth, height: canvas.clientHeight };
      const context = canvas.getContext('2d');
      if (!context || area.width === 0) return;
      [canvas.width, canvas.height] = [area.width, area.height].map((side) =>
        Math.round(side * devicePixelRatio),
      );
      context.scale(devicePixelRatio, devicePixelRatio);
      paintSketch(context, drawing, currentLook(theme), area);
    });
    // A resize observer reports once as soon as it starts.
    const sight = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      sight.disconnect();
      sizes.observe(canvas);
    });
    sight.observe(canvas);
    return () => [sizes, sight].forEach((observer) => observer.disconnect());
  }, [drawing, theme]);
  return (
    <canvas ref={element} className="sketch" role="img" aria-label={description} aria-hidden={!description} />
  );
}
