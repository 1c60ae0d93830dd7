// The harness is only worth having if it catches the faults that it claims to.
import { Matrix } from 'conformable';
import { expect, it } from 'vitest';
import { alike, nonEmpty, range, runOperation } from './index.js';

const shapes = nonEmpty(alike(2));
const copying = { shapes, dtypes: ['f64'], writes: 0, reference: ([, b]) => b };
const adding = { shapes, reference: ([a, b]) => a.add(b) };

function copyAndOverrun([out, b]) {
  out.copyFrom(b);
  if (out.offset > 0) out.data[out.offset - 1] = 0;
}

it.each([
  ['a wrong value', /entry 0/, { ...adding, run: ([a, b]) => a.add(b).scale(1 + 1e-12) }],
  ['a wrong dtype', /the result is c128/, { ...adding, run: ([a, b]) => a.add(b).toComplex() }],
  ['a changed input', /was changed/, { ...adding, run: ([a, b]) => [a.add(b), a.negMut()][0] }],
  ['a result that is an input', /was changed/, { shapes, run: ([a]) => a, reference: ([a]) => a }],
  ['a write outside a view', /was changed/, { ...copying, run: copyAndOverrun }],
  [
    'an ignored overlap',
    /operand 1 is/,
    { ...copying, run: ([out, b]) => range(b.size).forEach((k) => out.set(k, b.get(k))) },
  ],
  [
    'an accepted read-only output',
    /was accepted/,
    { ...copying, run: ([out, b]) => void (out.storage === 'view' || out.copyFrom(b)) },
  ],
  [
    'ignored strides',
    /entry/,
    {
      shapes,
      dtypes: ['f64'],
      run: ([a]) => Matrix.fromFn(a.nrows, a.ncols, (i, j) => a.data[a.offset + i + j * a.nrows]),
      reference: ([a]) => a,
    },
  ],
])('catches %s', (name, message, spec) => {
  expect(() => runOperation(name, spec)).toThrow(message);
});
