import type { DType, Scalar } from '../../types/dtype.js';
import type { MatrixStatistics } from '../../types/matrix/statistics.js';
import { Complex } from '../complex/index.js';
import { requireFloating, requireSquare } from '../checks/index.js';
import { allocate, type Dense, diagonalOf, realOf, slabOf, transposed, widthOf } from '../storage/dense.js';
import { tabulate } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { SQUARE_SCALE, sumOfPowers, sumOver } from '../operations/summation.js';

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
  return varianceOfPart(m, 0) + (widthOf(m.dtype) === 2 ? varianceOfPart(m, 1) : 0);
}

/** The statistic of each column, as a row or a column vector. */
function ofColumns(op: string, m: Dense, statistic: (m: Dense) => Scalar<DType>, layout: 'row' | 'column'): Dense {
  if (statistic !== sumOf) requireFloating(op, m);
  const dtype = statistic === varianceOf ? realOf(m.dtype) : m.dtype;
  const out = layout === 'row' ? allocate(dtype, 1, m.ncols) : allocate(dtype, m.ncols, 1);
  return tabulate(op, out, (i, j) => statistic(slabOf(m, 'ncols', i + j, 1)));
}

export const statistics: Implementation<MatrixStatistics<Wild, Wild, Wild>> = {
  sum(): Scalar<DType> {
    return sumOf(this);
  },

  trace(): Scalar<DType> {
    requireSquare('trace', this);
    return sumOf(diagonalOf(this));
  },

  rowSum(): Dense {
    return ofColumns('rowSum', this, sumOf, 'row');
  },

  rowSumTr(): Dense {
    return ofColumns('rowSumTr', this, sumOf, 'column');
  },

  columnSum(): Dense {
    return ofColumns('columnSum', transposed(this), sumOf, 'column');
  },

  mean(): Scalar<DType> {
    requireFloating('mean', this);
    return meanOf(this);
  },

  rowMean(): Dense {
    return ofColumns('rowMean', this, meanOf, 'row');
  },

  rowMeanTr(): Dense {
    return ofColumns('rowMeanTr', this, meanOf, 'column');
  },

  columnMean(): Dense {
    return ofColumns('columnMean', transposed(this), meanOf, 'column');
  },

  variance(): number {
    requireFloating('variance', this);
    return varianceOf(this);
  },

  rowVariance(): Dense {
    return ofColumns('rowVariance', this, varianceOf, 'row');
  },

  rowVarianceTr(): Dense {
    return ofColumns('rowVarianceTr', this, varianceOf, 'column');
  },

  columnVariance(): Dense {
    return ofColumns('columnVariance', transposed(this), varianceOf, 'column');
  },
};
