import { hexadecimal } from './escape';

const KEYWORDS = new Set(
  `alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class
  co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue decltype default
  delete do double dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable
  namespace new noexcept not not_eq nullptr operator or or_eq private protected public register reinterpret_cast
  requires restrict return short signed sizeof static static_assert static_cast struct switch template this
  thread_local throw true try typedef typeid typename typeof union unsigned using virtual void volatile wchar_t while
  xor xor_eq`.split(/\s+/),
);

/** The macros of compilers, the standard library, UFC and DOLFIN. C keeps all such as EDOM for errno. */
const MACROS = new RegExp(
  `^(${[
    'NULL|NAN|SNAN\\w*|INFINITY|W?EOF|BUFSIZ|errno|stdin|stdout|stderr|linux|unix|i386|math_errhandling',
    'assert|alloca|offsetof|major|minor|L_tmpnam|P_tmpdir|E(?!PS)[A-Z2][A-Z0-9]{2,}',
    '(M|FP|MATH|HUGE|EXIT|SEEK|LC|CLOCK|FLT|DBL|UFC|FFC|DOLFIN|BOOST)_[A-Z0-9]\\w*|[A-Z0-9_]+_(MAX|MIN|ENDIAN)',
  ].join('|')})$`,
);

/** Whether no variable or class can have this name. */
function isReserved(name: string): boolean {
  return KEYWORDS.has(name) || MACROS.test(name);
}

/** The nearest thing to `text` that can start an identifier, in ASCII. */
export function asciiIdentifier(text: string): string {
  if (/^[a-z]\w*$/i.test(text)) return text;
  const name = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\P{L}a-zA-Z]/gu, (letter) => `u${hexadecimal(letter)}`)
    .replace(/\W+/g, '_');
  return /^[a-z]/i.test(name) ? name : `Form${name}`;
}

/** A name that C++ allows and that is not taken. Latin, Greek and Cyrillic letters stay, as C++11 has them. */
export function freeIdentifier(text: string, isTaken: (name: string) => boolean): string {
  const isAllowed = /^(?!\d|_[A-Z_])[\wÀ-ÖØ-öø-ſΑ-ΡΣ-Ωα-ωϑϕϵА-я]+$/u.test(text);
  const wanted = isAllowed ? text : asciiIdentifier(text);
  let name = isReserved(wanted) ? `${wanted}_` : wanted;
  if (isReserved(name)) name = `the_${wanted}`;
  while (isTaken(name)) name += '_';
  return name;
}
