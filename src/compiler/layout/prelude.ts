import { nodesUnder } from '../../forms/scalar/scalar';
import type { Statement } from '../kernel/kernel';
import type { Preparation } from '../pullback/definitions';
import type { Workspace } from './workspace';

/** What a kernel computes before its loops. To be written last, once all the constants have been asked for. */
export function writePrelude(workspace: Workspace, preparations: readonly Preparation[]): Statement[] {
  const arrays = preparations.map(({ position, write }) => ({
    position: position - 0.5,
    statements: write(workspace),
  }));
  const constants = workspace.scalars.constants();
  const named = constants.filter(
    ({ node }) => node.kind === 'terminal' && node.terminal.kind === 'named' && node.terminal.isGeometry,
  );
  const geometry = new Set(nodesUnder(named.map(({ node }) => node)));
  const others = constants
    .filter(({ node }) => !geometry.has(node))
    .map(({ node, statement }) => ({ position: node.id, statements: [statement] }));
  return [
    {
      kind: 'section',
      comment: 'The map x = x0 + J X from the reference cell; K is the inverse of J',
      body: constants.filter(({ node }) => geometry.has(node)).map(({ statement }) => statement),
    },
    {
      kind: 'section',
      comment: 'Coefficients, and factors that are constant on the cell',
      body: [...arrays, ...others]
        .sort((a, b) => a.position - b.position)
        .flatMap(({ statements }) => statements),
    },
  ];
}
