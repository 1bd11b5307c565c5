/**
 * What the UFC classes of one domain share: two base classes, the functions that they call, and the tables of each
 * simple element. Every header has its own, so that it stands alone and several can meet in one program.
 */
import { domainName, isAffine } from '../../../cells/domain';
import { BoundedCache } from '../../../common/boundedCache';
import { Declarations } from '../../../compiler/kernel/declarations';
import { coordinateElement } from '../../../elements/coordinateElement';
import type { ElementSpec, SimpleElement } from '../../../elements/element';
import { samplingElement } from '../../../elements/samplingElement';
import type { Line } from '../../c-syntax/line';
import type { ClassDeclaration, Declaration, HelperFunction } from '../../cpp/declarations';
import type { TargetOptions } from '../../target';
import { asciiIdentifier } from '../../text/identifiers';
import { code } from '../../text/lines';
import { withOmissions } from '../omissions';
import { dofMapBase, elementBase } from './baseClasses';
import { basisFunctions, lagrangeDerivative } from './basis';
import { dofFunctions } from './dofs';
import { elementTables, type TablesWanted } from './elementTables';
import { entityFunctions } from './entities';
import { cellMap, cellPoint, dimensions, jacobianType, valueMaps } from './geometry';
import { JET } from './jet';
import { hasDerivativeDofs, type Needs, needsOf } from './needs';
import { fieldsOf, simpleElementType } from './simpleElement';

export interface Support {
  readonly name: string;
  readonly declaration: Declaration;
  /** The standard headers that it needs beyond those of every generated file. */
  readonly includes: readonly string[];
  /** The name of the function that gives each element's tables, by signature. */
  readonly tableNames: ReadonlyMap<string, string>;
}

/** All but the tables of the elements. */
interface SharedCode {
  readonly declarations: readonly Declaration[];
  readonly wanted: TablesWanted;
}

/** Edits to a source seldom change what its elements need. */
const sharedCodes = new BoundedCache<SharedCode>(16);

/** `parts` are all on one domain. */
export function supportNamespace(
  name: string,
  parts: readonly SimpleElement[],
  { omit, precision }: TargetOptions,
): Support {
  const all = [...parts.filter(hasDerivativeDofs).map(samplingElement), ...parts];
  const elements = [...new Map(all.map((element) => [element.signature, element])).values()];
  const needs = needsOf(elements);
  const { declarations, wanted } = sharedCodes.get(JSON.stringify([needs, omit, precision]), () =>
    sharedCode(needs, omit, precision),
  );
  const tableNames = namesOfTables(elements);
  const nameOf = ({ signature }: SimpleElement): string => tableNames.get(signature) as string;
  const tables = elements.map((element) =>
    elementTables(
      nameOf(element),
      element,
      wanted,
      hasDerivativeDofs(element) ? nameOf(samplingElement(element)) : undefined,
    ),
  );
  return {
    name,
    declaration: {
      kind: 'namespace',
      comment: `What the elements and dof maps on a ${domainName(needs.domain)} share. The integrals need none of it.`,
      name,
      declarations: [...declarations, ...tables],
    },
    includes: isAffine(needs.domain) ? [] : ['algorithm', 'iterator', 'map', 'memory'],
    tableNames,
  };
}

/** Such as `lagrange_2_triangle`, and numbered where that is taken. The cell keeps them apart from all other names. */
function namesOfTables(elements: readonly SimpleElement[]): Map<string, string> {
  const declarations = new Declarations();
  return new Map(
    elements.map(({ signature, spec, cell }) => [signature, declarations.name(`${specName(spec)}_${cell}`)]),
  );
}

function specName(spec: ElementSpec): string {
  if (spec.kind === 'family')
    return asciiIdentifier(`${spec.family.toLowerCase().replace(/ h\(curl\)/, '')} ${spec.degree}`);
  if (spec.kind === 'custom')
    return asciiIdentifier(`custom ${spec.name?.slice(0, 40).toLowerCase() ?? ''}`).replace(/_+$/, '');
  return spec.kind === 'quadrature' ? `quadrature_${spec.pointsPerAxis}` : spec.kind;
}

function sharedCode(needs: Needs, omit: readonly string[], precision: number): SharedCode {
  const bases = [elementBase(needs), dofMapBase(needs)].map((base) => withOmissions(base, omit));
  const unread = { fields: fieldsOf(needs), basis: false, dofs: false, dofChange: false, precision };
  const geometry = isAffine(needs.domain)
    ? []
    : [
        elementTables('coordinate_element', coordinateElement(needs.domain), { ...unread, basis: true }),
        helper(JET),
      ];
  const calledByTables = needs.reorienting ? ['orientations_of'] : [];
  const helpers = usedBy(bases, calledByTables, [
    ...geometry,
    ...[
      jacobianType(needs),
      cellPoint(needs),
      lagrangeDerivative(needs),
      ...cellMap(needs),
      ...valueMaps(needs),
      ...entityFunctions(needs),
      ...basisFunctions(needs),
      ...dofFunctions(needs),
    ].map(helper),
  ]);
  const has = (name: string): boolean => helpers.some((it) => it.name === name);
  const types = code(`${dimensions(needs)}\n\n${simpleElementType(needs)}`);
  return {
    declarations: [{ kind: 'types', lines: types }, ...helpers, ...bases],
    wanted: { ...unread, basis: has('add_derivatives'), dofs: has('apply_dof'), dofChange: has('cell_dofs') },
  };
}

/** A function or a struct, under its name. `jacobian_of` goes by that of its alias. */
function helper(text: string): HelperFunction {
  const [, ...names] = /^(?:struct (\w+?)(?:_of)?$|inline .*?(\w+)\()/m.exec(text) as RegExpExecArray;
  return { kind: 'function', name: names[0] ?? names[1], lines: code(text) };
}

/** The helpers that the classes use, directly or not, and those named. Each uses only those before it. */
function usedBy(
  classes: readonly ClassDeclaration[],
  named: readonly string[],
  helpers: readonly HelperFunction[],
): HelperFunction[] {
  const words = new Set(named);
  const read = (lines: readonly Line[]): void => {
    for (const { text } of lines)
      text
        .split('//')[0]
        .split(/\W+/)
        .forEach((word) => words.add(word));
  };
  for (const { methods } of classes) methods.forEach(({ body }) => read(body));
  const used: HelperFunction[] = [];
  for (const each of helpers.toReversed()) {
    if (!words.has(each.name)) continue;
    used.unshift(each);
    read(each.lines);
  }
  return used;
}
