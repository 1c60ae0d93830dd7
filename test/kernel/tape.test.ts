import { describe, expect, it } from 'vitest';
import { makeRotation, rotateColumns } from '../../src/kernel/blas/rotation/givens.js';
import { Tape } from '../../src/kernel/blas/rotation/tape.js';
import * as arena from '../../src/kernel/machine/arena.js';
import { reserveBlock } from '../../src/kernel/machine/block.js';
import { planeRoutines } from '../../src/kernel/machine/plane-routines.js';
import { STRIP_HEIGHT } from '../../src/kernel/machine/twins/tape.js';
import { onBackend } from '../support/backends.js';
import { seeded } from '../support/random.js';

/** Applies transforms to a part of a block, at once or by a tape, and gives every double of the whole block. */
function transformed({ rows, cols, width, isAdjoint, count, inRuns }, byTape) {
  return arena.withScratch(() => {
    const random = seeded(rows + 100 * cols);
    const whole = isAdjoint ? reserveBlock(cols + 2, rows + 2, width) : reserveBlock(rows + 2, cols + 2, width);
    const end = whole.index(0, whole.cols);
    for (let at = whole.at; at < end; at++) arena.heap[at] = random() - 0.5;
    const a = (isAdjoint ? whole.adjoint() : whole).part(1, 1, rows, cols);
    const tape = new Tape(count);
    const h = arena.reserve(3);
    // In a run, each rotation is one column to the left of the one before.
    const breaks = inRuns ? 0.05 : 1;
    for (let step = 0, k = 0; step < count; step++) {
      k = k === 0 || random() < breaks ? Math.floor(random() * (cols - 1)) : k - 1;
      if (width === 1 && k + 2 < cols && random() < breaks / 2) {
        const reflector = [random(), random(), random()];
        arena.heap.set(reflector, h);
        if (byTape) tape.reflect(k, h);
        else planeRoutines().reflect(rows, a.index(0, k), a.colStep, a.rowStep, ...reflector);
        continue;
      }
      const g = makeRotation(random(), random() - 0.5, 0, width === 2 ? random() : 0);
      if (byTape) tape.rotate(k, g);
      else rotateColumns(a, k, k + 1, g);
    }
    // Beyond the strip lies a guard, which is part of the result.
    const guard = arena.reserve(4 * STRIP_HEIGHT + STRIP_HEIGHT * cols) + STRIP_HEIGHT * cols;
    arena.heap.fill(7, guard, guard + 4 * STRIP_HEIGHT);
    arena.release(guard - STRIP_HEIGHT * cols);
    tape.replay(a);
    const parts = [arena.heap.slice(whole.at, end), arena.heap.slice(guard, guard + 4 * STRIP_HEIGHT)];
    return parts.map(({ buffer }) => Buffer.from(buffer).toString('base64'));
  });
}

describe.each(['simd', 'js'])('on %s', (name) => {
  it.each([1, 2])('a tape of width %i gives the bits of its transforms, and writes nothing else', (width) => {
    for (const rows of [0, 1, 2, 8, 10, 15, 16, 17, 32, 33, 70]) {
      for (const cols of [2, 3, 4, 9, 40]) {
        for (const count of [0, 1, cols - 1, 5 * cols]) {
          for (const [isAdjoint, inRuns] of [
            [false, false],
            [false, true],
            [true, false],
            [true, true],
          ]) {
            const shape = { rows, cols, width, isAdjoint, count, inRuns };
            const [found, wanted] = [true, false].map((byTape) => onBackend(name, () => transformed(shape, byTape)));
            expect(found, JSON.stringify(shape)).toEqual(wanted);
          }
        }
      }
    }
  });
});
