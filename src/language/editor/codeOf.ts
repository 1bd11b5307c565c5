const COMMENT_OR_STRING = /#.*|"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"[^"\n]*"|'[^'\n]*'/g;
/** No more of a long source is read than this. */
const SAMPLE = 100_000;

/** The start of a source, with `""` for each comment and string: enough to guess what kind of source it is. */
export function codeOf(source: string): string {
  return source.slice(0, SAMPLE).replace(COMMENT_OR_STRING, '""');
}
