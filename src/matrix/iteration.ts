// A caller's function may throw, or may touch the matrix. So entries are read afresh for each call, and results go to a
// new matrix first.
import type { DType, Scalar } from '../../types/dtype.js';
import type { MatrixIteration } from '../../types/matrix/iteration.js';
import { allocateChecked, locateFlat } from '../checks/bounds.js';
import { requireMutable, requireOneColumn, requireOneRow, requireShape, requireSide } from '../checks/constraints.js';
import { notAnEntry, tabulate } from '../checks/entries.js';
import { promote } from '../checks/mixing.js';
import { checkFunction, operand } from '../checks/values.js';
import { shareColumn, shareRow } from '../checks/views.js';
import { sequence } from '../kernel/machine/list.js';
import { loopsFor } from '../kernel/machine/loops/index.js';
import { paste } from '../operations/placing.js';
import { allocateAlong } from '../storage/allocation.js';
import { copyInto, copyOf, rounded } from '../storage/copying.js';
import { attached, type Dense } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import { entryAt, readEntry } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { type Side, slabOf } from '../storage/windows.js';

type Callback = (...args: Wild[]) => unknown;
type Visitor = (i: number, j: number) => unknown;

function checkOperands(op: string, f: Callback, a: Dense, others: readonly Dense[]): void {
  for (const m of others) requireShape(op, a, operand(op, m).nrows, m.ncols);
  checkFunction(op, f);
}

/** A function of the place, which calls `f` with the entries there of up to three matrices, and then the place. */
function visitor(f: Callback, a: Dense, others: readonly Dense[]): Visitor {
  const [b, c] = others;
  if (c) return (i, j) => f(entryAt(a, i, j), entryAt(b, i, j), entryAt(c, i, j), i, j);
  return b ? (i, j) => f(entryAt(a, i, j), entryAt(b, i, j), i, j) : (i, j) => f(entryAt(a, i, j), i, j);
}

function map(op: string, f: Callback, a: Dense, others: readonly Dense[], dtype: DType = a.dtype): Dense {
  const out = allocateChecked(op, a.nrows, a.ncols, dtype);
  checkOperands(op, f, a, others);
  const b = others[0] ?? a;
  const areReal = widthOf(out.dtype) + widthOf(a.dtype) + widthOf(b.dtype) === 3;
  if (others.length > 1 || out.dtype === 'i32' || !areReal) return tabulate(op, out, visitor(f, a, others));
  loopsFor(out.data, attached(a).data, b.data).entrywise.map(out, a, others[0], f, (value) =>
    notAnEntry(op, dtype, value),
  );
  // The function may have given a buffer away.
  attached(a);
  attached(b);
  return rounded(out);
}

function apply(op: string, f: Callback, a: Dense, others: readonly Dense[]): void {
  requireMutable(op, a);
  copyInto(map(op, f, a, others), a);
}

function fold(op: string, f: Callback, a: Dense, others: readonly Dense[], value: unknown): unknown {
  checkOperands(op, f, a, others);
  const { nrows, ncols } = a;
  const [b] = others;
  for (let j = 0; j < ncols; j++) {
    for (let i = 0; i < nrows; i++)
      value = b ? f(value, entryAt(a, i, j), entryAt(b, i, j), i, j) : f(value, entryAt(a, i, j), i, j);
  }
  return value;
}

/** The vector of `f` of each column. One of its two sizes is 1. */
function compress(op: string, f: Callback, m: Dense, nrows: number, ncols: number, dtype: DType = m.dtype): Dense {
  checkFunction(op, f);
  return tabulate(op, allocateChecked(op, nrows, ncols, dtype), (i, j) => f(shareColumn(op, m, 'view', i + j), i + j));
}

/** The matrix of `f` of each row or column. Each result is copied at once, since `f` may use the same matrix again. */
function mapLines(op: string, f: Callback, m: Dense, side: Side): Dense {
  checkFunction(op, f);
  const ofRows = side === 'nrows';
  const count = m[side];
  const source = count > 0 ? m : allocateAlong(m, side, 1);
  const resultAt = (k: number): Dense => {
    const result = operand(op, f((ofRows ? shareRow : shareColumn)(op, source, 'view', k), k));
    (ofRows ? requireOneRow : requireOneColumn)(op, result);
    return result;
  };
  const first = resultAt(0);
  const across = ofRows ? 'ncols' : 'nrows';
  let out = allocateAlong(first, side, count);
  for (let k = 0; k < count; k++) {
    const result = k > 0 ? resultAt(k) : first;
    const dtype = promote(op, out.dtype, result.dtype);
    requireSide(op, across, out[across], result);
    if (dtype !== out.dtype) out = copyOf(out, dtype);
    paste(result, out, ofRows ? k : 0, ofRows ? 0 : k);
  }
  return out;
}

function values(this: Dense): IterableIterator<Scalar<DType>> {
  return sequence(this.nrows * this.ncols, (k) => readEntry(this, locateFlat('values', this, k)));
}

export const iteration: Implementation<MatrixIteration<Wild, Wild, Wild>> = {
  values,
  [Symbol.iterator]: values,

  map(f: Callback, dtype?: DType): Dense {
    return map('map', f, this, [], dtype);
  },

  mapColumns(f: Callback): Dense {
    return mapLines('mapColumns', f, this, 'ncols');
  },

  mapRows(f: Callback): Dense {
    return mapLines('mapRows', f, this, 'nrows');
  },

  mapDiagonal(f: Callback, dtype?: DType): Dense {
    const op = 'mapDiagonal';
    checkFunction(op, f);
    const out = allocateChecked(op, Math.min(this.nrows, this.ncols), 1, dtype ?? this.dtype);
    return tabulate(op, out, (k) => f(entryAt(this, k, k), k));
  },

  zipMap(rhs: Dense, f: Callback, dtype?: DType): Dense {
    return map('zipMap', f, this, [rhs], dtype);
  },

  zipZipMap(b: Dense, c: Dense, f: Callback, dtype?: DType): Dense {
    return map('zipZipMap', f, this, [b, c], dtype);
  },

  apply(f: Callback): void {
    apply('apply', f, this, []);
  },

  zipApply(rhs: Dense, f: Callback): void {
    apply('zipApply', f, this, [rhs]);
  },

  zipZipApply(b: Dense, c: Dense, f: Callback): void {
    apply('zipZipApply', f, this, [b, c]);
  },

  fold(init: unknown, f: Callback): unknown {
    return fold('fold', f, this, [], init);
  },

  zipFold(rhs: Dense, init: unknown, f: Callback): unknown {
    return fold('zipFold', f, this, [rhs], init);
  },

  compressRows(f: Callback, dtype?: DType): Dense {
    return compress('compressRows', f, this, 1, this.ncols, dtype);
  },

  compressRowsTr(f: Callback, dtype?: DType): Dense {
    return compress('compressRowsTr', f, this, this.ncols, 1, dtype);
  },

  compressColumns(init: Dense, f: Callback): Dense {
    const op = 'compressColumns';
    requireOneColumn(op, operand(op, init));
    requireShape(op, slabOf(this, 'ncols', 0, 1), init.nrows, 1);
    checkFunction(op, f);
    const result = copyOf(init);
    for (let j = 0; j < this.ncols; j++) f(result, shareColumn(op, this, 'view', j), j);
    return result;
  },
};
