import { cellDimension } from '../../cells/referenceCell';
import { leavesOf, type SimpleElement } from '../../elements/element';
import type { Line } from '../c-syntax/line';
import type { ClassDeclaration, Declaration, HelperFunction, Method } from '../cpp/declarations';
import { type CppModule, printCpp } from '../cpp/printCpp';
import { formNames } from '../names';
import type { CompiledUnit, Target, TargetOptions } from '../target';
import { asciiIdentifier } from '../text/identifiers';
import { code } from '../text/lines';
import { DOF_MAP_BASE, ELEMENT_BASE } from './baseClasses';
import { elementClasses, type PlacedElement } from './elementClasses';
import { elementTables } from './elementTables';
import { formClasses, placedElements } from './formClasses';
import { supportFunctions } from './supportFunctions';
import { SUPPORT_TYPES } from './supportTypes';

export const ufcTarget: Target = {
  description: 'C++ classes for the UFC 1.1 interface',
  print: (unit, options) => printCpp(unit, ufcModule(unit, options, ''), options.splitImplementation),
};

/** The UFC classes, with `classPrefix` before each name. */
export function ufcModule(unit: CompiledUnit, options: TargetOptions, classPrefix: string): CppModule {
  const names = formNames(unit).map((name) => classPrefix + name);
  const namespace = `${classPrefix}${asciiIdentifier(unit.prefix)}_support`;
  const places = [
    ...loneElements(unit, classPrefix),
    ...unit.forms.flatMap((form, i) => placedElements(form, names[i])),
  ];
  const classes = [
    ...elementClasses(places, namespace),
    ...unit.forms.flatMap((form, i) => formClasses(form, names[i], options.precision)),
  ];
  return {
    contents: ufcTarget.description,
    includes: ['cmath', 'stdexcept', 'vector', 'ufc.h'],
    declarations: [
      ...(places.length > 0 ? [supportNamespace(namespace, places, options)] : []),
      ...classes.map((it) => (it.kind === 'class' ? withOmissions(it, options.omit) : it)),
    ],
  };
}

export function loneElements({ prefix, elements }: CompiledUnit, classPrefix: string): PlacedElement[] {
  return elements.map((element, i) => ({
    element,
    owner: classPrefix + asciiIdentifier(prefix),
    position: String(i),
  }));
}

/** Each header has its own, so that it stands alone and several can meet in one program. */
function supportNamespace(
  name: string,
  places: readonly PlacedElement[],
  { omit, precision }: TargetOptions,
): Declaration {
  const leaves = places.flatMap((place) => leavesOf(place.element));
  const elements = [...new Map(leaves.map(({ element }) => [element.signature, element])).values()];
  const bases = [ELEMENT_BASE, DOF_MAP_BASE].map((base) => withOmissions(base, omit));
  const functions = calledFrom(bases, supportFunctions(Math.max(...elements.map(jetSize))));
  const has = (name: string): boolean => functions.some((it) => it.name === name);
  const needed = { basis: has('lagrange_derivative'), moments: has('apply_dof') };
  return {
    kind: 'namespace',
    comment: 'What the elements and dof maps share. The integrals, further down, need none of it.',
    name,
    declarations: [
      SUPPORT_TYPES,
      ...functions,
      ...bases,
      ...elements.map((element) => elementTables(element, needed, precision)),
    ],
  };
}

/** Π (orderₖ + 1) is largest when the orders are equal and sum to the degree. */
function jetSize({ cell, degree }: SimpleElement): number {
  const d = cellDimension(cell);
  return Math.ceil((degree + d) ** d / d ** d);
}

/** The functions that the classes call, directly or not. Each calls only those before it. */
function calledFrom(
  classes: readonly ClassDeclaration[],
  functions: readonly HelperFunction[],
): HelperFunction[] {
  const callers: (readonly Line[])[] = classes.flatMap(({ methods }) => methods.map(({ body }) => body));
  const called: HelperFunction[] = [];
  for (const helper of functions.toReversed()) {
    const call = new RegExp(`\\b${helper.name}\\(`);
    if (!callers.some((lines) => lines.some(({ text }) => call.test(text)))) continue;
    called.unshift(helper);
    callers.push(helper.lines);
  }
  return called;
}

/** No generated function calls a function of UFC, so switching one off leaves the others working. */
function withOmissions(declaration: ClassDeclaration, omit: readonly string[]): ClassDeclaration {
  const throwing = ({ comment, tables, kernel, ...method }: Method): Method => ({
    ...method,
    body: code(
      `throw std::runtime_error("${method.name} was not generated, because of -fno-${method.name}.");`,
    ),
  });
  return {
    ...declaration,
    methods: declaration.methods.map((it) => (it.overrides && omit.includes(it.name) ? throwing(it) : it)),
  };
}
