// The blocked form of a two-sided Householder reduction (Dongarra, Hammarling and Sorensen; LAPACK's dlatrd and
// dlabrd). Within a panel the current matrix is A − P·Qᴴ: each reflection only adds columns to P and Q, and one matrix
// product at the end of the panel updates A.
import { clear, copy, scale } from '../../blas/entries.js';
import { makeReflector } from '../../blas/householder/reflector.js';
import { addProduct, product } from '../../blas/product/product.js';
import { release } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import type { Pair } from '../../scalar/pair.js';

/** Columns reduced in one panel. Each adds two to P and Q. */
export const PANEL_SIZE = 16;

/**
 * Reduces column `col` of A − P·Qᴴ from `row` down, where P and Q have `count` columns so far, and stores the reflector
 * in A. P gains v and Q gains τ·(A − P·Qᴴ)ᴴ·v, which applies the reflector to the later columns. `addAdjointProduct`
 * adds to y the product of the adjoint of those columns of A with v.
 */
export function reduceColumn(
  a: Block,
  p: Block,
  q: Block,
  row: number,
  col: number,
  count: number,
  addAdjointProduct: (y: Block, rest: Block, v: Block) => void,
): Pair {
  const stored = a.column(col, row);
  const v = p.column(count, row);
  const pending = p.part(row, 0, v.rows, count);
  copy(stored, v);
  addProduct(v, -1, pending, q.part(col, 0, 1, count).adjoint());
  const tau = makeReflector(v);
  copy(v, stored);
  v.set(0, 0, 1);

  const y = q.column(count, col + 1);
  clear(y);
  if (tau.re === 0 || y.rows === 0) return tau;
  addAdjointProduct(y, a.part(row, col + 1), v);
  const overlaps = product(pending.adjoint(), v);
  addProduct(y, -1, q.part(col + 1, 0, y.rows, count), overlaps);
  release(overlaps.at);
  scale(y, tau.re, tau.im);
  return tau;
}
