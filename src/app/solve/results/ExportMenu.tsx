import type { ReactNode } from 'react';
import type { ExportKind, Report } from '../../../solver/session/report';
import type { SolveJob } from '../../../worker/solveService';
import { Menu, MenuItem, saveFile } from '../../ui';
import { solveWorker } from '../workers';

interface ExportMenuProps {
  /** Absent while the report is not that of the job. */
  readonly job: SolveJob | undefined;
  readonly report: Report | undefined;
  readonly onError: (error: Error) => void;
}

const FILES: Record<ExportKind, { label: string; suffix: string }> = {
  matrix: { label: 'Matrix (Matrix Market)', suffix: '_A.mtx' },
  vector: { label: 'Right-hand side (Matrix Market)', suffix: '_b.mtx' },
  solution: { label: 'Solution (VTU)', suffix: '.vtu' },
};

export function ExportMenu({ job, report, onError }: ExportMenuProps): ReactNode {
  const save = async (kind: ExportKind): Promise<void> => {
    if (!job || !report) return;
    const file = await solveWorker.call((api) => api.file(job, Math.max(1, report.step), kind));
    saveFile(job.request.prefix + FILES[kind].suffix, file);
  };
  return (
    <Menu label="Export" disabled={!report?.exports.length}>
      {report?.exports.map((kind) => (
        <MenuItem key={kind} disabled={!job} onClick={() => void save(kind).catch(onError)}>
          {FILES[kind].label}
        </MenuItem>
      ))}
    </Menu>
  );
}
