import { HELPER_NAMES } from './helpers/printHelpers';

/** The keywords and reserved words of WGSL. */
const RESERVED = `alias break case const const_assert continue continuing default diagnostic discard else enable
  false fn for if let loop override requires return struct switch true var while NULL Self abstract active alignas
  alignof as asm asm_fragment async attribute auto await become binding_array cast catch class co_await co_return
  co_yield coherent column_major common compile compile_fragment concept const_cast consteval constexpr constinit
  crate debugger decltype delete demote demote_to_helper do dynamic_cast enum explicit export extends extern external
  fallthrough filter final finally friend from fxgroup get goto groupshared highp impl implements import inline
  instanceof interface layout lowp macro macro_rules match mediump meta mod module move mut mutable namespace new nil
  noexcept noinline nointerpolation non_coherent noncoherent noperspective null nullptr of operator package packoffset
  partition pass patch pixelfragment precise precision premerge priv protected pub public readonly ref regardless
  register reinterpret_cast require resource restrict self set shared sizeof smooth snorm static static_assert
  static_cast std subroutine super target template this thread_local throw trait try type typedef typeid typename
  typeof union unless unorm unsafe unsized use using varying virtual volatile wgsl where with writeonly yield`;

/** What a stage itself declares or calls, beside the helpers. */
const IN_USE = 'items tables scratch lane item task array f32 abs';

const TAKEN = new Set([...`${RESERVED} ${IN_USE}`.split(/\s+/), ...HELPER_NAMES]);

/** The shader's name for one of the kernel's. Distinct names stay distinct. */
export function wgslName(name: string): string {
  if (name.startsWith('_')) return `v${name}_`;
  return TAKEN.has(name) || name.endsWith('_') ? `${name}_` : name;
}

export function arrayType(shape: readonly number[], scalar = 'f32'): string {
  return shape.reduceRight((inner, length) => `array<${inner}, ${length}>`, scalar);
}

/** The shortest decimal that gives the same single precision number. */
export function floatLiteral(value: number): string {
  const single = Math.fround(value);
  let digits = 1;
  while (Math.fround(Number(single.toPrecision(digits))) !== single) digits++;
  const text = String(Number(single.toPrecision(digits)));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** A comment that no text can break out of. */
export function commentOf(text: string): string {
  return `// ${text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')}`;
}

/** Lines in braces after a head, without a blank one at the start. */
export function block(head: string, lines: readonly string[]): string[] {
  const inner = lines.slice(lines[0] === '' ? 1 : 0);
  return [`${head} {`, ...inner.map((line) => line && `  ${line}`), '}'];
}
