import type { BlockSchur } from '../../kernel/equations/block-schur.js';
import { negativesOf } from '../../kernel/equations/sqrtm/branch.js';
import { real } from '../../kernel/scalar/pair.js';
import { eigenvalueText } from '../schur-method.js';

/** The places of the negative eigenvalues, other than those taken for zero. Only a complex matrix may have any. */
export function checkNegatives(
  op: string,
  { t, parts }: BlockSchur,
  nulls: readonly number[],
  exponent: number,
): number[] {
  const negatives = parts.flatMap(negativesOf).filter((k) => !nulls.includes(k));
  if (t.width === 2 || negatives.length === 0) return negatives;
  const value = eigenvalueText(real(t.re(negatives[0], negatives[0])), exponent);
  throw new RangeError(`${op}: the eigenvalue ${value} is negative, so the result is not real; use toComplex()`);
}
