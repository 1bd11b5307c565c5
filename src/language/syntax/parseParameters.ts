import { invalidParameters } from '../../diagnostics/catalogue/syntax';
import { fail } from '../../diagnostics/diagnostic';
import type { Parse } from './parseOperators';
import type { TokenStream } from './tokenStream';
import type { Parameter } from './tree';

/** The parameters of a `def` or a `lambda`, and the symbol that closes them. Annotations are passed over. */
export function parseParameters(
  tokens: TokenStream,
  closing: ')' | ':',
  parseExpression: Parse,
): Parameter[] {
  const parameters = new Map<string, Parameter>();
  let [isAfterStar, isAfterDefault] = [false, false];
  while (!tokens.accept(closing)) {
    const { start } = tokens.peek();
    const stars = ['*', '**'].find((symbol) => tokens.accept(symbol));
    if (stars !== '*' || tokens.symbol() !== ',') {
      const name = tokens.expectName();
      const span = tokens.spanFrom(start);
      if (closing === ')' && tokens.accept(':')) parseExpression(tokens);
      const fallback = !stars && tokens.accept('=') ? parseExpression(tokens) : undefined;
      const kind = stars === '**' ? 'keywords' : stars ? 'rest' : isAfterStar ? 'keyword only' : 'plain';
      if (parameters.has(name)) fail(invalidParameters(`There are two parameters named \`${name}\``), span);
      if (kind === 'plain' && isAfterDefault && !fallback) {
        fail(invalidParameters(`\`${name}\` has no default, but follows a parameter that has one`), span);
      }
      parameters.set(name, { name, kind, fallback });
      isAfterDefault ||= fallback !== undefined;
    }
    isAfterStar ||= stars !== undefined;
    if (tokens.symbol() !== closing && !tokens.accept(',')) tokens.refuse(`\`,\` or \`${closing}\``);
  }
  return [...parameters.values()];
}
