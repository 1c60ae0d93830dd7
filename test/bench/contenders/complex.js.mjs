import Complex from 'complex.js';
import { fromRows } from '../arrays.mjs';

const scalar = ({ re, im }) => new Complex(re[0], im[0]);
const read = (z) => ({ c: fromRows([[z]]) });

export function complexMul(inputs) {
  const [x, y] = [scalar(inputs.a), scalar(inputs.b)];
  return { run: () => x.mul(y), read };
}

export function complexDiv(inputs) {
  const [x, y] = [scalar(inputs.a), scalar(inputs.b)];
  return { run: () => x.div(y), read };
}
