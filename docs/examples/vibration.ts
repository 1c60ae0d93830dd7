// The vibration modes of a structure are the eigenpairs of K·v = ω²·M·v. A joint with no mass makes M singular,
// so M cannot be inverted; the QZ algorithm reports that joint as an infinite eigenvalue.
//
//   npm start                     three masses and a massless joint, on a chain of springs
//   npm start -- A.mtx B.mtx      any pencil, from two Matrix Market files
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { backend, generalizedEigen, Matrix, matrix, vector } from 'conformable';
import type { Dim, DMatrix, FloatType, GeneralizedEigen, SquareMatrix } from 'conformable';
import { readMatrixMarket } from 'conformable/io';

const SHOWN = 6;

/** The largest ‖β·A·v − α·B·v‖ over the eigenpairs, relative to the size of the two terms. */
function worstResidual<T extends FloatType, N extends Dim>(
  a: SquareMatrix<T, N>,
  b: SquareMatrix<T, N>,
  { alpha, beta, eigenvectors }: GeneralizedEigen<T, N>,
): number {
  const left = a.mul(eigenvectors).mul(Matrix.fromDiagonal(beta));
  const right = b.mul(eigenvectors).mul(Matrix.fromDiagonal(alpha));
  const errors = left.sub(right);
  const [aNorm, bNorm] = [a.norm(), b.norm()];
  let worst = 0;
  for (let j = 0; j < a.ncols; j++) {
    const error = errors.column(j).norm();
    if (error !== 0) worst = Math.max(worst, error / (beta.get(j) * aNorm + alpha.get(j).abs() * bNorm));
  }
  return worst;
}

function report<T extends FloatType, N extends Dim>(a: SquareMatrix<T, N>, b: SquareMatrix<T, N>): void {
  const start = performance.now();
  const modes = generalizedEigen(a, b);
  const { eigenvalues, eigenvectors } = modes;
  const milliseconds = performance.now() - start;

  const values = [...eigenvalues];
  const finite = values.filter((value) => value.isFinite()).sort((x, y) => x.abs() - y.abs());
  const infinite = values.filter((value) => value.isInfinite()).length;
  const undetermined = values.length - finite.length - infinite;
  console.log(`size: ${eigenvectors.nrows}×${eigenvectors.ncols}`);
  console.log(`eigenvalues: ${finite.length} finite, ${infinite} infinite`);
  if (undetermined > 0) console.log(`the pencil is singular: ${undetermined} more are undetermined`);
  for (const value of finite.slice(0, SHOWN)) console.log(`  ${(value.im === 0 ? value.re : value).toExponential(6)}`);
  console.log(`worst residual: ${worstResidual(a, b, modes).toExponential(1)}`);
  console.log(`back end: ${backend()}`);
  console.log(`time: ${milliseconds.toFixed(1)} ms`);
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function read(path: string): DMatrix<'f64'> | DMatrix<'c128'> {
  try {
    // npm runs scripts from the package's folder, and names the caller's in INIT_CWD.
    return readMatrixMarket(readFileSync(resolve(process.env.INIT_CWD ?? '.', path)));
  } catch (cause) {
    throw new Error(`${path}: ${messageOf(cause)}`, { cause });
  }
}

function main(paths: string[]): void {
  if (paths.length === 2) {
    const [a, b] = paths.map(read);
    return a.dtype === 'f64' && b.dtype === 'f64' ? report(a, b) : report(a.toComplex(), b.toComplex());
  }
  if (paths.length > 0) throw new Error('usage: npm start -- A.mtx B.mtx');
  // Springs of 400, 300, 200 and 100 N/m in a row from a wall. The second joint carries no mass.
  const stiffness = matrix([
    [700, -300, 0, 0],
    [-300, 500, -200, 0],
    [0, -200, 300, -100],
    [0, 0, -100, 100],
  ]);
  report(stiffness, Matrix.fromDiagonal(vector([2, 0, 1.5, 1])));
}

try {
  main(process.argv.slice(2));
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
