import { release } from '../../machine/arena.js';
import { type Block, reserveBlock, zeros } from '../../machine/block.js';
import { columnRoutines } from '../../machine/routines.js';
import { isColumnMajor } from '../entries.js';
import { gemm } from './gemm.js';

/**
 * C += α·A·B for any views of one width, where C overlaps neither factor.
 * The shapes choose the primitive, so this is gemm, gemv, ger, axpy and dot in one.
 */
export function addProduct(c: Block, alpha: number, a: Block, b: Block): void {
  if (c.rows === 0 || c.cols === 0 || a.cols === 0) return;
  if (c.sign < 0) return addProduct(c.conjugate(), alpha, a.conjugate(), b.conjugate());
  if (c.cols === 1) return addMatrixVector(c, alpha, a, b);
  if (c.rows === 1 || !isColumnMajor(c)) return addProduct(c.transpose(), alpha, b.transpose(), a.transpose());
  if (a.cols > 1 || !isColumnMajor(a)) return gemm(c, alpha, a, b);
  addColumns(c, c.colStep, alpha, a, 0, b.transpose());
}

/** A·B in a new block. */
export function product(a: Block, b: Block): Block {
  const c = zeros(a.rows, b.cols, a.width);
  addProduct(c, 1, a, b);
  return c;
}

function addMatrixVector(y: Block, alpha: number, a: Block, x: Block): void {
  const rowsAreContiguous = a.cols === 1 || a.colStep === a.width;
  if (isColumnMajor(a) && (a.rows > 1 ? isColumnMajor(y) : !rowsAreContiguous))
    addColumns(y, 0, alpha, a, a.colStep, x);
  else if (rowsAreContiguous) addDots(y, alpha, a, x);
  else gemm(y.transpose(), alpha, x.transpose(), a.transpose());
}

function addColumns(y: Block, yStep: number, alpha: number, a: Block, aStep: number, x: Block): void {
  const routines = columnRoutines();
  if (y.width === 1) routines.addColumns(y.rows, x.rows, alpha, a.at, aStep, x.at, x.rowStep, y.at, yStep);
  else routines.addComplexColumns(y.rows, x.rows, alpha, a.at, aStep, a.sign, x.at, x.rowStep, x.sign, y.at, yStep);
}

/**
 * y += α·A·x where the rows of A are contiguous. Each part of a complex sum is a real dot product of the doubles of a
 * row with those of x, reordered and with signs changed.
 */
function addDots(y: Block, alpha: number, a: Block, x: Block): void {
  const { cols, width, sign } = a;
  const v = width === 1 && isColumnMajor(x) ? x : reserveBlock(cols, 1, width);
  for (let part = 0; part < width; part++) {
    for (let i = 0; v !== x && i < cols; i++) {
      if (part === 0) v.set(i, 0, x.re(i, 0), -sign * x.im(i, 0));
      else v.set(i, 0, x.im(i, 0), sign * x.re(i, 0));
    }
    columnRoutines().dotColumns(cols * width, a.rows, alpha, a.at, a.rowStep, v.at, y.at + part, y.rowStep);
  }
  if (v !== x) release(v.at);
}
