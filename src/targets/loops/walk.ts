import type { Entry, Index, Statement, Value } from '../../compiler/kernel/kernel';

/** The statements with each section replaced by its body. */
export function withoutSections(body: readonly Statement[]): Statement[] {
  return body.flatMap((statement) =>
    statement.kind === 'section' ? withoutSections(statement.body) : [statement],
  );
}

/** Every statement at any depth, in order. */
export function statementsIn(body: readonly Statement[]): Statement[] {
  const found: Statement[] = [];
  const visit = (statement: Statement): void => {
    found.push(statement);
    if ('body' in statement) statement.body.forEach(visit);
  };
  body.forEach(visit);
  return found;
}

/** Every node of every value that the statements compute. */
export function valuesIn(body: readonly Statement[]): Value[] {
  const found: Value[] = [];
  const visit = (value: Value): void => {
    found.push(value);
    if (value.kind === 'negate') visit(value.operand);
    if (value.kind === 'binary') [value.left, value.right].forEach(visit);
    if (value.kind === 'call') value.operands.forEach(visit);
  };
  for (const statement of statementsIn(body)) if ('value' in statement) visit(statement.value);
  return found;
}

/** The entries that the statements read, the targets of `+=` among them. */
export function entriesRead(body: readonly Statement[]): Entry[] {
  const added = statementsIn(body).flatMap((statement) =>
    statement.kind === 'store' && statement.operator === '+=' ? [statement.target] : [],
  );
  return [...valuesIn(body).filter((value) => value.kind === 'entry'), ...added];
}

export function entriesWritten(body: readonly Statement[]): Entry[] {
  return statementsIn(body).flatMap((statement) => (statement.kind === 'store' ? [statement.target] : []));
}

/** The scalars, arrays and loop variables that the statements declare, at any depth. */
export function namesDeclared(body: readonly Statement[]): string[] {
  return statementsIn(body).flatMap((statement) => {
    if (statement.kind === 'loop') return [statement.variable];
    return 'name' in statement ? [statement.name] : [];
  });
}

/** The integer variables on which an index depends, also through tables. */
export function variablesOf(index: Index): string[] {
  return index.terms.flatMap(({ of }) => (typeof of === 'string' ? [of] : of.indices.flatMap(variablesOf)));
}

/** Rebuilds a value with other leaves. */
export function mapLeaves(value: Value, replace: (leaf: Value) => Value): Value {
  switch (value.kind) {
    case 'negate':
      return { ...value, operand: mapLeaves(value.operand, replace) };
    case 'binary':
      return { ...value, left: mapLeaves(value.left, replace), right: mapLeaves(value.right, replace) };
    case 'call':
      return { ...value, operands: value.operands.map((operand) => mapLeaves(operand, replace)) };
    default:
      return replace(value);
  }
}
