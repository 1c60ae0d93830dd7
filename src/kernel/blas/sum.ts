import { heap, release, reserve } from '../arena.js';
import type { Block } from '../block.js';
import { columnRoutines } from './routines.js';

/** Y += α·X for column-major blocks that are not conjugated. */
export function addMultiple(y: Block, alpha: number, x: Block): void {
  const one = reserve(1);
  heap[one] = 1;
  columnRoutines().addColumns(y.rows * y.width, y.cols, alpha, x.at, x.colStep, one, 0, y.at, y.colStep);
  release(one);
}
