import type { MatrixStacking } from '../../types/matrix/stacking.js';
import { requireOneColumn, requireOneRow, requireRectangular, requireSide } from '../checks/constraints.js';
import { checkList } from '../checks/lists.js';
import { promote } from '../checks/mixing.js';
import { operand } from '../checks/values.js';
import { ShapeError } from '../errors.js';
import { listOf } from '../kernel/machine/list.js';
import { paste } from '../operations/placing.js';
import { allocate, allocateAlong } from '../storage/allocation.js';
import type { Dense } from '../storage/dense.js';
import type { ErasedEach } from '../storage/erasure.js';
import type { Side } from '../storage/windows.js';

function checkBlocks(op: string, list: unknown): Dense[] {
  const items = checkList(op, list);
  if (items.length === 0) throw new ShapeError(`${op}: there is no matrix to join`);
  return listOf(items.length, (k) => operand(op, items[k]));
}

const totalOf = (blocks: readonly Dense[], side: Side): number => blocks.reduce((sum, block) => sum + block[side], 0);

/** Joins matrices, adding up their sizes on one side. */
function join(op: string, list: unknown, side: Side, vectorsOnly: boolean): Dense {
  const blocks = checkBlocks(op, list);
  const shared = side === 'nrows' ? 'ncols' : 'nrows';
  let { dtype } = blocks[0];
  for (const block of blocks) {
    dtype = promote(op, dtype, block.dtype);
    if (vectorsOnly) (shared === 'nrows' ? requireOneColumn : requireOneRow)(op, block);
    requireSide(op, shared, blocks[0][shared], block);
  }
  const out = allocateAlong(blocks[0], side, totalOf(blocks, side), dtype);
  let start = 0;
  for (const block of blocks) {
    if (side === 'nrows') paste(block, out, start, 0);
    else paste(block, out, 0, start);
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

  block(rows: unknown): Dense {
    const op = 'block';
    const lists = checkList(op, rows);
    // With no rows, the first is missing as an empty one would be.
    const grid = lists.length > 0 ? listOf(lists.length, (i) => checkBlocks(op, lists[i])) : [checkBlocks(op, lists)];
    const [top] = grid;
    requireRectangular(op, grid);
    let { dtype } = top[0];
    for (const side of ['nrows', 'ncols'] as const) {
      grid.forEach((row, i) =>
        row.forEach((block, j) => {
          const size = (side === 'nrows' ? row[0] : top[j])[side];
          // Naming every block would take longer than copying a small one.
          if (block.dtype === dtype && block[side] === size) return;
          dtype = promote(`block (${i}, ${j})`, dtype, block.dtype);
          requireSide(`block (${i}, ${j})`, side, size, block);
        }),
      );
    }
    const nrows = grid.reduce((sum, row) => sum + row[0].nrows, 0);
    const out = allocate(dtype, nrows, totalOf(top, 'ncols'), op);
    let i = 0;
    for (const row of grid) {
      let j = 0;
      for (const block of row) {
        paste(block, out, i, j);
        j += block.ncols;
      }
      i += row[0].nrows;
    }
    return out;
  },

  blockDiagonal(...args: readonly unknown[]): Dense {
    const op = 'blockDiagonal';
    const blocks = checkBlocks(op, spread(args));
    const dtype = blocks.reduce((dtype, block) => promote(op, dtype, block.dtype), blocks[0].dtype);
    const out = allocate(dtype, totalOf(blocks, 'nrows'), totalOf(blocks, 'ncols'), op);
    let i = 0;
    let j = 0;
    for (const block of blocks) {
      paste(block, out, i, j);
      i += block.nrows;
      j += block.ncols;
    }
    return out;
  },

  fromRows(rows: readonly Dense[]): Dense {
    return join('fromRows', rows, 'nrows', true);
  },

  fromColumns(columns: readonly Dense[]): Dense {
    return join('fromColumns', columns, 'ncols', true);
  },
};
