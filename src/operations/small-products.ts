// Real products too small for the arena, on packed doubles. Single precision is summed in double and rounded once.
import { multiplyPlain } from '../kernel/unrolled/product.js';
import { plainData } from '../storage/allocation.js';
import { copyInto } from '../storage/copying.js';
import { type Dense, hasPlainMemory } from '../storage/dense.js';
import { fromPacked, gathered, isPacked, packedOf, roundPacked } from '../storage/packed.js';
import { multiply2, multiply3, multiply4 } from '../kernel/generated/products.js';

/** Up to this many multiplications, copying to the arena costs more than SIMD saves. */
const LOOP_VOLUME = 729;

/** Whether a real product of these sizes is computed here. */
export function isSmallProduct(nrows: number, depth: number, ncols: number): boolean {
  const volume = nrows * depth * ncols;
  return volume > 0 && volume <= LOOP_VOLUME;
}

/** Whether the tags show that A·B passes every check and is small. B may be any value. */
export function areSmallFactors(a: Dense, b: Dense): boolean {
  const tag = b?.tag;
  return (
    a.tag > 0 && tag > 0 && a.dtype === b.dtype && a.ncols === b.nrows && isSmallProduct(a.nrows, a.ncols, b.ncols)
  );
}

/** Whether an unrolled kernel takes A. Its output may be either factor. */
function isUnrolled({ nrows, ncols }: Dense): boolean {
  return nrows === ncols && nrows >= 2 && nrows <= 4;
}

function multiplyPacked(a: Dense, b: Dense, z: number[]): number[] {
  const { nrows, ncols: depth } = a;
  const x = packedOf(a);
  if (isUnrolled(a)) {
    const y = packedOf(b);
    if (nrows === 4) multiply4(x, y, z);
    else if (nrows === 3) multiply3(x, y, z);
    else multiply2(x, y, z);
    return z;
  }
  if (hasPlainMemory(b)) multiplyPlain(nrows, depth, b.ncols, x, b.data as number[], b.offset, b.rowStep, b.colStep, z);
  else multiplyPlain(nrows, depth, b.ncols, x, gathered(b), 0, 1, depth, z);
  return z;
}

export function multiplySmall(a: Dense, b: Dense): Dense {
  return fromPacked(a.dtype, a.nrows, b.ncols, multiplyPacked(a, b, plainData(a.nrows * b.ncols)));
}

/** Writes A·B to an output of its shape and type, which may overlap either factor. */
export function multiplySmallInto(a: Dense, b: Dense, out: Dense): Dense {
  const { data } = out;
  if (!isPacked(out) || !(isUnrolled(a) || (data !== a.data && data !== b.data)))
    return copyInto(multiplySmall(a, b), out);
  roundPacked(out.dtype, multiplyPacked(a, b, data as number[]));
  return out;
}
