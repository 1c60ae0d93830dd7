// V8 compiles a loop for the kinds of array that it has met, and one that has met several is far slower. So
// build.mjs makes a copy of the loops for each kind.
import * as entrywise from '../../generated/entrywise.js';
import * as reductions from '../../generated/reductions.js';
import type { Numbers } from './strided.js';

const plain = { entrywise: entrywise.plain, reductions: reductions.plain };
const doubles = { entrywise: entrywise.doubles, reductions: reductions.doubles };
const singles = { entrywise: entrywise.singles, reductions: reductions.singles };
const mixed = { entrywise: entrywise.mixed, reductions: reductions.mixed };

/** The copy for these arrays. Integers, and arrays of differing kinds, share one. */
export function loopsFor(x: Numbers, y: Numbers = x, z: Numbers = x): typeof plain {
  if (Array.isArray(x)) return Array.isArray(y) && Array.isArray(z) ? plain : mixed;
  if (x instanceof Float64Array) return y instanceof Float64Array && z instanceof Float64Array ? doubles : mixed;
  return x instanceof Float32Array && y instanceof Float32Array && z instanceof Float32Array ? singles : mixed;
}
