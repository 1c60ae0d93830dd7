// Inputs that have a closed formula, or an answer that needs a test of its own.
import { cholesky, logm, Matrix, sqrtm } from 'conformable';
import { expect, it } from 'vitest';
import { expectEntries, fromRows } from './support.js';

it('sqrtm does not take a crowd of small eigenvalues for a defective zero', () => {
  const n = 20;
  const sines = Matrix.fromFn(
    n,
    n,
    (i, j) => Math.sqrt(2 / (n + 1)) * Math.sin(((i + 1) * (j + 1) * Math.PI) / (n + 1)),
  );
  // With this ratio, the point at which each eigenvalue's way to zero is tested is the next eigenvalue.
  const values = Matrix.fromFn(n, n, (i, j) => (i === j ? 0.381966011250105 ** i : 0));
  const symmetric = sines.mul(values).mul(sines);
  // A similarity keeps the matrix from Jacobi's method.
  const a = symmetric.map((x, i, j) => (x * (1 + i / n)) / (1 + j / n)).cast('f32');
  const root = sqrtm(a).cast('f64');
  expect(root.mul(root).sub(a.cast('f64')).norm()).toBeLessThan(1e-6);
});

it('logm sums its series until the entries that only long paths reach have settled', () => {
  const n = 30;
  const log = logm(Matrix.fromFn(n, n, (i, j) => (i === j ? 1 : j === i + 1 ? 0.125 : 0)));
  const wanted = Array.from({ length: n }, (_, k) => k && -((-0.125) ** k) / k);
  expectEntries(log.row(0), wanted, 1e-13);
});

it("logm turns to the Schur form where Jacobi's method takes a small eigenvalue for zero", () => {
  const a = fromRows([[2 ** 14 + 7 * 2 ** -38, 128], [128, 1]]); // prettier-ignore
  // The last bit of A is a seventh of the small eigenvalue, so only the first digits of its logarithm count.
  expectEntries(logm(a), [9.701448, 0.342182, 0.342182, -34.095131], 1e-3);
});

it("Cholesky's method inverts a beam in single precision, though its bound on the error is above 1", () => {
  const n = 90;
  // The square of the second difference, whose inverse has the entries (n − j)·(i + 1)/(n + 1) for i ≤ j.
  const entry = (i, j) => [i === 0 || i === n - 1 ? 5 : 6, -4, 1][Math.abs(i - j)] ?? 0;
  const string = Matrix.fromFn(n, n, (i, j) => ((n - Math.max(i, j)) * (Math.min(i, j) + 1)) / (n + 1));
  expectEntries(cholesky(Matrix.fromFn(n, n, entry, 'f32')).inverse(), [...string.mul(string)], 1e-6);
});

it('an updated Cholesky factor is lifted again, so a tiny matrix is not taken for singular', () => {
  const [tiny, root] = [2 ** -1060, 2 ** -530];
  const factors = cholesky(Matrix.fromFn(2, 2, (i, j) => (i === j ? 2 + i : 1) * tiny));
  const updated = factors.rankOneUpdate(
    Matrix.fromFn(2, 1, () => root),
    1,
  );
  // The inverse overflows, as it does with no update.
  expect([...updated.inverse()]).toEqual([Infinity, -Infinity, -Infinity, Infinity]);
});
