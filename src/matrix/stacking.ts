import type { MatrixStacking } from '../../types/matrix/stacking.js';
import { checkList } from '../checks/lists.js';
import { promote } from '../checks/mixing.js';
import { operand, shapeText } from '../checks/values.js';
import { ShapeError } from '../errors.js';
import { allocateAlong } from '../storage/allocation.js';
import { copyInto } from '../storage/copying.js';
import type { Dense } from '../storage/dense.js';
import type { ErasedEach } from '../storage/erasure.js';
import { type Side, slabOf } from '../storage/windows.js';

/** Joins matrices, adding up their sizes on one side. */
function join(op: string, list: unknown, side: Side, vectorsOnly: boolean): Dense {
  const blocks = Array.from(checkList(op, list), (block) => operand(op, block));
  const [first] = blocks;
  if (!first) throw new ShapeError(`${op}: there is no matrix to join`);
  const [shared, line, across] =
    side === 'nrows' ? (['ncols', 'row', 'columns'] as const) : (['nrows', 'column', 'rows'] as const);
  let { dtype } = first;
  let size = 0;
  for (const block of blocks) {
    dtype = promote(op, dtype, block.dtype);
    if (vectorsOnly && block[side] !== 1) throw new ShapeError(`${op}: ${shapeText(block)} is not a ${line} vector`);
    if (block[shared] !== first[shared]) {
      throw new ShapeError(`${op}: the numbers of ${across}, ${first[shared]} and ${block[shared]}, differ`);
    }
    size += block[side];
  }
  const out = allocateAlong(first, side, size, dtype);
  let start = 0;
  for (const block of blocks) {
    copyInto(block, slabOf(out, side, start, block[side]));
    start += block[side];
  }
  return out;
}

/** The matrices in a list of arguments, which may be one array of them. */
function spread(args: readonly unknown[]): unknown {
  return args.length === 1 && Array.isArray(args[0]) ? args[0] : args;
}

export const stacking: ErasedEach<MatrixStacking> = {
  hstack(...blocks: readonly unknown[]): Dense {
    return join('hstack', spread(blocks), 'ncols', false);
  },

  vstack(...blocks: readonly unknown[]): Dense {
    return join('vstack', spread(blocks), 'nrows', false);
  },

  fromRows(rows: readonly Dense[]): Dense {
    return join('fromRows', rows, 'nrows', true);
  },

  fromColumns(columns: readonly Dense[]): Dense {
    return join('fromColumns', columns, 'ncols', true);
  },
};
