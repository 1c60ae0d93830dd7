// A dense or sparse matrix that is only multiplied by. A dense one stays dense, where the product is several times faster.
import { normalize } from '../../kernel/blas/entries.js';
import { addProduct } from '../../kernel/blas/product/product.js';
import { type Block, type Width, zeros } from '../../kernel/machine/block.js';
import { exponentOf } from '../../kernel/machine/float.js';
import { type Compressed, inUnits, largestStoredPart, transpose } from '../../kernel/sparse/compressed.js';
import { addSparseProduct } from '../../kernel/sparse/multiply.js';
import { once } from '../../linalg/lazy.js';

/** 2⁻ᵉ·A, with its largest part in [1, 2). */
export interface LinearMap {
  readonly nrows: number;
  readonly ncols: number;
  readonly width: Width;
  readonly exponent: number;
  /** Y += A·X. */
  addTo(y: Block, x: Block): void;
  adjoint(): LinearMap;
}

/** It scales the block in place. */
export function denseMap(a: Block, exponent: number = normalize(a)): LinearMap {
  const addTo = (y: Block, x: Block): void => addProduct(y, 1, a, x);
  return {
    nrows: a.rows,
    ncols: a.cols,
    width: a.width,
    exponent,
    addTo,
    adjoint: () => denseMap(a.adjoint(), exponent),
  };
}

export function sparseMap(matrix: Compressed): LinearMap {
  const { nrows, ncols, width } = matrix;
  const exponent = exponentOf(largestStoredPart(matrix));
  const a = inUnits(matrix, { rows: [], columns: [] }, -exponent);
  const addTo = (y: Block, x: Block): void => addSparseProduct(y, 1, a, x);
  return { nrows, ncols, width, exponent, addTo, adjoint: once(() => sparseMap(transpose(matrix, -1))) };
}

/** A·X in a new block. */
export function imageOf(a: LinearMap, x: Block): Block {
  const y = zeros(a.nrows, x.cols, a.width);
  a.addTo(y, x);
  return y;
}
