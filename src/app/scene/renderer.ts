import { WebGLRenderer } from 'three';

/** Null where the browser has no WebGL, and undefined until that is known. */
let shared: WebGLRenderer | null | undefined;

/**
 * The page's one renderer. Browsers allow only a few WebGL contexts, so every viewport
 * draws with this one, off screen, and copies the picture to a canvas of its own.
 */
export function sharedRenderer(): WebGLRenderer | null {
  if (shared !== undefined) return shared;
  const canvas = document.createElement('canvas');
  // Three writes errors to the console if it cannot make a context itself.
  const context = canvas.getContext('webgl2', { alpha: true, antialias: true });
  shared = context && new WebGLRenderer({ canvas, context });
  return shared;
}
