import { backend, setBackend } from 'conformable';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import * as arena from '../../src/kernel/machine/arena.js';
import { onBackend } from '../support/backends.js';
import { randomMatrix, seeded } from '../support/random.js';

const a = randomMatrix(seeded(1), 150, 150, 'c128');
const small = randomMatrix(seeded(2), 20, 20);
const compute = (m) => Buffer.from(m.mul(m).solve(m).asSlice().buffer).toString('base64');
const [expected, expectedSmall] = onBackend('js', () => [compute(a), compute(small)]);

/** Makes WebAssembly memory refuse to grow past this many pages, as an engine does at its limit. */
function limitPages(maximum) {
  const { Memory } = WebAssembly;
  return vi.spyOn(WebAssembly, 'Memory').mockImplementation(function ({ initial }) {
    if (maximum < 0) throw new RangeError('could not allocate memory');
    return new Memory({ initial, maximum });
  });
}

beforeEach(() => setBackend('simd'));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  setBackend('simd');
});

describe('the stack', () => {
  it('aligns each allocation, and keeps earlier ones as it grows', () => {
    arena.withScratch(() => {
      const first = arena.reserve(3);
      arena.heap.set([1, 2, 3], first);
      expect(arena.reserve(100_001)).toBe(first + 4);
      expect([...arena.heap.subarray(first, first + 3)]).toEqual([1, 2, 3]);
      expect(arena.singles.buffer).toBe(arena.heap.buffer);
    });
  });

  it('frees what a computation took, even if it throws', () => {
    const top = () => arena.withScratch(() => arena.reserve(1));
    const before = top();
    expect(() => arena.withScratch(() => arena.reserve(10) && arena.reserve(2 ** 50))).toThrow(RangeError);
    expect(top()).toBe(before);
    expect(arena.memory).toBeDefined();
  });

  it('keeps a small arena and lets a large one go, but only once the outermost computation ends', () => {
    arena.withScratch(() => arena.reserve(1000));
    expect(arena.heap.length).toBeGreaterThan(1000);
    arena.withScratch(() => {
      arena.withScratch(() => arena.reserve(5e6));
      expect(arena.heap.length).toBeGreaterThan(5e6);
    });
    expect([arena.heap.length, arena.memory]).toEqual([0, undefined]);
  });
});

describe('when WebAssembly memory cannot grow', () => {
  it.each([1, 4, 8, 12, 17, 24])(
    'a call that outgrows %i pages gives the same bits, and the next uses SIMD',
    (pages) => {
      limitPages(pages);
      expect(compute(a)).toEqual(expected);
      arena.withScratch(() => arena.reserve(10));
      expect(arena.memory).toBeDefined();
      expect(backend()).toBe('simd');
      expect(compute(small)).toEqual(expectedSmall);
    },
  );

  it('a host with none at all is asked once, and backend() says so', () => {
    const constructor = limitPages(-1);
    expect([compute(small), compute(a), compute(small)]).toEqual([expectedSmall, expected, expectedSmall]);
    expect(constructor).toHaveBeenCalledTimes(1);
    expect(backend()).toBe('js');
  });

  it('a call throws RangeError if plain memory is short too, and the next call works', () => {
    limitPages(4);
    const refuseLarge = (target, args) => {
      if (args[0] > 4 * 8192 && args[0] % 8192 === 0) throw new RangeError('Array buffer allocation failed');
      return new target(...args);
    };
    vi.stubGlobal('Float64Array', new Proxy(Float64Array, { construct: refuseLarge }));
    expect(() => compute(a)).toThrow(RangeError);
    expect(compute(small)).toEqual(expectedSmall);
    vi.unstubAllGlobals();
    expect(compute(a)).toEqual(expected);
  });
});

it('setBackend refuses an unknown name and changes nothing', () => {
  expect(() => setBackend('gpu')).toThrow(new RangeError("setBackend: gpu is not 'simd' or 'js'"));
  expect(backend()).toBe('simd');
});

it('detaches no buffer for a computation of a few megabytes', () => {
  const { buffer } = arena.withScratch(() => arena.reserve(1) && arena.heap);
  compute(a);
  expect(arena.heap.buffer).toBe(buffer);
});
