// One harness for every matrix operation. `checkOperation(name, spec)` declares a test that runs the operation
//   - over every dtype that it takes, and with real operands among complex ones;
//   - at several sizes, empty ones included, on owned, strided and wrapped operands (layouts.ts);
//   - if it writes, with the output overlapping each input in turn;
// and compares it with a naive reference (naive.ts). It also asserts that inputs and the memory around every operand
// are untouched, that a returned matrix shares no memory with them, and that a read-only output is refused.
//
//   checkOperation('mulTo', {
//     shapes: ({ m, n, k }) => [[m, k], [k, n], [m, n]],
//     writes: 2,
//     run: ([a, b, out]) => a.mulTo(b, out),
//     reference: ([a, b]) => a.mul(b),
//   });
//
// The spec:
//   shapes(context)               The shape of each operand. Return nothing to skip these sizes.
//   run(matrices, context)        Calls the library.
//   reference(naives, context)    The expected result: a Naive, a Z, a number, a boolean, undefined or an array of them.
//                                 With `writes`, it is what that operand must hold afterwards.
//   writes?                       The index of the operand that is overwritten.
//   returns?(naives, context)     With `writes`, the expected return value. By default it is nothing or that operand.
//   prepare?(naives, context)     Gives other inputs in place of the random ones, such as a dominant diagonal.
//   dtypes?                       All five by default.
//   mixed?                        False if real and complex operands do not mix.
//   resultType?(dtype)            The dtype of a returned matrix, by default that of the widest operand.
//   sizes?                        A list of [m, n, k] in place of SIZES.
//   tolerance?                    In epsilons of the largest expected entry (or of 1, if larger). 0 asks for equality.
//   shares?                       True if the result is meant to be a view of an operand.
// `checkWithMut`, `expectRefusal` and the common `shapes` are at the end of this file.
// The context is { m, n, k, dtype, alpha, beta }, where alpha and beta are scalars that the dtype can hold.
import { complex, Matrix } from 'conformable';
import { expect, it } from 'vitest';
import { DTYPES, epsilonOf, isComplexType, seeded } from '../../support/random.js';
import { LAYOUTS, OVERLAPS } from './layouts.js';
import { Naive, range, Z, z } from './naive.js';

export * from './naive.js';

/** The last is too large for the storage that small matrices use. */
export const SIZES = [
  [0, 0, 0],
  [0, 3, 2],
  [2, 0, 3],
  [3, 2, 0],
  [1, 1, 1],
  [1, 4, 2],
  [4, 1, 3],
  [3, 3, 3],
  [4, 5, 2],
  [35, 30, 5],
];

export const realOf = (dtype) => ({ c128: 'f64', c64: 'f32' })[dtype] ?? dtype;

/** Never zero, so that it can be a divisor. */
function randomScalar(random, dtype) {
  const size = () => (dtype === 'i32' ? 1 + Math.floor(9 * random()) : 0.125 + random());
  const part = () => (random() < 0.5 ? -size() : size());
  return isComplexType(dtype) ? complex(part(), part()) : part();
}

function assign(matrix, naive) {
  const isComplex = isComplexType(matrix.dtype);
  naive.entries.forEach((x, k) => matrix.set(k % naive.nrows, Math.floor(k / naive.nrows), isComplex ? x : x.re));
}

const readOnly = (matrix) => matrix.view(0, 0, matrix.nrows, matrix.ncols);

/** Every bit of the memory, read from a copy so that a small matrix keeps its own kind of storage. */
const bytesOf = (parents) => Buffer.concat(parents.map((parent) => new Uint8Array(parent.clone().asSlice().buffer)));

function assertClose(actual, expected, bound, where) {
  const isClose = (x, y) => x === y || Math.abs(x - y) <= bound || (Number.isNaN(x) && Number.isNaN(y));
  if (isClose(actual.re, expected.re) && isClose(actual.im, expected.im)) return;
  throw new Error(`${where} is (${actual.re}, ${actual.im}), not (${expected.re}, ${expected.im})`);
}

/** Small single-precision matrices lie in arrays of doubles, which do not round for them. */
const isHeld = ({ re, im }, dtype) => realOf(dtype) !== 'f32' || [re, im].every((x) => Object.is(x, Math.fround(x)));

function assertMatches(actual, expected, dtype, tolerance) {
  const boundFor = (entries) =>
    tolerance * entries.reduce((top, x) => (x.abs() < Infinity ? Math.max(top, x.abs()) : top), 1);
  if (expected instanceof Naive) {
    const [found, wanted] = [
      `${actual.dtype} ${actual.nrows}×${actual.ncols}`,
      `${dtype} ${expected.nrows}×${expected.ncols}`,
    ];
    if (found !== wanted) throw new Error(`the result is ${found}, not ${wanted}`);
    if (!actual.toArray().every((row) => row.every((x) => isHeld(z(x), dtype))))
      throw new Error(`${found} is not rounded`);
    const bound = boundFor(expected.entries);
    Naive.of(actual).entries.forEach((x, k) => assertClose(x, expected.entries[k], bound, `entry ${k}`));
  } else if (expected instanceof Z || typeof expected === 'number') {
    assertClose(z(actual), z(expected), boundFor([z(expected)]), 'the result');
  } else if (Array.isArray(expected)) {
    if (actual.length !== expected.length) throw new Error(`${actual.length} results, not ${expected.length}`);
    expected.forEach((item, k) => assertMatches(actual[k], item, dtype, tolerance));
  } else if (actual !== expected) throw new Error(`the result is ${actual}, not ${expected}`);
}

function assertRefused(write) {
  try {
    write();
  } catch (error) {
    if (/^TypeError: \w+: cannot write through a read-only view$/.test(error)) return;
    throw error;
  }
  throw new Error('a read-only output was accepted');
}

/** Runs the operation once, on operands that are already placed. */
function runCase(spec, context, placed, random) {
  const { writes, resultType = (dtype) => dtype } = spec;
  const { dtype, m, n, k } = context;
  const tolerance = dtype === 'i32' ? 0 : (spec.tolerance ?? 16 + 4 * Math.max(m, n, k)) * epsilonOf(dtype);
  const matrices = placed.map(({ matrix }) => matrix);
  const parents = placed.map(({ parent }) => parent);
  const out = matrices[writes];

  const drawn = matrices.map((a) => new Naive(a.nrows, a.ncols, () => randomScalar(random, a.dtype)));
  const values = spec.prepare?.(drawn, context) ?? drawn;
  // The output goes first, so that an input over the same memory keeps what `prepare` gave it.
  if (out) assign(out, values[writes]);
  matrices.forEach((a, index) => index === writes || assign(a, values[index]));
  const inputs = matrices.map(Naive.of);
  const before = bytesOf(parents);

  const operands = matrices.map((a, index) => (index === writes || a.storage === 'owned' ? a : readOnly(a)));
  const result = spec.run(operands, context);
  if (out) {
    assertMatches(out, spec.reference(inputs, context), dtype, tolerance);
    if (spec.returns) assertMatches(result, spec.returns(inputs, context), dtype, tolerance);
    else if (result !== undefined && result !== out) throw new Error('it returned something other than its output');
    assign(out, inputs[writes]);
    if (matrices.every((a) => a.storage === 'owned'))
      assertRefused(() => spec.run(operands.with(writes, readOnly(out)), context));
  } else {
    assertMatches(result, spec.reference(inputs, context), resultType(dtype), tolerance);
    if (Matrix.isMatrix(result) && !spec.shares) result.asSlice().fill(7);
  }
  if (!bytesOf(parents).equals(before)) throw new Error('an input, or memory around an operand, was changed');
}

/** The dtype of each operand: all alike, and then each choice of real ones that leaves the result complex. */
function mixesOf(spec, dtype, count) {
  if (!isComplexType(dtype) || spec.mixed === false || count === 0) return [Array(count).fill(dtype)];
  return range(2 ** count - 1)
    .map((mask) => range(count).map((index) => ((mask >> index) & 1 ? realOf(dtype) : dtype)))
    .filter((types) => spec.writes === undefined || types[spec.writes] === dtype);
}

/** Each case is a label and a function that places the operands, if their shapes allow it. */
function* casesOf(spec, shapes, dtype, turn) {
  const names = Object.keys(LAYOUTS);
  const place = (layouts, types) => layouts.map((name, index) => LAYOUTS[name](shapes[index], types[index]));
  const rotated = (first) => shapes.map((_, index) => names[(first + index) % names.length]);
  const [uniform, ...mixes] = mixesOf(spec, dtype, shapes.length);
  const allOwned = shapes.map(() => 'owned');

  for (const layouts of [allOwned, ...range(names.length).map(rotated)]) yield [layouts, () => place(layouts, uniform)];
  for (const types of mixes) {
    for (const layouts of [allOwned, rotated(turn++)]) yield [`${types}; ${layouts}`, () => place(layouts, types)];
  }
  const { writes } = spec;
  for (const index of range(shapes.length).filter((other) => writes !== undefined && other !== writes)) {
    for (const [name, overlap] of Object.entries(OVERLAPS)) {
      const placeOverlapping = () => {
        const { parent, out, input } = overlap(shapes[writes], shapes[index], dtype) ?? {};
        return (
          parent &&
          place(allOwned, uniform).with(writes, { matrix: out, parent }).with(index, { matrix: input, parent })
        );
      };
      yield [`operand ${index} is ${name}`, placeOverlapping];
    }
  }
}

/** Throws at the first case that fails, and otherwise gives the number that ran. */
export function runOperation(name, spec) {
  const random = seeded(1);
  let count = 0;
  for (const [turn, dtype] of (spec.dtypes ?? DTYPES).entries()) {
    for (const size of spec.sizes ?? SIZES) {
      const [m, n, k] = size;
      const context = { m, n, k, dtype, alpha: randomScalar(random, dtype), beta: randomScalar(random, dtype) };
      const shapes = spec.shapes(context);
      // Large cases take most of the time, so the dtypes share them out.
      const isDue = (_, index) => size !== SIZES.at(-1) || (index + turn) % 4 === 0;
      for (const [label, place] of shapes ? [...casesOf(spec, shapes, dtype, count)].filter(isDue) : []) {
        try {
          const placed = place();
          if (placed) runCase(spec, context, placed, random);
        } catch (cause) {
          throw new Error(`${name} on ${dtype}, m=${m} n=${n} k=${k} (${label}): ${cause.message}`, { cause });
        }
        count++;
      }
    }
  }
  return count;
}

export function checkOperation(name, spec) {
  it(`${name} agrees with the reference on every dtype and layout`, () => {
    expect(runOperation(name, spec)).toBeGreaterThan(0);
  });
}

// The commonest `shapes`.
export const alike =
  (count) =>
  ({ m, n }) =>
    Array(count).fill([m, n]);
export const square = ({ m }) => [[m, m]];
export const column = ({ m }) => [[m, 1]];

/** As `shapes`, but skipping the sizes at which the first operand is empty. */
export const nonEmpty = (shapes) => (context) => shapes(context)[0].every(Boolean) && shapes(context);

/** Checks an operation and its `Mut` twin. `run` takes the method's name first, and `mut` adds to the twin's spec. */
export function checkWithMut(name, spec) {
  checkOperation(name, { ...spec, run: (matrices, context) => spec.run(name, matrices, context) });
  checkOperation(`${name}Mut`, {
    ...spec,
    writes: 0,
    run: (matrices, context) => spec.run(`${name}Mut`, matrices, context),
    ...spec.mut,
  });
}

/** Asserts that a call throws this kind of error, with a message that names an operation, and leaves `m` as it was. */
export function expectRefusal(m, call, kind) {
  const before = bytesOf([m]);
  expect(() => call(m), String(call)).toThrow(kind);
  expect(() => call(m), String(call)).toThrow(/^\w+: /);
  expect(bytesOf([m])).toEqual(before);
}
