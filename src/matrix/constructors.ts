import type { DType } from '../../types/dtype.js';
import type { MatrixFactories } from '../../types/matrix/constructors.js';
import { checkOptions } from '../checks/arguments.js';
import { allocateChecked, checkIndex, checkSize } from '../checks/bounds.js';
import { checkAlike, requireOneColumn, requireVector } from '../checks/constraints.js';
import { constant, tabulate } from '../checks/entries.js';
import { checkList, fillFromList, inferType, take } from '../checks/lists.js';
import { requireFloating, requireNotComplex } from '../checks/mixing.js';
import { checkFunction, operand, shapeText } from '../checks/values.js';
import { ShapeError } from '../errors.js';
import { fillUniform, seededUniform } from '../operations/random.js';
import { allocate } from '../storage/allocation.js';
import { copyInto, copyOf } from '../storage/copying.js';
import { type Dense, isDense, positionOf } from '../storage/dense.js';
import { complexOf } from '../storage/dtype.js';
import { type Entry, imagAt } from '../storage/entry.js';
import type { ErasedEach } from '../storage/erasure.js';
import { componentOf, diagonalOf, scalar, slabOf, transposed } from '../storage/windows.js';
import { isSettingButNoIndex, refuseForeignCall } from '../surplus.js';

interface RandomOptions {
  readonly dtype?: DType;
  readonly seed?: number;
  readonly sample?: () => unknown;
}

/** A matrix of zeros that can hold the values. */
function allocateFor(op: string, nrows: number, ncols: number, values: unknown, dtype?: DType): Dense {
  return allocateChecked(op, nrows, ncols, dtype ?? inferType([checkList(op, values)]));
}

function withDiagonal(out: Dense, diagonal: Dense): Dense {
  copyInto(diagonal, diagonalOf(out));
  return out;
}

export const factories: ErasedEach<MatrixFactories> = {
  zeros(nrows: number, ncols: number, dtype?: DType): Dense {
    return allocateChecked('zeros', nrows, ncols, dtype);
  },

  identity(nrows: number, second?: number | DType, dtype?: DType): Dense {
    const out =
      typeof second === 'number'
        ? allocateChecked('identity', nrows, second, dtype)
        : allocateChecked('identity', nrows, nrows, second);
    return withDiagonal(out, scalar(1));
  },

  axis(n: number, k: number, dtype?: DType): Dense {
    const out = allocateChecked('axis', n, 1, dtype);
    out.data[checkIndex('axis', k, n) * out.rowStep] = 1;
    return out;
  },

  fromElement(nrows: number, ncols: number, value: Entry, dtype?: DType): Dense {
    const out = allocateFor('fromElement', nrows, ncols, [value], dtype);
    return copyInto(constant('fromElement', out.dtype, value), out);
  },

  fromFn(nrows: number, ncols: number, f: (i: number, j: number) => Entry, dtype?: DType): Dense {
    return tabulate('fromFn', allocateChecked('fromFn', nrows, ncols, dtype), checkFunction('fromFn', f));
  },

  fromIterator(nrows: number, ncols: number, values: unknown, dtype?: DType): Dense {
    const op = 'fromIterator';
    return fillFromList(op, allocateChecked(op, nrows, ncols, dtype), take(op, values, nrows * ncols));
  },

  fromRowSlice(nrows: number, ncols: number, values: unknown, dtype?: DType): Dense {
    return fillFromList('fromRowSlice', allocateFor('fromRowSlice', nrows, ncols, values, dtype), values, true);
  },

  fromColumnSlice(nrows: number, ncols: number, values: unknown, dtype?: DType): Dense {
    return fillFromList('fromColumnSlice', allocateFor('fromColumnSlice', nrows, ncols, values, dtype), values);
  },

  fromDiagonal(values: unknown): Dense {
    refuseForeignCall('fromDiagonal', arguments, 1, isSettingButNoIndex, 'cast(dtype) or setDiagonal(v)');
    const op = 'fromDiagonal';
    const diagonal = isDense(values)
      ? values
      : fillFromList(op, allocateFor(op, checkList(op, values).length, 1, values), values);
    requireVector(op, diagonal);
    const size = diagonal.nrows * diagonal.ncols;
    return withDiagonal(
      allocate(diagonal.dtype, size, size, op),
      diagonal.ncols === 1 ? diagonal : transposed(diagonal),
    );
  },

  fromDiagonalElement(nrows: number, ncols: number, value: Entry, dtype?: DType): Dense {
    const out = allocateFor('fromDiagonalElement', nrows, ncols, [value], dtype);
    return withDiagonal(out, constant('fromDiagonalElement', out.dtype, value));
  },

  fromPartialDiagonal(nrows: number, ncols: number, values: unknown, dtype?: DType): Dense {
    const op = 'fromPartialDiagonal';
    const out = allocateFor(op, nrows, ncols, values, dtype);
    const { length } = checkList(op, values);
    if (length > nrows || length > ncols) {
      throw new ShapeError(`${op}: a list of ${length} is longer than the diagonal of ${shapeText(out)}`);
    }
    fillFromList(op, slabOf(diagonalOf(out), 'nrows', 0, length), values);
    return out;
  },

  fromParts(real: Dense, imag: Dense): Dense {
    const op = 'fromParts';
    requireNotComplex(op, operand(op, real));
    requireFloating(op, real);
    checkAlike(op, real, imag);
    requireNotComplex(op, imag);
    const out = copyOf(real, complexOf(real.dtype));
    copyInto(imag, componentOf(out, 1));
    return out;
  },

  fromHomogeneous(v: Dense): Dense | undefined {
    requireOneColumn('fromHomogeneous', operand('fromHomogeneous', v));
    if (v.nrows === 0) throw new ShapeError('fromHomogeneous: the vector is empty');
    const last = positionOf(v, v.nrows - 1, 0);
    return v.data[last] === 0 && imagAt(v, last) === 0 ? copyOf(slabOf(v, 'nrows', 0, v.nrows - 1)) : undefined;
  },

  random(nrows: number, ncols: number, options: RandomOptions = {}): Dense {
    const op = 'random';
    const { dtype, seed, sample } = checkOptions(op, options);
    const out = allocateChecked(op, nrows, ncols, dtype);
    if (sample === undefined) {
      return fillUniform(out, seed === undefined ? Math.random : seededUniform(checkSize(op, seed, 'seed')));
    }
    if (seed !== undefined) throw new TypeError('random: give seed or sample, not both');
    checkFunction(op, sample);
    return tabulate(op, out, () => sample());
  },

  isMatrix: isDense,
};
