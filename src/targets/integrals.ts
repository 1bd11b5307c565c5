import { counted } from '../common/counts';
import { sizeOf } from '../common/shape';
import {
  type CompiledForm,
  type CompiledIntegral,
  integralOver,
  subdomainCount,
} from '../compiler/compiledForm';
import { INTEGRAL_KINDS, type IntegralKind } from '../forms/loweredForm';
import type { Line } from './c-syntax/line';
import { ORIENTATIONS, printOrientations } from './c-syntax/orientations';
import { printKernel } from './c-syntax/printKernel';
import type { CSyntax } from './c-syntax/printValue';
import { code } from './text/lines';

/** The integral of a form over one subdomain, under the name that generated code gives it. */
export interface NamedIntegral {
  readonly name: string;
  readonly kind: IntegralKind;
  readonly subdomain: number | 'otherwise';
  /** None if the form has no term there. */
  readonly integral?: CompiledIntegral;
  /** The name of an earlier one with the same code. */
  readonly sameAs?: string;
}

/** Such as `exterior_facet_integral`. */
export function integralType(kind: IntegralKind): string {
  return `${kind.replace(' ', '_')}_integral`;
}

/** One for each subdomain up to the highest, and one for all the others if the form has terms there. */
export function namedIntegrals(form: CompiledForm, formName: string): NamedIntegral[] {
  return INTEGRAL_KINDS.flatMap((kind) => {
    const firstNames = new Map<CompiledIntegral | undefined, string>();
    const named = (subdomain: number | 'otherwise', integral?: CompiledIntegral): NamedIntegral => {
      const name = `${formName}_${integralType(kind)}_${subdomain}`;
      const sameAs = firstNames.get(integral);
      if (!sameAs) firstNames.set(integral, name);
      return { name, kind, subdomain, integral, sameAs };
    };
    return [
      ...Array.from({ length: subdomainCount(form, kind) }, (_, i) => named(i, integralOver(form, kind, i))),
      ...form.integrals
        .filter((it) => it.kind === kind && it.subdomain === 'otherwise')
        .map((it) => named('otherwise', it)),
    ];
  });
}

export interface PrintedIntegral {
  /** What the function computes, from what, and at what cost. */
  readonly comment: readonly string[];
  readonly tables: readonly Line[];
  readonly steps: readonly Line[];
  /** As `printKernel` names them. */
  readonly inputsRead: ReadonlySet<string>;
}

/** `vertexNumbers` are the arrays that hold the global numbers of each cell's vertices. */
export function printIntegral(
  form: CompiledForm,
  { kind, integral }: NamedIntegral,
  syntax: Omit<CSyntax, 'dof'>,
  vertexNumbers: readonly string[],
): PrintedIntegral {
  const sides = kind === 'interior facet' ? 2 : 1;
  const shape = form.arguments.map(({ element }) => sides * element.dimension);
  const tensor =
    shape.length === 0
      ? 'a single number'
      : shape.length === 1
        ? `a vector of ${shape[0]}`
        : `${shape.join(' x ')}, row-major`;
  const heading = `Computes the element tensor A of ${form.name}: ${tensor}.`;
  if (!integral) {
    const size = sizeOf(shape);
    const steps = code(`for (int i = 0; i < ${size}; ++i)\n  A[i] = 0.0;`);
    return {
      comment: [heading, 'The form has no term on this subdomain.'],
      tables: [],
      steps,
      inputsRead: new Set(),
    };
  }
  const { representation, rules, cost, kernel } = integral;
  const dof: CSyntax['dof'] = (k, index) =>
    k < form.coefficients.length
      ? { text: `w[${k}][${index}]`, input: 'w' }
      : { text: `${ORIENTATIONS}[${index}]`, input: ORIENTATIONS };
  const { tables, body, inputsRead } = printKernel(kernel, { ...syntax, dof });
  const orienting = printOrientations(form.domain, vertexNumbers, inputsRead);
  const readForOrienting = [
    ...(orienting.length ? vertexNumbers : []),
    ...(inputsRead.has('view1') ? ['facet0', 'facet1'] : []),
  ];
  const comment = [
    heading,
    ...form.coefficients.map(
      ({ name }, k) => `w[${k}] holds the ${counted(kernel.coefficientSizes[k], 'dof', String)} of ${name}.`,
    ),
    `Representation: ${representation}. Cost: ${counted(cost.operations, 'operation', String)}, ${counted(cost.tableBytes, 'byte', String)} of tables.`,
    ...(representation === 'tensor'
      ? []
      : rules.map(({ name, degree }) => `Quadrature: ${name} (degree ${degree}).`)),
  ];
  return {
    comment,
    tables,
    steps: [...orienting, ...body],
    inputsRead: new Set([...inputsRead, ...readForOrienting]),
  };
}
