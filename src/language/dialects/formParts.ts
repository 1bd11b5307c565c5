/** What a source can ask of a finished form: its blocks, its arguments and its coefficients. */
import { range } from '../../common/shape';
import { type Declaration, declarationKey } from '../../forms/declarations';
import { declarationOf, type Expr } from '../../forms/expr';
import type { Form } from '../../forms/form';
import { FunctionNames } from '../../forms/functionNames';
import { StepBudget } from '../../forms/limits';
import { lowerWithin } from '../../forms/lowerForm';
import { argument, block, blockCount, nodesOfForm } from '../../forms/operators';
import { isNumber } from '../../forms/scalar/scalar';
import type { Given } from '../python/builtin';
import { attributesOf } from '../python/methods';
import type { Context, Value } from '../python/protocol';
import { Sequence, tuple } from '../python/sequence';
import { positionOf } from '../python/slice';
import { MeshValue } from './cellValues';
import { readForm } from './operands';
import { NODE_STEPS, siteOf } from './session';
import { wrap } from './symbolic';

/** What `extract_blocks` gives: a tuple of forms, or of rows of them, with `None` for each that is empty. */
export class Blocks extends Sequence {
  constructor(items: Value[]) {
    super('tuple', items);
  }
}

export function extractBlocks(given: Given): Value {
  const [{ context }, form] = [given, readForm(given, 'F')];
  if (form.arguments.length > 2) given.refuse('F', 'a form with at most two arguments');
  if (form.arguments.length === 0) return new Blocks([given.value('F')]);
  const names = new FunctionNames(nodesOf(context, form));
  const blocksFrom = (positions: readonly number[]): Value => {
    const next = form.arguments.at(positions.length);
    if (!next) {
      context.spend(NODE_STEPS * form.arguments.reduce((sum, each) => sum + blockCount(each), 0));
      const part = block(siteOf(context), form, positions, names);
      return isEmpty(context, part) ? null : wrap(part);
    }
    const [name, count] = ['ij'[positions.length], blockCount(next)];
    if (given.has(name))
      return blocksFrom([
        ...positions,
        positionOf(context, given.bigInteger(name), 'a list of blocks', count),
      ]);
    return new Blocks(range(count).map((position) => blocksFrom([...positions, position])));
  };
  return blocksFrom([]);
}

export function argumentsOfForm(context: Context, form: Form): Value {
  const written = writtenFunctions(context, form);
  return tuple(
    form.arguments.map((each) => wrap(written(each) ?? argument(siteOf(context), each.element, each.number))),
  );
}

/** In the order in which generated code takes them. */
export function coefficientsOfForm(context: Context, form: Form, role: 'function' | 'constant'): Value {
  const written = writtenFunctions(context, form);
  return tuple(
    lowered(context, form)
      .coefficients.filter((each) => each.role === role)
      .map((each) => wrap(written(each) as Expr)),
  );
}

export const formAttributes = attributesOf<Form>({
  'arguments()': (form, { context }) => argumentsOfForm(context, form),
  'coefficients()': (form, { context }) => coefficientsOfForm(context, form, 'function'),
  'constants()': (form, { context }) => coefficientsOfForm(context, form, 'constant'),
  'empty()': (form, { context }) => isEmpty(context, form),
  'ufl_domain()': ({ domain }) => (domain ? new MeshValue(domain) : null),
});

/** Finds a function as the source wrote it, with its name if it has one. */
function writtenFunctions(context: Context, form: Form): (declaration: Declaration) => Expr | undefined {
  const byKey = new Map<string, Expr>();
  for (const node of nodesOf(context, form)) {
    const declaration = declarationOf(node);
    if (declaration && byKey.get(declarationKey(declaration))?.operation.kind !== 'named')
      byKey.set(declarationKey(declaration), node);
  }
  return (declaration) => byKey.get(declarationKey(declaration));
}

function nodesOf(context: Context, form: Form): Expr[] {
  const nodes = nodesOfForm(form);
  context.spend(NODE_STEPS * nodes.length);
  return nodes;
}

function isEmpty(context: Context, form: Form): boolean {
  return lowered(context, form).lowered.terms.every(({ integrand }) => isNumber(integrand, 0));
}

/** Only lowering tells what is left of a form after its operators. The program pays for that work. */
function lowered(context: Context, form: Form): ReturnType<typeof lowerWithin> {
  const budget = new StepBudget();
  const result = lowerWithin(budget, form, 'form');
  context.spend(NODE_STEPS * (100 + budget.steps + result.lowered.terms.length));
  return result;
}
