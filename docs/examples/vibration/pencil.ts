// The modes of an undamped structure are the eigenpairs of K·v = ω²·M·v.
import { generalizedEigen, Matrix } from 'conformable';
import type { Dim, FloatType, GeneralizedEigen, SquareMatrix } from 'conformable';
import { printCost, printCounts } from './summary.js';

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

export function reportPencil<T extends FloatType, N extends Dim>(a: SquareMatrix<T, N>, b: SquareMatrix<T, N>): void {
  const start = performance.now();
  const modes = generalizedEigen(a, b);
  const { eigenvalues, eigenvectors } = modes;
  const milliseconds = performance.now() - start;

  printCounts(eigenvectors.nrows, [...eigenvalues]);
  const finite = [...eigenvalues].filter((value) => value.isFinite()).sort((x, y) => x.abs() - y.abs());
  for (const value of finite.slice(0, SHOWN)) console.log(`  ${(value.im === 0 ? value.re : value).toExponential(6)}`);
  printCost(worstResidual(a, b, modes), milliseconds);
}
