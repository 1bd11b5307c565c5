/** Every family. A new one is a file in this folder and a line here. */
export { brezziDouglasFortinMarini } from './brezziDouglasFortinMarini';
export { brezziDouglasMarini } from './brezziDouglasMarini';
export { bubble } from './bubble';
export { crouzeixRaviart } from './crouzeixRaviart';
export { discontinuousLagrange } from './discontinuousLagrange';
export { discontinuousQ } from './discontinuousQ';
export { lagrange } from './lagrange';
export { nedelec } from './nedelec';
export { nedelecSecondKind } from './nedelecSecondKind';
export { q } from './q';
export { raviartThomas } from './raviartThomas';
