/** Finds the mesh, the spaces and the markers of a form, and puts all its coefficients on that mesh. */

import { wrongValue } from '../../diagnostics/catalogue/python';
import { formOnTwoMeshes, formWithoutMesh } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import { sameElement } from '../../elements/createElement';
import type { Argument, Declaration } from '../../forms/declarations';
import { declarationOf, type Expr, inputsOf, subexpressions, type Transform } from '../../forms/expr';
import type { Form } from '../../forms/form';
import { dimensionOfKind, type IntegralKind } from '../../forms/loweredForm';
import { named } from '../../forms/operators';
import { memoisedPass, postOrder } from '../../forms/traversal';
import type { Context } from '../../language/python/protocol';
import { refuse } from '../python/objects';
import { scriptOf } from '../script';
import { FunctionObject, type Known, knownAs } from './coefficients';
import type { MarkedRegion } from './measures';
import { type Markers, type MeshObject, meshOn } from './meshes';
import { type SpaceObject, spaceOfArgument } from './spaces';

export interface BoundForm {
  readonly form: Form;
  readonly owner: MeshObject;
  /** Of its arguments, the test space first. */
  readonly spaces: readonly SpaceObject[];
  /** By the serial number of the declaration. */
  readonly coefficients: ReadonlyMap<number, Known>;
  readonly markers: ReadonlyMap<IntegralKind, Markers>;
}

function formsWithin({ content }: Form): Form[] {
  return content.kind === 'sum'
    ? content.summands.map(([, form]) => form)
    : content.kind === 'transformed'
      ? [content.operand]
      : [];
}

export function bindForm(context: Context, form: Form): BoundForm {
  const contents = postOrder([form], formsWithin).map(({ content }) => content);
  const measures = contents.flatMap((content) => (content.kind === 'integral' ? [content.measure] : []));
  const nodes = subexpressions(
    contents.flatMap((content) =>
      content.kind === 'integral'
        ? [content.integrand]
        : content.kind === 'transformed'
          ? content.transform.operands
          : [],
    ),
  );
  const declarations = [...new Set(nodes.flatMap((node) => declarationOf(node) ?? []))];
  const coefficients = new Map(
    declarations.flatMap((declaration) =>
      declaration.kind === 'coefficient'
        ? [
            [
              declaration.serial,
              knownAs(declaration) ?? refuse('Assembling a coefficient that has no values'),
            ] as const,
          ]
        : [],
    ),
  );
  const functions = [...coefficients.values()].filter((known) => known instanceof FunctionObject);
  const written = declarations.flatMap((declaration) => spaceOfArgument(declaration) ?? []);
  const spaces = form.arguments.map((argument) =>
    spaceOf(argument, [...written, ...functions.map(({ space }) => space)]),
  );

  // A function of another mesh is evaluated at points, but only if a measure says which mesh is meant.
  const stated = measures.flatMap(({ domain }) => meshOn(domain) ?? []);
  const owners = new Set([
    ...stated,
    ...[...spaces, ...written].map(({ owner }) => owner),
    ...nodes.flatMap(({ operation, domain }) => (operation.kind === 'geometry' && meshOn(domain)) || []),
    ...(stated.length > 0 ? [] : [...coefficients.values()].flatMap(({ owner }) => owner ?? [])),
  ]);
  const markers = markersOf(measures.flatMap(({ regions }) => regions));
  const [owner = fail(formWithoutMesh())] = owners;
  if (owners.size > 1 || [...markers.values()].some((each) => each.owner !== owner)) fail(formOnTwoMeshes());
  return { form: onMesh(context, form, owner), owner, spaces, coefficients, markers };
}

/** An argument that `derivative` or `adjoint` has made is in the space of what it was made from. */
function spaceOf(argument: Argument, candidates: readonly SpaceObject[]): SpaceObject {
  const withParts = (space: SpaceObject): SpaceObject[] => [
    space,
    ...space.space.parts.flatMap((_, k) => withParts(space.part(k))),
  ];
  return (
    spaceOfArgument(argument) ??
    candidates.flatMap(withParts).find(({ element }) => sameElement(element, argument.element)) ??
    refuse('A test or trial function without a function space')
  );
}

function markersOf(regions: readonly MarkedRegion[]): Map<IntegralKind, Markers> {
  const byKind = new Map<IntegralKind, Markers>();
  for (const { kind, markers } of regions) {
    if (!markers) continue;
    if ((byKind.get(kind) ?? markers) !== markers)
      fail(wrongValue(`The ${kind} integrals of this form have different markers`));
    if (markers.dimension !== dimensionOfKind(kind, markers.owner.mesh.dimension))
      fail(wrongValue(`Markers of dimension ${markers.dimension} do not fit ${kind} integrals`));
    byKind.set(kind, markers);
  }
  return byKind;
}

/** A copy in which everything is on the domain of a mesh, and each coefficient has the name of its variable. */
function onMesh(context: Context, whole: Form, { domain }: MeshObject): Form {
  const { names } = scriptOf(context);
  const declarationOn = memoisedPass<Declaration, Declaration>(
    () => [],
    (declaration) => {
      const known = knownAs(declaration);
      return known ? { ...declaration, element: known.elementOn(domain) } : declaration;
    },
  );
  const transformOn = (transform: Transform, operands: readonly Expr[]): Transform =>
    transform.kind === 'replace'
      ? { ...transform, operands, targets: transform.targets.map(declarationOn) }
      : { ...transform, operands };
  const exprOn = memoisedPass<Expr, Expr>(inputsOf, (node, inputs) => {
    const { operation } = node;
    const copy = { ...node, domain, operands: [...inputs, ...node.operands.slice(inputs.length)] };
    if (operation.kind === 'transformed')
      return {
        ...copy,
        operation: { ...operation, transform: transformOn(operation.transform, inputs.slice(1)) },
      };
    if (operation.kind !== 'function') return copy;
    const known = knownAs(operation.declaration);
    const leaf = { ...copy, operation: { ...operation, declaration: declarationOn(operation.declaration) } };
    const name = known && names.get(known);
    return name ? named(leaf, name) : leaf;
  });
  return memoisedPass<Form, Form>(formsWithin, (form, within) => {
    const { content } = form;
    if (content.kind === 'sum')
      return {
        ...form,
        domain,
        content: { ...content, summands: content.summands.map(([weight], k) => [weight, within[k]]) },
      };
    if (content.kind === 'transformed') {
      const transform = transformOn(content.transform, content.transform.operands.map(exprOn));
      return { ...form, domain, content: { ...content, operand: within[0], transform } };
    }
    const regions = content.measure.regions.map(({ markers: _, ...region }: MarkedRegion) => region);
    return {
      ...form,
      domain,
      content: { ...content, integrand: exprOn(content.integrand), measure: { ...content.measure, regions } },
    };
  })(whole);
}
