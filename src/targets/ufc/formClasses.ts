import { type CompiledForm, kindsListed, subdomainCount } from '../../compiler/compiledForm';
import type { IntegralKind } from '../../forms/loweredForm';
import {
  type ClassDeclaration,
  type Declaration,
  type Method,
  override,
  returning,
} from '../cpp/declarations';
import { integralType, type NamedIntegral, namedIntegrals, printIntegral } from '../integrals';
import { stringLiteral } from '../text/escape';
import { creatingOneOf, dofMapName, elementName, type PlacedElement } from './elementClasses';

const CELL_PARAMETERS: Record<IntegralKind, string> = {
  cell: 'const ufc::cell& c',
  'exterior facet': 'const ufc::cell& c, unsigned int facet',
  'interior facet': 'const ufc::cell& c0, const ufc::cell& c1, unsigned int facet0, unsigned int facet1',
  vertex: 'const ufc::cell& c, unsigned int vertex',
};

/** UFC 1.1 has no vertex integrals. Those of exterior facets have the right signature: a cell and a local number. */
const baseOf = (kind: IntegralKind): string =>
  `ufc::${integralType(kind === 'vertex' ? 'exterior facet' : kind)}`;

/** The elements of the arguments, then those of the coefficients. */
export function placedElements(form: CompiledForm, owner: string): PlacedElement[] {
  return [...form.arguments, ...form.coefficients].map(({ element }, i) => ({
    element,
    owner,
    position: String(i),
  }));
}

/** The integrals of a form, and then the form. */
export function formClasses(form: CompiledForm, name: string, precision: number): Declaration[] {
  const integrals = namedIntegrals(form, name);
  return [
    ...integrals.map((integral): Declaration =>
      integral.sameAs
        ? { kind: 'alias', name: integral.name, target: integral.sameAs }
        : integralClass(form, integral, precision),
    ),
    formClass(form, name, integrals),
  ];
}

function integralClass(form: CompiledForm, named: NamedIntegral, precision: number): ClassDeclaration {
  const { name, kind, integral } = named;
  const sides = kind === 'interior facet' ? ['0', '1'] : [''];
  const { comment, tables, steps, inputsRead } = printIntegral(
    form,
    named,
    {
      language: 'c++',
      precision,
      coordinate: (cell, node, axis) => `x${sides[cell]}[${node}][${axis}]`,
    },
    sides.map((side) => `c${side}.entity_indices[0]`),
  );
  const vertices = sides
    .filter((_, cell) => inputsRead.has(`cell${cell}`))
    .map((side) => ({ text: `const double* const* x${side} = c${side}.coordinates;` }));
  const body = vertices.length > 0 ? [...vertices, { text: '' }, ...steps] : steps;
  const subdomain = integral?.subdomain ?? named.subdomain;
  return {
    kind: 'class',
    comment: `The ${kind} integral of ${form.name}, on ${subdomain === 'otherwise' ? 'any subdomain with none of its own' : `subdomain ${subdomain}`}.`,
    name,
    base: baseOf(kind),
    methods: [
      {
        ...override(
          `void tabulate_tensor(double* A, const double* const* w, ${CELL_PARAMETERS[kind]})`,
          body,
        ),
        comment,
        tables,
        kernel: integral && { form: form.name, kind, subdomain },
      },
    ],
  };
}

function formClass(form: CompiledForm, name: string, integrals: readonly NamedIntegral[]): ClassDeclaration {
  const elements = placedElements(form, name);
  const [argumentNames, coefficientNames] = [form.arguments, form.coefficients].map((list) =>
    list.map((it) => it.name).join(', '),
  );
  const createIntegral = (kind: IntegralKind): Method => {
    const classNames = integrals.filter((it) => it.kind === kind).map((it) => it.sameAs ?? it.name);
    const count = subdomainCount(form, kind);
    const head = `${baseOf(kind)}* create_${integralType(kind)}(unsigned int i)`;
    const body = creatingOneOf(classNames.slice(0, count), classNames.at(count));
    return { ...override(head, body), overrides: kind !== 'vertex' };
  };
  const countIntegrals = (kind: IntegralKind): Method => ({
    ...override(`unsigned int num_${integralType(kind)}s()`, returning(subdomainCount(form, kind))),
    overrides: kind !== 'vertex',
  });
  return {
    kind: 'class',
    comment: `The form ${form.name}(${argumentNames})${coefficientNames && `, with coefficients ${coefficientNames}`}.`,
    name,
    base: 'ufc::form',
    methods: [
      override('const char* signature()', returning(stringLiteral(form.signature))),
      override('unsigned int rank()', returning(form.arguments.length)),
      override('unsigned int num_coefficients()', returning(form.coefficients.length)),
      ...kindsListed(form).map(countIntegrals),
      override(
        'ufc::finite_element* create_finite_element(unsigned int i)',
        creatingOneOf(elements.map(elementName)),
      ),
      override('ufc::dof_map* create_dof_map(unsigned int i)', creatingOneOf(elements.map(dofMapName))),
      ...kindsListed(form).map(createIntegral),
    ],
  };
}
