import type { CompileRequest } from '../../driver/request';
import { runScript } from '../../scripts/runScript';
import { AssembledForms } from './AssembledForms';
import { Outbox } from './Outbox';
import { EMPTY_REPORT, type ScriptReport } from './report';

/** The script runs so many times as long as describing its forms took, before they are described again. */
const RUNNING_PER_DESCRIBING = 10;

/** Runs a script, and reports as it goes. The first report is empty, and the last has the ending. */
export async function runForPage(
  request: CompileRequest,
  added: readonly File[],
  onReport: (report: ScriptReport) => unknown,
): Promise<void> {
  const forms = await AssembledForms.for(request);
  const files = new Map<string, Uint8Array>();
  for (const file of added) files.set(file.name, new Uint8Array(await file.arrayBuffer()));
  // Once the page has answered, the channel to it is open, and carries reports while this thread is busy.
  await onReport(EMPTY_REPORT);

  const outbox = new Outbox(onReport);
  const start = performance.now();
  let nextDescription = start;
  const describeForms = (): void => {
    const before = performance.now();
    const output = before >= nextDescription && forms.news();
    if (!output) return;
    outbox.send({ output });
    nextDescription = performance.now() + RUNNING_PER_DESCRIBING * (performance.now() - before);
  };
  const result = runScript(request.source, {
    // A dropped file has no folder.
    files: { get: (name) => files.get(name.split(/[/\\]/).at(-1) as string) },
    onPrint: (text) => outbox.print(text),
    onNote: (note) => outbox.note(note),
    onPlot: (plot) => outbox.plot(plot),
    onFile: (file) => outbox.file(file),
    onForm: (form) => forms.add(form),
    onProgress(progress) {
      outbox.send({ progress });
      describeForms();
    },
  });
  const milliseconds = performance.now() - start;
  // The results do not wait for the code.
  outbox.send();
  const error = result.status === 'finished' ? undefined : result.error;
  outbox.send({ output: forms.news(), ending: { error, milliseconds } });
}
