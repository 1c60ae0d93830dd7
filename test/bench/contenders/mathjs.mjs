import * as math from 'mathjs';
import { fromRows, toRows } from '../arrays.mjs';

const entry = (m, at) => math.complex(m.re[at], m.im[at]);

function make(m) {
  if (!m.im) return math.matrix(toRows(m), 'dense', 'number');
  return math.matrix(
    toRows(m).map((row, i) => row.map((_, j) => entry(m, i + m.rows * j))),
    'dense',
    'Complex',
  );
}

const plain = (m) => fromRows(m.toArray());
const readOne = (c) => ({ c: plain(c) });

const timed =
  (compute, read) =>
  (inputs, { dtype }) => {
    if (dtype === 'f32') return undefined;
    const [a, b] = [make(inputs.a), make(inputs.b)];
    return { run: () => compute(a, b), read };
  };

const onScalars = (compute) => (inputs) => {
  const [x, y] = [entry(inputs.a, 0), entry(inputs.b, 0)];
  return { run: () => compute(x, y), read: (z) => ({ c: fromRows([[z]]) }) };
};

export const mul = timed(math.multiply, readOne);
export const inverse = timed((a) => math.inv(a), readOne);
export const solve = timed(math.lusolve, readOne);
export const qr = timed(
  (a) => math.qr(a),
  ({ Q, R }) => ({ q: plain(Q), r: plain(R) }),
);
export const complexMul = onScalars(math.multiply);
export const complexDiv = onScalars(math.divide);
