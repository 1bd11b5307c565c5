import { SCALAR_FUNCTIONS, type ScalarFunction } from '../../forms/scalar/scalar';

const truth = (comparison: string): string => `${comparison} v128.const f64x2 1 1 v128.and`;

/** What WebAssembly computes itself, from operands on the stack. The condition of `select` comes last. */
const INSTRUCTIONS: Partial<Record<ScalarFunction, string>> = {
  abs: 'f64x2.abs',
  sqrt: 'f64x2.sqrt',
  min: 'f64x2.min',
  max: 'f64x2.max',
  less: truth('f64x2.lt'),
  lessOrEqual: truth('f64x2.le'),
  equal: truth('f64x2.eq'),
  select: 'v128.const f64x2 0 0 f64x2.ne v128.bitselect',
};

/** Every other function is imported from the host, and applied to each lane. */
export const HOST_FUNCTIONS = { host: SCALAR_FUNCTIONS };

export function instructionsOf(name: ScalarFunction): string {
  return INSTRUCTIONS[name] ?? `call $${name}`;
}

/** The imports and functions behind these calls. Imports come first in a module. */
export function printLaneFunctions(names: Iterable<ScalarFunction>): string {
  const imported = [...new Set(names)].filter((name) => !(name in INSTRUCTIONS));
  const parameters = (name: ScalarFunction, type: string): string =>
    `(param${` ${type}`.repeat(SCALAR_FUNCTIONS[name].length)}) (result ${type})`;
  const onLane = (name: ScalarFunction, lane: number): string =>
    Array.from(
      { length: SCALAR_FUNCTIONS[name].length },
      (_, k) => `local.get ${k} f64x2.extract_lane ${lane}`,
    )
      .concat(`call $host.${name}`)
      .join(' ');
  return [
    ...imported.map((name) => `(import "host" "${name}" (func $host.${name} ${parameters(name, 'f64')}))`),
    ...imported.map(
      (name) =>
        `(func $${name} ${parameters(name, 'v128')} ${onLane(name, 0)} f64x2.splat ${onLane(name, 1)} f64x2.replace_lane 1)`,
    ),
  ].join('\n');
}
