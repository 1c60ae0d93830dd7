import * as np from 'numpy-ts';
import { fromRows, toRows } from '../arrays.mjs';

function make(m) {
  if (!m.im) return np.array(toRows(m));
  return np.array(toRows(m).map((row, i) => row.map((re, j) => new np.Complex(re, m.im[i + m.rows * j]))));
}

const timed = (name, compute) => (inputs) => {
  const [a, b] = [make(inputs.a), inputs.b && make(inputs.b)];
  return {
    run: () => compute(a, b),
    read: (result) => ({ [name]: fromRows(result.toArray()) }),
    release: (result) => result.dispose(),
  };
};

export const mul = timed('c', np.matmul);
export const cholesky = timed('l', (a) => np.linalg.cholesky(a));

export function solve(inputs) {
  const [a, b] = [make(inputs.a), np.array([...inputs.b.re])];
  return {
    run: () => np.linalg.solve(a, b),
    read: (x) => ({ c: fromRows(x.toArray().map((entry) => [entry])) }),
    release: (x) => x.dispose(),
  };
}
