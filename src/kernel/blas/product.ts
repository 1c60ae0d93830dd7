import { release } from '../arena.js';
import { type Block, zeros } from '../block.js';
import { clone, isColumnMajor } from './entries.js';
import { gemm } from './gemm.js';
import { columnRoutines } from './routines.js';

/**
 * C += α·A·B for any views of one width, where C overlaps neither factor.
 * The shapes choose the primitive, so this is gemm, gemv, ger, axpy and dot in one.
 */
export function addProduct(c: Block, alpha: number, a: Block, b: Block): void {
  if (c.rows === 0 || c.cols === 0 || a.cols === 0) return;
  if (c.sign < 0) return addProduct(c.conjugate(), alpha, a.conjugate(), b.conjugate());
  if (c.cols === 1) return addMatrixVector(c, alpha, a, b);
  if (c.rows === 1 || !isColumnMajor(c)) return addProduct(c.transpose(), alpha, b.transpose(), a.transpose());
  if (a.cols > 1) return gemm(c, alpha, a, b);
  const column = isColumnMajor(a) ? a : clone(a);
  addColumns(c, c.colStep, alpha, column, 0, b.transpose());
  if (column !== a) release(column.at);
}

/** A·B in a new block. */
export function product(a: Block, b: Block): Block {
  const c = zeros(a.rows, b.cols, a.width);
  addProduct(c, 1, a, b);
  return c;
}

function addMatrixVector(y: Block, alpha: number, a: Block, x: Block): void {
  if (a.rows > 1 && isColumnMajor(a) && isColumnMajor(y)) return addColumns(y, 0, alpha, a, a.colStep, x);
  if (a.cols === 1 || a.colStep === a.width) return addDots(y, alpha, a, x);
  // A is column-major and y is not: sum into a contiguous column.
  const sum = clone(y);
  addColumns(sum, 0, alpha, a, a.colStep, x);
  for (let i = 0; i < y.rows; i++) y.set(i, 0, sum.re(i, 0), sum.im(i, 0));
  release(sum.at);
}

function addColumns(y: Block, yStep: number, alpha: number, a: Block, aStep: number, x: Block): void {
  const routines = columnRoutines();
  if (y.width === 1) routines.addColumns(y.rows, x.rows, alpha, a.at, aStep, x.at, x.rowStep, y.at, yStep);
  else routines.addComplexColumns(y.rows, x.rows, alpha, a.at, aStep, a.sign, x.at, x.rowStep, x.sign, y.at, yStep);
}

/** y += α·A·x where the rows of A are contiguous. */
function addDots(y: Block, alpha: number, a: Block, x: Block): void {
  const v = isColumnMajor(x) ? x : clone(x);
  const routines = columnRoutines();
  if (y.width === 1) routines.dotColumns(a.cols, a.rows, alpha, a.at, a.rowStep, v.at, y.at, y.rowStep);
  else routines.dotComplexColumns(a.cols, a.rows, alpha, a.at, a.rowStep, a.sign, v.at, v.sign, y.at, y.rowStep);
  if (v !== x) release(v.at);
}
