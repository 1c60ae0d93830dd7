// Real products too small for the arena, on packed doubles. Single precision is summed in double and rounded once.
import { multiplyPlain } from '../kernel/blas/product/small.js';
import { multiply2, multiply3, multiply4, multiply4x4 } from '../kernel/generated/products.js';
import { plainData } from '../storage/allocation.js';
import { copyInto } from '../storage/copying.js';
import { type Dense, hasPlainMemory } from '../storage/dense.js';
import { ownedLayout } from '../storage/layout.js';
import { mayOverlap } from '../storage/overlap.js';
import { isPacked, type Packed, packedOf, roundPacked, withLayout } from '../storage/packed.js';

/** Up to this many multiplications, copying to the arena costs more than SIMD saves. */
const LOOP_VOLUME = 729;

/** Whether a real product of these sizes is computed here. */
export function isSmallProduct(nrows: number, depth: number, ncols: number): boolean {
  const volume = nrows * depth * ncols;
  return volume > 0 && volume <= LOOP_VOLUME;
}

/** Whether the tags show that A·B passes every check and is small. B may be any value. */
export function areSmallFactors({ layout: a }: Dense, right: Dense): boolean {
  const b = right?.layout;
  return (
    a.tag > 0 && b?.tag > 0 && a.dtype === b.dtype && a.ncols === b.nrows && a.nrows * a.ncols * b.ncols <= LOOP_VOLUME
  );
}

const MATRIX4 = /* @__PURE__ */ ownedLayout('f64', 4, 4);

/** Whether a value is an owned `'f64'` 4×4 in a plain array, which leaves nothing to check. */
export function isMatrix4(m: Dense): m is Packed {
  return m?.layout === MATRIX4 && m.memory.kind === 'plain';
}

/** The commonest product, for which even the choice of a kernel counts. The output may be either factor. */
export function multiplyMatrix4(a: Packed, b: Packed, out: Packed): Dense {
  multiply4x4(a.memory.data, b.memory.data, out.memory.data);
  return out;
}

/** Whether an unrolled kernel takes an A of these sizes. Its output may be either factor. */
function isUnrolled(nrows: number, ncols: number): boolean {
  return nrows === ncols && nrows >= 2 && nrows <= 4;
}

function multiplyPacked(a: Dense, b: Dense, nrows: number, depth: number, ncols: number, z: number[]): number[] {
  const x = packedOf(a);
  const unrolled = isUnrolled(nrows, depth);
  if (!unrolled && hasPlainMemory(b)) {
    const { layout } = b;
    multiplyPlain(nrows, depth, ncols, x, b.memory.data as number[], layout.offset, layout.rowStep, layout.colStep, z);
    return z;
  }
  const y = packedOf(b);
  if (!unrolled) multiplyPlain(nrows, depth, ncols, x, y, 0, 1, depth, z);
  else if (nrows === 4 && ncols === 4) multiply4x4(x, y, z);
  else if (nrows === 4) multiply4(x, y, z);
  else if (nrows === 3) multiply3(x, y, z);
  else multiply2(x, y, z);
  return z;
}

export function multiplySmall(a: Dense, b: Dense): Dense {
  const { dtype, nrows, ncols: depth } = a;
  const { ncols } = b;
  return withLayout(
    ownedLayout(dtype, nrows, ncols),
    multiplyPacked(a, b, nrows, depth, ncols, plainData(nrows * ncols)),
  );
}

/** Writes A·B to an output of its shape and type, which may overlap either factor. */
export function multiplySmallInto(a: Dense, b: Dense, out: Dense): Dense {
  const { dtype, nrows, ncols } = out;
  const { ncols: depth } = a;
  if (!isPacked(out) || !(isUnrolled(nrows, depth) || !(mayOverlap(out, a) || mayOverlap(out, b)))) {
    return copyInto(multiplySmall(a, b), out);
  }
  roundPacked(dtype, multiplyPacked(a, b, nrows, depth, ncols, out.memory.data as number[]));
  return out;
}
