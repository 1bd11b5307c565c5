import type { Dialect } from '../../diagnostics/diagnostic';
import type { Signature } from '../python/signature';
import { calleeNamed } from './callee';
import { cursorAt, type OpenCall } from './cursor';
import { inspect } from './inspection';

interface SignatureHelp {
  readonly signature: string;
  /** Each is a part of the signature. */
  readonly parameters: readonly string[];
  /** The parameter that is being typed; past the last if there is none such. */
  readonly active: number;
  readonly summary?: string;
}

/** The innermost call around a position whose function is known. */
export function signatureHelp(source: string, offset: number, dialect: Dialect): SignatureHelp | undefined {
  const { calls, isInComment } = cursorAt(source, offset);
  for (const call of isInComment ? [] : calls.toReversed()) {
    const callee = calleeNamed(inspect(source, dialect), call.callee);
    if (!callee) continue;
    const { signature, summary } = callee;
    return {
      signature: signature.text,
      parameters: signature.parameterTexts,
      active: activeParameter(signature, call),
      summary,
    };
  }
  return undefined;
}

export function activeParameter({ formals }: Signature, { position, keyword }: OpenCall): number {
  const index = formals.findIndex(({ name, kind }, k) =>
    keyword ? name === keyword : k === position || kind === 'rest',
  );
  return index < 0 ? formals.length : index;
}
