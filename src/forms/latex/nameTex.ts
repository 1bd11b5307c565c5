import { atom, subscript, type Tex } from './tex';

const MAX_LENGTH = 40;

// prettier-ignore
const GREEK: Readonly<Record<string, string>> = {
  α: 'alpha', β: 'beta', γ: 'gamma', δ: 'delta', ε: 'varepsilon', ζ: 'zeta', η: 'eta', θ: 'theta', ι: 'iota',
  κ: 'kappa', λ: 'lambda', μ: 'mu', ν: 'nu', ξ: 'xi', π: 'pi', ρ: 'rho', σ: 'sigma', τ: 'tau', υ: 'upsilon',
  φ: 'varphi', ϕ: 'phi', χ: 'chi', ψ: 'psi', ω: 'omega', Γ: 'Gamma', Δ: 'Delta', Θ: 'Theta', Λ: 'Lambda',
  Ξ: 'Xi', Π: 'Pi', Σ: 'Sigma', Φ: 'Phi', Ψ: 'Psi', Ω: 'Omega',
};

/** Each way of spelling a Greek letter, with its command. `lambda` is a keyword, hence its many others. */
const COMMANDS = new Map([
  ...Object.entries(GREEK),
  ...Object.values(GREEK).map((command) => [command, command] as const),
  ...['lmbda', 'lamda', 'lambda_', 'lam', 'lmb'].map((spelling) => [spelling, 'lambda'] as const),
  ...['epsilon', 'eps'].map((spelling) => [spelling, 'varepsilon'] as const),
]);

const ACCENTS = new Set(['hat', 'bar', 'tilde', 'dot']);

/** A variable's name as a symbol: `sigma0` is σ₀, `u_hat` is û and `T_old` has the subscript "old". */
export function nameTex(name: string): Tex {
  const underlined = /^(\p{L}+)_$/u.exec(name);
  if (underlined && !COMMANDS.has(name)) return atom(`\\underline{${word(underlined[1])}}`);
  const parts = /^(\p{L}+)(?:_?(\d+)|_([\p{L}\d]+(?:_[\p{L}\d]+)*))$/u.exec(name);
  if (!parts || name.length > MAX_LENGTH) return atom(word(name));
  const [, stem, digits, suffix] = parts;
  if (digits !== undefined) return subscript(atom(word(stem)), digits);
  if (stem.length > 2 && !COMMANDS.has(stem)) return atom(word(name));
  if (ACCENTS.has(suffix)) return atom(`\\${suffix}{${word(stem)}}`);
  return subscript(
    atom(word(stem)),
    suffix
      .split('_')
      .map((part) => word(part, true))
      .join(','),
  );
}

function word(name: string, isUpright = false): string {
  const command = COMMANDS.get(name);
  if (command) return `\\${command} `;
  if (/^([a-z]|\d+)$/i.test(name)) return name;
  if (/^[a-z]{2}$/i.test(name) && !isUpright) return `\\mathit{${name}}`;
  const letters = [...name];
  if (letters.length === 2 && letters.some((letter) => letter in GREEK)) {
    return letters.map((letter) => word(letter)).join('');
  }
  return textTex(name);
}

/** Any text of the user's, as text. */
export function textTex(text: string): string {
  const letters = [...text];
  const shown = letters.slice(0, MAX_LENGTH).map(escape).join('');
  return `\\text{${shown}${letters.length > MAX_LENGTH ? '\\ldots' : ''}}`;
}

/** Only letters and digits pass as they are, so no name can hold a command. */
function escape(character: string): string {
  if (/[\p{L}\d[\] ]/u.test(character)) return character;
  return character === '_' ? '\\_' : `{\\char${character.codePointAt(0)}}`;
}
