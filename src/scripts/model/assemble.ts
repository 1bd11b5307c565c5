/** Assembles the forms of a script. A form is prepared once, and then only its coefficients are read again. */

import { wrongValue } from '../../diagnostics/catalogue/python';
import { measureWithoutMarkers } from '../../diagnostics/catalogue/scripts';
import { fail } from '../../diagnostics/diagnostic';
import { MEASURE_NAMES } from '../../diagnostics/measureNames';
import { DEFAULT_KERNEL_OPTIONS } from '../../compiler/options';
import type { Expr } from '../../forms/expr';
import type { Form } from '../../forms/form';
import { dimensionOfKind, type IntegralKind, type LoweredForm } from '../../forms/loweredForm';
import { lowerForm } from '../../forms/lowerForm';
import * as forms from '../../forms/operators';
import { siteOf } from '../../language/dialects/session';
import type { Context } from '../../language/python/protocol';
import { kernelKey } from '../../runtime/createEvaluator';
import { DiscreteForm, type SparseMatrix } from '../../solver/api';
import type { Subdomains } from '../../solver/assembly/subdomains';
import { kindOfFacet, membersOfKind } from '../../solver/mesh/mesh';
import type { MeshFunction } from '../../solver/spaces/functionSpace';
import { refuse } from '../python/objects';
import { scriptOf } from '../script';
import { bindForm, type BoundForm } from './bindForm';
import type { Known } from './coefficients';
import { type MeshObject, taggedEntities } from './meshes';
import { REMAINDER, withRules } from './quadrature';
import type { SpaceObject } from './spaces';

const DEFAULT_NAMES = ['M', 'L', 'a'];
const MOST_REPORTED = 100;

/** The forms that this folder builds for `project` and `norm`. They are none of the user's, so they are not reported. */
const INTERNAL = new WeakSet<Form>();

const preparedForms = (): WeakMap<Form, PreparedForm> => new WeakMap();
const reportedForms = (): Set<string> => new Set();

export class PreparedForm {
  readonly spaces: readonly SpaceObject[];
  private readonly bound: BoundForm;
  private readonly lowered: LoweredForm;
  private discrete?: { key: string; form: DiscreteForm };

  static of(context: Context, form: Form, arity = form.arguments.length): PreparedForm {
    if (arity > 2) refuse('Assembling a form with more than two arguments');
    if (form.arguments.length !== arity)
      fail(
        wrongValue(
          `A ${['functional', 'linear form', 'bilinear form'][arity]} is needed here, but this form has ${form.arguments.length} test and trial functions`,
        ),
      );
    const known = scriptOf(context).state(preparedForms);
    const prepared = known.get(form) ?? new PreparedForm(context, form);
    known.set(form, prepared);
    return prepared;
  }

  private constructor(context: Context, form: Form) {
    const script = scriptOf(context);
    const name = script.names.get(form) ?? DEFAULT_NAMES[form.arguments.length];
    this.bound = bindForm(context, form);
    this.spaces = this.bound.spaces;
    this.lowered = lowerForm(this.bound.form, name);
    if (INTERNAL.has(form)) return;
    for (const warning of this.lowered.warnings) context.warn(warning, warning.span);
    const [{ onForm }, reported, span] = [
      script.options,
      script.state(reportedForms),
      form.site.span ?? context.site.span,
    ];
    if (!onForm || reported.size >= MOST_REPORTED) return;
    const key = `${span.start} ${kernelKey(this.lowered, DEFAULT_KERNEL_OPTIONS)}`;
    if (!reported.has(key)) onForm({ name, span, form: this.bound.form, lowered: this.lowered });
    reported.add(key);
  }

  /** Of a functional, it holds the one number. */
  vector(context: Context): Float64Array {
    scriptOf(context).allocate(this.spaces.at(0)?.space.size ?? 1);
    return this.discreteForm(context).vector(valuesOf(context, this.bound, this.lowered));
  }

  matrix(context: Context): SparseMatrix {
    const matrix = this.discreteForm(context).matrix(valuesOf(context, this.bound, this.lowered));
    scriptOf(context).allocate(matrix.values.length);
    return matrix;
  }

  private discreteForm(context: Context): DiscreteForm {
    const { bound, lowered } = this;
    const { library, quadratureDegree } = scriptOf(context);
    const key = String([quadratureDegree, ...[...bound.markers.values()].map(({ version }) => version)]);
    if (this.discrete?.key === key) return this.discrete.form;
    const ruled = withRules(lowered, library?.name ?? 'DOLFINx', quadratureDegree);
    const spaces = bound.spaces.map(({ space }) => space);
    // In DOLFIN, the markers of the cells decide which side of a facet is '+'.
    const isRanked =
      library?.name === 'legacy FEniCS' && lowered.terms.some(({ kind }) => kind === 'interior facet');
    const ranks = isRanked ? bound.markers.get('cell')?.onCells() : undefined;
    this.discrete = {
      key,
      form: new DiscreteForm(ruled, bound.owner.mesh, spaces, subdomainsOf(bound, lowered), ranks),
    };
    return this.discrete.form;
  }
}

export function valuesOf(
  context: Context,
  { coefficients, owner }: BoundForm,
  lowered: LoweredForm,
): MeshFunction[] {
  return lowered.coefficients.map(({ serial }) =>
    (coefficients.get(serial as number) as Known).valueOn(context, owner.mesh),
  );
}

/** By the markers of the measure, or else by the mesh's own groups. */
function subdomainsOf({ owner: { mesh }, markers }: BoundForm, { terms }: LoweredForm): Subdomains {
  const marked = (kind: IntegralKind, number: number): Int32Array =>
    markers.get(kind)?.find(number) ??
    taggedEntities(mesh, dimensionOfKind(kind, mesh.dimension), number) ??
    fail(measureWithoutMarkers(`${MEASURE_NAMES[kind]}(${number})`));
  return (kind, number) => {
    if (number !== REMAINDER)
      return marked(kind, number).filter(
        (entity) => !kind.endsWith('facet') || kindOfFacet(mesh, entity) === kind,
      );
    const numbers = terms.flatMap((term) =>
      term.kind === kind && term.subdomain !== 'everywhere' ? [term.subdomain] : [],
    );
    const covered = new Set([...new Set(numbers)].flatMap((each) => [...marked(kind, each)]));
    return membersOfKind(mesh, kind).filter((entity) => !covered.has(entity));
  };
}

/** The integral over the cells of a mesh, for this folder's own use. */
export function overCells(
  context: Context,
  integrand: Expr,
  owner?: MeshObject,
  subdomain: number | 'everywhere' = 'everywhere',
): Form {
  const measure = { ...forms.measure('cell', subdomain), domain: owner?.domain };
  const form = forms.multiply(siteOf(context), integrand, measure) as Form;
  INTERNAL.add(form);
  return form;
}

/** Does some work with another default degree of quadrature, if one is given. */
export function withQuadratureDegree<T>(context: Context, degree: number | undefined, work: () => T): T {
  const script = scriptOf(context);
  const before = script.quadratureDegree;
  script.quadratureDegree = degree ?? before;
  try {
    return work();
  } finally {
    script.quadratureDegree = before;
  }
}
