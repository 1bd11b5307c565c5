/** `mpi4py` on one rank. */

import { list } from '../../language/python/sequence';
import { enumeration, moduleOf, NOTHING, objectOf, type Run } from './objects';

const same: Run = (given) => given.value('value');
const gathered: Run = (given) => list([given.value('value')]);

export const COMMUNICATOR = objectOf('a communicator', {
  rank: 0n,
  size: 1n,
  'Get_rank()': () => 0n,
  'Get_size()': () => 1n,
  'allreduce(value, op=None)': same,
  'reduce(value, op=None, root=0)': same,
  'bcast(value, root=0)': same,
  'gather(value, root=0)': gathered,
  'allgather(value)': gathered,
  'barrier()': NOTHING,
  'Barrier()': NOTHING,
});

const MPI = moduleOf(
  'mpi4py.MPI',
  { COMM_WORLD: COMMUNICATOR, COMM_SELF: COMMUNICATOR },
  enumeration('', 'SUM MAX MIN PROD LAND LOR').names,
);

export const MPI_MODULES = [MPI, moduleOf('mpi4py', { MPI })];
