import type { TabId } from '../session/session';

export const TAB_TITLES: Readonly<Record<TabId, string>> = {
  element: 'Element',
  tensor: 'Tensor',
  solve: 'Solve',
  cells: 'Reference cells',
  code: 'C++',
  stages: 'Stages',
  wgsl: 'WGSL',
};
