import { runScript } from '../runScript';

/** Runs a script, and gathers all that it gives. */
export function run(source, options = {}) {
  const gathered = { printed: '', notes: [], plots: [], files: new Map(), forms: [] };
  const result = runScript(source, {
    onPrint: (text) => (gathered.printed += text),
    onNote: (note) => gathered.notes.push(note),
    onPlot: (plot) => gathered.plots.push(plot),
    onFile: ({ name, text }) => gathered.files.set(name, text),
    onForm: (form) => gathered.forms.push(form),
    ...options,
  });
  const line = result.error && source.slice(0, result.error.span.start).split('\n').length;
  return { ...gathered, ...result, line };
}

/** The numbers that a script prints. It must run to its end. */
export function numbersOf(source, options = {}) {
  const { printed, error, line } = run(source, options);
  if (error) throw new Error(`Line ${line}: ${error.message}`);
  return printed.trim().split(/\s+/).map(Number);
}
