import { expect, it, vi } from 'vitest';
import { bytesOfFixture } from '../../solver/gmsh/testing/meshFiles';
import { useNotice } from '../notices';
import { navigation } from './navigation';
import { openFile } from './openFile';

vi.mock('./navigation', () => ({ navigation: { open: vi.fn() } }));

it.each([
  ['binary', [bytesOfFixture('binary41')]],
  ['large', [bytesOfFixture('plate41'), new Uint8Array(10_000_000)]],
  ['wide', [Buffer.from(`\uFEFF${bytesOfFixture('plate41')}`, 'utf16le')]],
])('sends a %s mesh to the Solve panel', async (name, parts) => {
  await openFile(new File(parts, `${name}.msh`));
  expect(useNotice.getState().notice.text).toContain(`\`${name}.msh\` is a mesh`);
});

it.each(['', 'element = FiniteElement("Lagrange", "triangle", 1)\n'])(
  'opens a form file: %j',
  async (source) => {
    await openFile(new File([source], 'Mine.ufl'));
    expect(navigation.open).toHaveBeenLastCalledWith(expect.objectContaining({ source, prefix: 'Mine' }));
  },
);
