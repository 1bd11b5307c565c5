import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type CompileRequest, DEFAULT_OPTIONS } from '../../src/driver/request';

export interface BenchForm {
  readonly name: string;
  /** The file that we compile. */
  readonly path: string;
  readonly request: CompileRequest;
  /** The same form in UFL, for FFCx. */
  readonly uflPath: string;
}

function benchForm(name: string, dialect: 'form' | 'ufl'): BenchForm {
  const pathOf = (extension: string): string =>
    fileURLToPath(new URL(`../forms/${name}.${extension}`, import.meta.url));
  const source = readFileSync(pathOf(dialect), 'utf8');
  const request = { source, dialect, prefix: name, options: DEFAULT_OPTIONS };
  return { name, path: pathOf(dialect), request, uflPath: pathOf('ufl') };
}

export const EIGHT_FORMS: readonly BenchForm[] = [
  'Laplace1_2D',
  'Weighted3_2D',
  'Laplace3_3D',
  'Mass4_3D',
  'CurlCurl1_3D',
  'Strain2_3D',
  'Convection2_3D',
  'Residual2_3D',
].map((name) => benchForm(name, 'form'));

export const NEO_HOOKEAN = benchForm('NeoHookean2_3D', 'ufl');
