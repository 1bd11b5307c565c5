import { unexpectedFault } from '../diagnostics/catalogue/command';
import { CompileError, type Diagnostic, type Span } from '../diagnostics/diagnostic';

/** The most of a line that is quoted, and the most calls that are listed. */
const EXCERPT_WIDTH = 120;
const CALL_LIMIT = 8;

/** `file:line:column: error: cause`, the line with a caret, the cure, and the calls that led there. */
export function formatDiagnostic(diagnostic: Diagnostic, file: string, source = ''): string {
  const { severity, message, cure, span, calls = [], dialect } = diagnostic;
  const place = (at: Span): string => {
    const { line, before } = locate(source, at);
    return `${file}:${line}:${[...before].length + 1}`;
  };
  // A recursion repeats one call, which may be the place of the error too.
  const starts = [span, ...calls.map((call) => call.span)].map((it) => it?.start);
  const distinct = calls.filter((call, i) => starts.indexOf(call.span.start) === i + 1);
  const shown =
    distinct.length > CALL_LIMIT
      ? distinct.toSpliced(CALL_LIMIT - 1, distinct.length - CALL_LIMIT)
      : distinct;
  return [
    `${span ? place(span) : file}: ${severity}: ${message}`,
    ...(span ? excerpt(source, span) : []),
    ...(cure ? [`  ${cure}`] : []),
    ...(dialect ? [`  To compile the file in the other dialect, give it the extension .${dialect}.`] : []),
    ...shown.flatMap((call) => [
      `${place(call.span)}: note: in this call of \`${call.name}\``,
      ...excerpt(source, call.span),
    ]),
  ].join('\n');
}

/** The line on which a span starts, cut where it starts. */
function locate(source: string, { start }: Span): { line: number; before: string; after: string } {
  const lines = source.slice(0, start).split('\n');
  return {
    line: lines.length,
    before: lines[lines.length - 1],
    after: source.slice(start).split('\n', 1)[0],
  };
}

function excerpt(source: string, span: Span): string[] {
  const { before, after } = locate(source, span);
  if (!before && !after) return [];
  const keep = Math.max(EXCERPT_WIDTH / 2, EXCERPT_WIDTH - after.length);
  const left = before.length > keep ? `...${before.slice(-keep)}` : before;
  const right = after.slice(0, Math.max(EXCERPT_WIDTH / 2, EXCERPT_WIDTH - left.length));
  const marked = [...right.slice(0, span.end - span.start)].length;
  return [
    `  ${left}${right}${right === after ? '' : '...'}`,
    `  ${left.replace(/\p{M}/gu, '').replace(/[^\t]/gu, ' ')}^${'~'.repeat(Math.max(0, marked - 1))}`,
  ];
}

export function diagnosticOf(error: unknown): Diagnostic {
  return error instanceof CompileError
    ? error.diagnostic
    : { ...unexpectedFault(String(error)), severity: 'error' };
}
