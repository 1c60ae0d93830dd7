// The arithmetic of 3-vectors in double precision, unrolled. A loop's setup takes as long as its three steps, and with none
// V8 allocates a result in one piece. The sums run as in the loops, so the bits are the same.
import { Dense } from '../storage/dense.js';
import { ownedLayout } from '../storage/layout.js';
import { Memory } from '../storage/memory.js';
import type { Packed } from '../storage/packed.js';
import { areSquaresInRange } from './summation.js';

const LAYOUT = /* @__PURE__ */ ownedLayout('f64', 3, 1);

/** Whether a value is an owned `'f64'` column of 3 in a plain array, which leaves nothing to check. */
export function isVector3(m: Dense): m is Packed {
  return m?.layout === LAYOUT && m.memory.kind === 'plain';
}

/** The array starts from a fraction, as in `plainData`, so that it holds raw doubles even if these are whole. */
function triple(x: number, y: number, z: number): number[] {
  const entries = [0.5, 0, 0];
  entries[0] = x;
  entries[1] = y;
  entries[2] = z;
  return entries;
}

function vector3(x: number, y: number, z: number): Dense {
  return new Dense(LAYOUT, new Memory(triple(x, y, z), 'plain'));
}

export function add3(a: Packed, b: Packed): Dense {
  const x = a.memory.data;
  const y = b.memory.data;
  return vector3(x[0] + y[0], x[1] + y[1], x[2] + y[2]);
}

export function sub3(a: Packed, b: Packed): Dense {
  const x = a.memory.data;
  const y = b.memory.data;
  return vector3(x[0] - y[0], x[1] - y[1], x[2] - y[2]);
}

export function scale3(a: Packed, factor: number): Dense {
  const x = a.memory.data;
  return vector3(x[0] * factor, x[1] * factor, x[2] * factor);
}

export function dot3(a: Packed, b: Packed): number {
  const x = a.memory.data;
  const y = b.memory.data;
  return 0 + x[0] * y[0] + x[1] * y[1] + x[2] * y[2];
}

export function crossPacked(x: number[], y: number[]): number[] {
  return triple(x[1] * y[2] - x[2] * y[1], x[2] * y[0] - x[0] * y[2], x[0] * y[1] - x[1] * y[0]);
}

export function cross3(a: Packed, b: Packed): Dense {
  return new Dense(LAYOUT, new Memory(crossPacked(a.memory.data, b.memory.data), 'plain'));
}

/** The unit vector, unless the squares leave the range. */
export function normalize3(v: Packed): Dense | undefined {
  const x = v.memory.data;
  const squares = dot3(v, v);
  const norm = Math.sqrt(squares);
  return areSquaresInRange(squares) ? vector3(x[0] / norm, x[1] / norm, x[2] / norm) : undefined;
}
