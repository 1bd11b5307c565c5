import { keptFileOf } from '../../solver/problemData';
import { findMeshFile } from '../session/keptMeshes';
import { requestOf, type Session } from '../session/session';
import { exportWorker } from '../solve/workers';

/** A mesh far too large for the Solve panel takes a while to make. */
const TIME_LIMIT_MS = 300_000;

/** The project that solves the problem of the Solve panel in DOLFINx. A refusal is thrown, with its reason and its cure. */
export async function dolfinxZip(session: Session): Promise<Uint8Array<ArrayBuffer>> {
  const data = session.panels.solve;
  const kept = keptFileOf(data);
  const job = { request: requestOf(session), data, meshFile: kept && (await findMeshFile(kept.sha256)) };
  try {
    const result = await exportWorker.call(async (api) => await api.dolfinxProject(job), TIME_LIMIT_MS);
    if (result instanceof Uint8Array) return result;
    throw new Error([result.message, result.cure].join(' ').trim());
  } finally {
    exportWorker.stop();
  }
}
