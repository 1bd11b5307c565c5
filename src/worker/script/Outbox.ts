import { tooMuchToKeep } from '../../diagnostics/catalogue/page';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Plot, WrittenFile } from '../../scripts/events';
import { type ScriptReport, withPrinted } from './report';

/** So many reports may go without a pause, and then one in each interval. */
const [BURST, INTERVAL_MS] = [200, 50];
/** The bytes that the page keeps of plots, and of files. Each counts as no less than the least, which bounds their number. */
const [BUDGET, LEAST_BYTES] = [250e6, 25e3];

/** Gathers what a script gives into reports, and keeps an endless loop from flooding the page. */
export class Outbox {
  private printed = '';
  private readonly notes: Diagnostic[] = [];
  private readonly plots = new Shelf<Plot>(() => this.warn('plots'));
  private readonly files = new Shelf<WrittenFile>(() => this.warn('files'));
  private readonly start = performance.now();
  private sent = 0;

  constructor(private readonly deliver: (report: ScriptReport) => void) {}

  print(text: string): void {
    this.printed = withPrinted(this.printed, text);
    this.sendIfDue();
  }

  note(note: Diagnostic): void {
    this.notes.push(note);
    this.sendIfDue();
  }

  plot(plot: Plot): void {
    const arrays = (plot.kind === 'lines' ? plot.curves : [plot.field]).flatMap(Object.values);
    const bytes = arrays.filter(ArrayBuffer.isView).reduce((sum, { byteLength }) => sum + byteLength, 0);
    this.plots.put(plot.id, plot, bytes);
    this.sendIfDue();
  }

  file(file: WrittenFile): void {
    this.files.put(file.name, file, file.text.length);
    this.sendIfDue();
  }

  /** Sends all that waits, with some more news. */
  send(news: Pick<ScriptReport, 'progress' | 'output' | 'ending'> = {}): void {
    const { printed, notes, plots, files } = this;
    this.printed = '';
    this.sent++;
    this.deliver({ printed, notes: notes.splice(0), plots: plots.take(), files: files.take(), ...news });
  }

  private sendIfDue(): void {
    if (this.sent < BURST + (performance.now() - this.start) / INTERVAL_MS) this.send();
  }

  private warn(things: 'plots' | 'files'): void {
    this.notes.push({ ...tooMuchToKeep(things, BUDGET, BUDGET / LEAST_BYTES), severity: 'warning' });
  }
}

/** Holds the things that wait to be sent, and takes no more once all that it was given passes the budget. */
class Shelf<Thing> {
  private readonly waiting = new Map<string | number, Thing>();
  private readonly sizes = new Map<string | number, number>();
  private total = 0;

  constructor(private readonly onFull: () => void) {}

  put(key: string | number, thing: Thing, bytes: number): void {
    if (this.total > BUDGET) return;
    const size = Math.max(bytes, LEAST_BYTES);
    this.total += size - (this.sizes.get(key) ?? 0);
    this.sizes.set(key, size);
    if (this.total > BUDGET) this.onFull();
    else this.waiting.set(key, thing);
  }

  take(): Thing[] {
    const things = [...this.waiting.values()];
    this.waiting.clear();
    return things;
  }
}
