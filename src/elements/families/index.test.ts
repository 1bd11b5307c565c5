import { expect, test, vi } from 'vitest';
import { explore } from '../describe/exploration';
import { menuEntries } from '../describe/menuEntries';
import { fitChoice, specOfChoice } from '../../app/element/menu';
import { elementTitle } from '../../app/element/naming';
import { helpEntry } from '../../language/help/entries';
import { compile, jit } from '../../library';

// All that a new family takes: its file, which is this object, and its line in the index.
vi.mock('./index', async (original) => {
  const { pointValues } = await import('../functionals');
  const { completeSpace } = await import('../polynomialSpace');
  const gauss = {
    name: 'Gauss',
    symbol: 'G',
    spellings: { form: ['Gauss'] },
    summary: 'Linear functions on each interval, by their values at the two Gauss points.',
    source: 'Gauss (1814)',
    cells: ['interval'],
    mapping: 'identity',
    sobolevSpace: 'L2',
    lowestDegree: () => 1,
    highestDegree: 1,
    spaceLatex: () => '\\mathcal P_1',
    dofsPerEntity: (entity, cell) => (entity === cell ? 2 : 0),
    space: completeSpace,
    functionals: (cell) =>
      pointValues(
        cell,
        1,
        [-1, 1].map((sign) => [0.5 + sign / Math.sqrt(12)]),
      ),
  };
  return { ...(await original()), gauss };
});

const SOURCE = 'V = FiniteElement("Gauss", "interval", 1)\na = TestFunction(V)*TrialFunction(V)*dx';

test('a family that is one file and one line works everywhere', () => {
  // The basis is orthogonal, since the rule with its two points is exact.
  expect([...jit(SOURCE)({ cell: [[1], [4]] })]).toEqual(
    [1.5, 0, 0, 1.5].map((entry) => expect.closeTo(entry, 13)),
  );
  expect(compile(SOURCE, 'Mass').files[0].text).toContain("FiniteElement('Gauss', 'interval', 1)");
  expect(helpEntry('Gauss', 'ufl').summary).toContain('Gauss points');
});

test('it is in the menu of the explorer, with its title, its cells, its degrees and its paper', () => {
  const menu = menuEntries();
  const choice = fitChoice({ family: 'Gauss', cell: 'triangle', degree: 3, shape: 'single' }, menu);
  const spec = specOfChoice(choice, menu);
  expect(spec).toEqual({ kind: 'family', family: 'Gauss', cell: 'interval', degree: 1 });
  expect(elementTitle(spec, { menu, dialect: 'form' })).toBe('Gauss 1');
  expect(explore({ spec, path: [], dof: 0 }).facts).toMatchObject({
    polynomials: '\\mathcal P_1',
    literature: ['Gauss (1814)'],
  });
});
