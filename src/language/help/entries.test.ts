import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { builtInNames } from '../dialects/modules';
import { BASIX_UFL } from '../dialects/uflSpaces';
import { Builtin } from '../python/builtin';
import { EXCEPTIONS } from '../python/exceptions';
import { Signature } from '../python/signature';
import { runProgram } from '../runProgram';
import { inSetting } from '../testing/run';
import { helpEntries } from './entries';

describe.each(['form', 'ufl'])('the help of .%s', (dialect) => {
  const entries = helpEntries(dialect);
  const basix = [...BASIX_UFL.names].map(([name, value]) => [`basix.ufl.${name}`, value]);
  const builtIns = new Map([...builtInNames(dialect), ...(dialect === 'ufl' ? basix : [])]);

  test('has one entry for each built-in, and no other', () => {
    const documented = entries
      .filter(({ kind }) => kind === 'function' || kind === 'constant')
      .map(({ name }) => name);
    // The entry of `Exception` stands for all its relatives.
    const isListed = (name) => name === 'Exception' || (name !== '__name__' && !EXCEPTIONS.has(name));
    const names = [...builtIns.keys(), 'FFC_OPTIONS'].filter(isListed);
    expect(documented.toSorted()).toEqual(names.toSorted());
    expect(new Set(entries.map(({ name }) => name)).size).toBe(entries.length);
  });

  test('gives the parameters that each function takes, leaving out only optional ones at the end', () => {
    for (const { name, signature } of entries) {
      const builtIn = builtIns.get(name);
      if (!(builtIn instanceof Builtin)) continue;
      const shown = Signature.parse(signature).parameterTexts;
      const real = builtIn.signature.parameterTexts;
      expect(real.slice(0, shown.length), name).toEqual(shown);
      expect(
        real.slice(shown.length).filter((text) => !text.includes('=')),
        name,
      ).toEqual([]);
    }
  });

  test('has examples that run, and mathematics that typesets', () => {
    for (const { example, latex } of entries) {
      expect(() => runProgram(inSetting(example, dialect), dialect), example).not.toThrow();
      if (latex) expect(() => katex.renderToString(latex, { strict: 'error' }), latex).not.toThrow();
    }
  });

  test('says where the dialects silently differ', () => {
    const noted = entries.filter(({ difference }) => difference).map(({ name }) => name);
    expect(noted).toEqual(expect.arrayContaining(['dot', 'sqrt', '+', 'Raviart-Thomas', 'Nedelec']));
  });
});
