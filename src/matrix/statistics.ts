import type { DType, Scalar } from '../../types/dtype.js';
import type { MatrixStatistics } from '../../types/matrix/statistics.js';
import { requireSquare } from '../checks/constraints.js';
import { tabulate } from '../checks/entries.js';
import { refuseAxis } from '../checks/arguments.js';
import { requireFloating } from '../checks/mixing.js';
import { Complex } from '../complex/index.js';
import { productOfEntries } from '../operations/entry-product.js';
import { evenlySpaced, SQUARE_SCALE, sumOfPowers, sumOfRun, sumOver } from '../operations/summation.js';
import { allocate } from '../storage/allocation.js';
import { rounded } from '../storage/copying.js';
import { attached, type Dense, positionOf } from '../storage/dense.js';
import { realOf, widthOf } from '../storage/dtype.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { diagonalOf, slabOf, transposed } from '../storage/windows.js';
import { isNumber, isSetting, refuseForeignCall } from '../surplus.js';

function sumOf(m: Dense, divisor: number = 1): Scalar<DType> {
  const re = sumOver(m, 0, divisor);
  return widthOf(m.dtype) === 2 ? new Complex(re, sumOver(m, 1, divisor)) : re;
}

function meanOf(m: Dense): Scalar<DType> {
  return sumOf(m, m.nrows * m.ncols);
}

/** The corrected two-pass formula: the sum of the deviations, 0 in exact arithmetic, cancels the mean's rounding error. */
function varianceOfPart(m: Dense, part: number, scale: number = 1): number {
  const count = m.nrows * m.ncols;
  const centre = scale * sumOver(m, part, count);
  const drift = sumOfPowers(m, part, 1, scale, centre);
  const variance = (sumOfPowers(m, part, 2, scale, centre) - drift * (drift / count)) / count;
  if (scale === 1 && !Number.isFinite(variance)) return varianceOfPart(m, part, 1 / SQUARE_SCALE);
  return Math.max(0, variance) / scale / scale;
}

function varianceOf(m: Dense): number {
  const run = evenlySpaced(m);
  return varianceOfPart(run, 0) + (widthOf(m.dtype) === 2 ? varianceOfPart(run, 1) : 0);
}

/** The statistic of each column, as a row or a column vector. */
function ofColumns(op: string, m: Dense, statistic: 'sum' | 'mean' | 'variance', layout: 'row' | 'column'): Dense {
  if (statistic !== 'sum') requireFloating(op, m);
  const dtype = statistic === 'variance' ? realOf(m.dtype) : m.dtype;
  const out = layout === 'row' ? allocate(dtype, 1, m.ncols) : allocate(dtype, m.ncols, 1);
  if (statistic === 'variance') return tabulate(op, out, (i, j) => varianceOf(slabOf(m, 'ncols', i + j, 1)));
  const { nrows, ncols, rowStep } = attached(m);
  const { data } = out;
  for (let j = 0, k = 0; j < ncols; j++) {
    for (let part = 0; part < widthOf(dtype); part++) {
      data[k++] = sumOfRun(m, positionOf(m, 0, j) + part, rowStep, nrows, statistic === 'mean' ? nrows : 1);
    }
  }
  return rounded(out);
}

export const statistics: Implementation<MatrixStatistics<Wild, Wild, Wild>> = {
  sum(): Scalar<DType> {
    refuseAxis('sum', arguments);
    return sumOf(this);
  },

  product(): Scalar<DType> {
    refuseAxis('product', arguments);
    return productOfEntries(this);
  },

  trace(): Scalar<DType> {
    refuseForeignCall('trace', arguments, 0, isNumber, 'view(…).trace()');
    requireSquare('trace', this);
    return sumOf(diagonalOf(this));
  },

  rowSum(): Dense {
    return ofColumns('rowSum', this, 'sum', 'row');
  },

  rowSumTr(): Dense {
    return ofColumns('rowSumTr', this, 'sum', 'column');
  },

  columnSum(): Dense {
    return ofColumns('columnSum', transposed(this), 'sum', 'column');
  },

  mean(): Scalar<DType> {
    refuseAxis('mean', arguments);
    requireFloating('mean', this);
    return meanOf(this);
  },

  rowMean(): Dense {
    return ofColumns('rowMean', this, 'mean', 'row');
  },

  rowMeanTr(): Dense {
    return ofColumns('rowMeanTr', this, 'mean', 'column');
  },

  columnMean(): Dense {
    return ofColumns('columnMean', transposed(this), 'mean', 'column');
  },

  variance(): number {
    refuseAxis('variance', arguments);
    requireFloating('variance', this);
    return varianceOf(this);
  },

  rowVariance(): Dense {
    refuseForeignCall('rowVariance', arguments, 0, isSetting, 'covariance(x, { ddof })');
    return ofColumns('rowVariance', this, 'variance', 'row');
  },

  rowVarianceTr(): Dense {
    return ofColumns('rowVarianceTr', this, 'variance', 'column');
  },

  columnVariance(): Dense {
    refuseForeignCall('columnVariance', arguments, 0, isSetting, 'covariance(x, { ddof })');
    return ofColumns('columnVariance', transposed(this), 'variance', 'column');
  },
};
