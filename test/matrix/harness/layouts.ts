// The ways in which an operand can lie in memory. Each gives the matrix, and a `parent` that holds all the memory around it.
import { Matrix } from 'conformable';
import { isComplexType } from '../../support/random.js';

const ARRAYS = { f64: Float64Array, c128: Float64Array, f32: Float32Array, c64: Float32Array, i32: Int32Array };

/** Memory that is no operand's. NaN spoils any result that reads it. */
function guarded(nrows, ncols, dtype) {
  const data = new ARRAYS[dtype](nrows * ncols * (isComplexType(dtype) ? 2 : 1));
  return Matrix.wrap(nrows, ncols, data.fill(dtype === 'i32' ? 12345 : NaN), dtype);
}

/** Guarded memory that the library allocated itself. */
const guardedOwned = (nrows, ncols, dtype) => guarded(nrows, ncols, dtype).clone();

/** A new typed array over `count` entries of a parent, from entry `start`. */
function slice(parent, start, count) {
  const width = isComplexType(parent.dtype) ? 2 : 1;
  return parent.asSlice().subarray(start * width, (start + count) * width);
}

const columnMajorIn = (parent, start, [m, n]) => Matrix.wrap(m, n, slice(parent, start, m * n), parent.dtype);
const rowMajorIn = (parent, start, [m, n]) => Matrix.wrapStrided(m, n, slice(parent, start, m * n), n, 1, parent.dtype);

export const LAYOUTS = {
  owned([m, n], dtype) {
    const matrix = Matrix.zeros(m, n, dtype);
    return { matrix, parent: matrix };
  },
  block([m, n], dtype) {
    const parent = guardedOwned(m + 3, n + 2, dtype);
    return { matrix: parent.viewMut(2, 1, m, n), parent };
  },
  stepped([m, n], dtype) {
    const parent = guardedOwned(2 * m + 1, 2 * n + 1, dtype);
    return { matrix: parent.viewMut(1, 1, m, n, [2, 2]), parent };
  },
  wrapped([m, n], dtype) {
    const parent = guarded(m * n + 5, 1, dtype);
    return { matrix: columnMajorIn(parent, 3, [m, n]), parent };
  },
  'row-major'([m, n], dtype) {
    const parent = guarded(m * n + 2, 1, dtype);
    return { matrix: rowMajorIn(parent, 1, [m, n]), parent };
  },
};

/** Each places an output and an input over the same memory, or gives nothing if their shapes rule it out. */
export const OVERLAPS = {
  'the same matrix'(out, input, dtype) {
    if (String(out) !== String(input)) return undefined;
    const parent = Matrix.zeros(...out, dtype);
    return { parent, out: parent, input: parent };
  },
  'a view one row up'(out, input, dtype) {
    const parent = guardedOwned(Math.max(out[0], input[0]) + 1, Math.max(out[1], input[1]), dtype);
    return { parent, out: parent.viewMut(1, 0, ...out), input: parent.viewMut(0, 0, ...input) };
  },
  'a view one column right'(out, input, dtype) {
    const parent = guardedOwned(Math.max(out[0], input[0]), Math.max(out[1], input[1]) + 1, dtype);
    return { parent, out: parent.viewMut(0, 0, ...out), input: parent.viewMut(0, 1, ...input) };
  },
  'another array on the buffer'(out, input, dtype) {
    const parent = guarded(Math.max(out[0] * out[1], input[0] * input[1]) + 1, 1, dtype);
    return { parent, out: columnMajorIn(parent, 1, out), input: columnMajorIn(parent, 0, input) };
  },
  'the same memory by rows'(out, input, dtype) {
    const parent = guarded(Math.max(out[0] * out[1], input[0] * input[1]), 1, dtype);
    return { parent, out: columnMajorIn(parent, 0, out), input: rowMajorIn(parent, 0, input) };
  },
};
