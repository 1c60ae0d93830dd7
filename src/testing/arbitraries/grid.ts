// Rectangular arrays that shrink well. Chaining entries onto an arbitrary size would draw new entries whenever the size
// shrank, and lose the failure. Here rows and columns are removed from around the entries that matter.
import { Arbitrary, type Random, Stream, Value } from 'fast-check';
import type { SizeRange } from '../../../types/arbitraries.js';
import { printInFull } from './printing.js';

/** Cells in column-major order. */
export interface Grid<Cell> {
  readonly nrows: number;
  readonly ncols: number;
  readonly cells: readonly Cell[];
}

/** A grid whose cells remember how to shrink. */
interface Shrinkable<Cell> extends Grid<Value<Cell>> {
  /** The cell that shrank last. Resuming there saves retrying all those before it at every step. */
  readonly cursor: number;
}

/** `count` consecutive indices from `start`. */
type Run = readonly [start: number, count: number];

const NONE: Run = [0, 0];

/** Runs that can be removed from `size` indices and leave at least `min`, the longest first. */
function* removableRuns(size: number, min: number): Generator<Run> {
  for (let count = size - min; count > 0; count >>= 1) {
    for (let start = size - count; start > 0; start -= count) yield [start, count];
    yield [0, count];
  }
}

function without<Cell>({ nrows, ncols, cells }: Shrinkable<Cell>, rows: Run, cols: Run): Shrinkable<Cell> {
  const keeps = ([start, count]: Run, index: number): boolean => index < start || index >= start + count;
  return {
    nrows: nrows - rows[1],
    ncols: ncols - cols[1],
    cells: cells.filter((_, k) => keeps(rows, k % nrows) && keeps(cols, Math.floor(k / nrows))),
    cursor: 0,
  };
}

function toValue<Cell>(grid: Shrinkable<Cell>): Value<Grid<Cell>> {
  return new Value({ nrows: grid.nrows, ncols: grid.ncols, cells: grid.cells.map((cell) => cell.value) }, grid);
}

export class Grids<Cell> extends Arbitrary<Grid<Cell>> {
  constructor(
    private readonly cell: Arbitrary<Cell>,
    private readonly rows: SizeRange,
    private readonly cols: SizeRange | 'square',
  ) {
    super();
    printInFull();
  }

  generate(random: Random, bias: number | undefined): Value<Grid<Cell>> {
    const nrows = random.nextInt(this.rows.min, this.rows.max);
    const ncols = this.cols === 'square' ? nrows : random.nextInt(this.cols.min, this.cols.max);
    const cells = Array.from({ length: nrows * ncols }, () => this.cell.generate(random, bias));
    return toValue({ nrows, ncols, cells, cursor: 0 });
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the type predicate needs a parameter to name
  canShrinkWithoutContext(_value: unknown): _value is Grid<Cell> {
    return false;
  }

  shrink(_grid: Grid<Cell>, context: unknown): Stream<Value<Grid<Cell>>> {
    return new Stream(this.simplerThan(context as Shrinkable<Cell>)).map(toValue);
  }

  private *simplerThan(grid: Shrinkable<Cell>): Generator<Shrinkable<Cell>> {
    // Between one cell and the next, sizes are unlikely to give way, so they wait for the end of the round.
    if (grid.cursor === 0) yield* this.smallerThan(grid);
    for (let step = 0; step < grid.cells.length; step++) {
      const cursor = (grid.cursor + step) % grid.cells.length;
      const { value, context } = grid.cells[cursor];
      for (const simpler of this.cell.shrink(value, context)) {
        yield { ...grid, cells: grid.cells.map((cell, k) => (k === cursor ? simpler : cell)), cursor };
      }
    }
    if (grid.cursor !== 0) yield* this.smallerThan(grid);
  }

  private *smallerThan(grid: Shrinkable<Cell>): Generator<Shrinkable<Cell>> {
    const rowRuns = [...removableRuns(grid.nrows, this.rows.min)];
    if (this.cols !== 'square') {
      for (const run of rowRuns) yield without(grid, run, NONE);
      for (const run of removableRuns(grid.ncols, this.cols.min)) yield without(grid, NONE, run);
      return;
    }
    // The same rows and columns keep the diagonal in place. Different ones can free an entry that is off it.
    for (const run of rowRuns) yield without(grid, run, run);
    if (grid.nrows > this.rows.min) {
      for (let k = 1; k < grid.nrows; k++) {
        yield without(grid, [k, 1], [k - 1, 1]);
        yield without(grid, [k - 1, 1], [k, 1]);
      }
    }
  }
}
