import { Matrix, solveRiccati } from 'conformable';
import { describe, expect, it } from 'vitest';

function weakChain(n, coupling) {
  const b = Matrix.fromFn(n, 1, (i) => +(i === 0));
  const chain = Matrix.fromFn(n, n, (i, j) => (i === j ? -0.5 : Math.abs(i - j) === 1 ? (i - j) * coupling : 0));
  const a = chain.add(b.mul(Matrix.fromFn(1, n, (_, j) => 2 / (j + 1))));
  const q = Matrix.fromFn(n, n, (i, j) => (i === j ? 1 : 1 / n));
  return { a, b, q };
}

// Balancing spreads the units of such a chain over hundreds of powers of two, though X is well scaled as it is.
describe.each([false, true])('a chain of weakly coupled states, discrete: %s', (discrete) => {
  it.each([
    [40, 1e-15],
    [20, 1e-9],
  ])('has a small residual with %i states and couplings of %d', (n, coupling) => {
    const { a, b, q } = weakChain(n, coupling);
    const { solution: x, gain } = solveRiccati(a, b, q, Matrix.identity(1), { discrete });
    const product = x.mul(a.sub(b.mul(gain)));
    const change = discrete ? a.transpose().mul(product).sub(x) : a.transpose().mul(x).add(product);
    expect(change.add(q).norm()).toBeLessThan(1e-13 * q.norm());
  });

  it.each([-20, 20])('gives the same X when each unit is 2^%i times the last', (step) => {
    const { a, b, q } = weakChain(16, 1e-15);
    const solve = (dynamics, cost) => solveRiccati(dynamics, b, cost, Matrix.identity(1), { discrete }).solution;
    const scaled = (m, rows, columns) => m.map((x, i, j) => x * 2 ** (rows * i + columns * j));
    const x = solve(scaled(a, step, -step), scaled(q, -step, -step));
    expect(scaled(x, step, step).sub(solve(a, q)).norm()).toBeLessThan(1e-13 * q.norm());
  });
});
