import type { Mesh } from '../mesh/mesh';

const MOVES = new WeakMap<Mesh, number>();

/** To be called after writing into the coordinates of a mesh. Spaces and functions move with it. */
export function nodesMoved(mesh: Mesh): void {
  MOVES.set(mesh, movesOf(mesh) + 1);
}

/** It rises whenever the nodes move. */
export function movesOf(mesh: Mesh): number {
  return MOVES.get(mesh) ?? 0;
}

/** Keeps what is computed from the geometry of something until the nodes of its mesh move. */
export function untilMoved<Key extends object, Result>(
  meshOf: (key: Key) => Mesh,
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, { moves: number; result: Result }>();
  return (key) => {
    const [known, moves] = [results.get(key), movesOf(meshOf(key))];
    const result = known?.moves === moves ? known.result : compute(key);
    results.set(key, { moves, result });
    return result;
  };
}
