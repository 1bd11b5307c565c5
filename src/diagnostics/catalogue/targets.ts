import type { Problem } from '../diagnostic';
import { closestWord } from '../suggest';

/** The likeliest of some words, or else all of them. */
export function offerChoices(word: string, choices: readonly string[]): string {
  const closest = closestWord(word, choices);
  return closest
    ? `Did you mean \`${closest}\`?`
    : `Choose from ${choices.map((choice) => `\`${choice}\``).join(', ')}.`;
}

export const unknownLanguage = (name: string, languages: readonly string[]): Problem => ({
  code: 'unknown-language',
  message: `There is no output language \`${name}\`.`,
  cure: offerChoices(name, languages),
});

export const unknownUfcFunction = (name: string, functions: readonly string[]): Problem => ({
  code: 'unknown-ufc-function',
  message: `\`-f no-${name}\` names no function of UFC.`,
  cure: offerChoices(name, functions),
});

export const noKernelsForC = (): Problem => ({
  code: 'no-kernels-for-c',
  message: 'The C output holds only the kernels of forms, and here an element is compiled alone.',
  cure: 'Define a form `a`, `L` or `M`, or choose the language `ufc` to get the code of the element.',
});

export const domainNotInDolfin = (domain: string): Problem => ({
  code: 'domain-not-in-dolfin',
  message: `DOLFIN 0.9.1 cannot assemble on a ${domain}: its cells are straight simplices that fill their space.`,
  cure: 'Choose the language `ufc` or `c`, which work on every domain.',
});

export const verticesBeyondUfc = (): Problem => ({
  code: 'vertices-beyond-ufc',
  message: 'UFC 1.1 has no `dP`, so an assembler that knows only `ufc::form` leaves this term out.',
  cure: 'In C++, call `create_vertex_integral` of the form once for each vertex.',
});

export const noVertexIntegrals = (assembler: string): Problem => ({
  code: 'no-vertex-integrals',
  message: `${assembler} cannot assemble \`dP\`.`,
  cure: 'Choose the language `numpy`, or `dolfinx` for its version 0.10 and later.',
});
