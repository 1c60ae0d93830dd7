// Cuts a call of a SIMD routine into tasks that own disjoint entries. Each entry sees the same arithmetic wherever the
// cuts fall, so the number of threads never changes a bit. ../twins documents the parameters.
import { isPlain, release, reserve } from '../arena.js';
import { RECORD, replay, STRIP_HEIGHT } from '../twins/tape.js';
import type { Routine, ROUTINES } from './board.js';

/** The multiplications in the smallest task that repays being handed over. */
const GRAIN = 2 ** 17;

/** Several tasks for each thread let the others make up for one that is slow. */
export const TASKS_PER_THREAD = 8;

export interface Team {
  readonly threads: number;
  /** Calls the routine with each list of parameters, on any threads. Each thread has `scratch` doubles at the last parameter. */
  run(routine: (typeof ROUTINES)[number], calls: readonly (readonly number[])[], scratch: number): void;
}

/** Cuts a length into pieces, each a multiple of `unit` but the last, and gives the call for each. */
function cut(
  team: Team,
  work: number,
  length: number,
  unit: number,
  call: (from: number, count: number) => number[],
): number[][] {
  const pieces = Math.min(TASKS_PER_THREAD * team.threads, Math.floor(work / GRAIN));
  const step = unit * Math.ceil(length / unit / pieces);
  const calls = [];
  for (let from = 0; from < length; from += step) calls.push(call(from, Math.min(step, length - from)));
  return calls;
}

/** The product, cut along the longer side of C. */
export function sharedProduct(team: Team, alone: Routine): Routine {
  return (single, rows, columns, depth, alpha, panels, panelStep, b, step, pairStep, bStep, c, cStep) => {
    const work = rows * columns * depth;
    if (work < 2 * GRAIN)
      return alone(single, rows, columns, depth, alpha, panels, panelStep, b, step, pairStep, bStep, c, cStep);
    const height = single ? 8 : 4;
    // prettier-ignore
    const part = (i: number, j: number, m: number, n: number): number[] => [
      single, m, n, depth, alpha, panels + (i / height) * panelStep, panelStep,
      b + j * bStep, step, pairStep, bStep, c + i + j * cStep, cStep,
    ];
    const calls =
      columns >= rows
        ? cut(team, work, columns, 4, (j, n) => part(0, j, rows, n))
        : cut(team, work, rows, height, (i, m) => part(i, 0, m, columns));
    team.run('multiplyPanels', calls, 0);
  };
}

/** The replay of a tape, cut between strips. */
export function sharedReplay(team: Team, alone: Routine): Routine {
  return (tape, end, imSign, a, rows, rowStep, colStep, first, columns, strip) => {
    const width = imSign ? 2 : 1;
    // A rotation takes four multiplications for each real entry.
    const work = 4 * rows * width * ((end - tape) / RECORD);
    if (work < 2 * GRAIN || rows * width <= STRIP_HEIGHT)
      return alone(tape, end, imSign, a, rows, rowStep, colStep, first, columns, strip);
    const strips = reserve(team.threads * STRIP_HEIGHT * columns);
    const part = (i: number, m: number): number[] => [
      tape,
      end,
      imSign,
      a + i * rowStep,
      m,
      rowStep,
      colStep,
      first,
      columns,
      strips,
    ];
    // A tape with one transform to a column streams down the columns, which is fastest in one tall piece for each thread.
    const share = end - tape <= columns * RECORD ? Math.min(work, team.threads * GRAIN) : work;
    // The strips may have been too much for the shared memory.
    if (isPlain()) replay(tape, end, imSign, a, rows, rowStep, colStep);
    else team.run('replay', cut(team, share, rows, STRIP_HEIGHT / width, part), STRIP_HEIGHT * columns);
    release(strips);
  };
}
