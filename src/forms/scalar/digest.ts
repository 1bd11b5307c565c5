import { absorb, type Digest, digestOfList, digestOfSet, digestOfText } from '../../common/digest';
import { bottomUp, type Scalar } from './scalar';

/** A pass that gives equal digests to expressions that are spelled alike, in whatever graph they are. */
export function spellingDigest<T>(): (node: Scalar<T>) => Digest {
  return bottomUp<T, Digest>((node, operands) => {
    if (node.kind === 'add' || node.kind === 'multiply')
      return absorb(digestOfSet(operands), node.kind.length);
    if (node.kind === 'number') return digestOfText(`number ${node.value}`);
    if (node.kind === 'terminal')
      return operands.length ? digestOfList([digestOfText(node.key), ...operands]) : digestOfText(node.key);
    return digestOfList([digestOfText(node.kind === 'call' ? node.name : node.kind), ...operands]);
  });
}
