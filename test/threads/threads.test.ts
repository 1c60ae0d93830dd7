import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  backend,
  cholesky,
  expm,
  generalizedEigen,
  ldl,
  leastSquares,
  Matrix,
  qz,
  schur,
  solveSylvester,
  svd,
  symmetricEigen,
} from 'conformable';
import { sparseCholesky, sparseLu, SparseMatrix } from 'conformable/sparse';
import { startThreads, stopThreads } from 'conformable/threads';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { makeRotation } from '../../src/kernel/blas/rotation/givens.js';
import { Tape } from '../../src/kernel/blas/rotation/tape.js';
import { workerScript } from '../../src/kernel/generated/worker.js';
import * as arena from '../../src/kernel/machine/arena.js';
import { identity } from '../../src/kernel/machine/block.js';
import { patience, Pool } from '../../src/kernel/machine/threads/pool.js';
import { onBackend } from '../support/backends.js';
import { FLOAT_TYPES, randomMatrix, seeded } from '../support/random.js';

const bits = (m) => Buffer.from(m.asSlice().slice().buffer).toString('base64');
const square = randomMatrix(seeded(1), 400, 400);
const product = () => bits(square.mul(square));
const expected = product();
const scriptUrl = (prelude) => `data:text/javascript,${encodeURIComponent(prelude + workerScript)}`;

const bufferAfter = (compute) => arena.withScratch(() => (compute(), arena.heap.buffer));

const usualPatience = { ...patience };

// No test inherits the memory of the one before, which may have a low limit.
beforeEach(() => void vi.spyOn(WeakRef.prototype, 'deref').mockReturnValueOnce(undefined));
afterEach(async () => {
  await stopThreads();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  Object.assign(patience, usualPatience);
});

function products(dtype) {
  const random = seeded(2);
  const shapes = [
    [301, 270, 203],
    [1001, 67, 9],
    [7, 530, 999],
    [130, 3, 1030],
  ];
  return shapes.flatMap(([m, k, n]) => {
    const [a, b] = [randomMatrix(random, m, k, dtype), randomMatrix(random, k, n, dtype)];
    return [a.mul(b), a.adjoint().adMul(b)];
  });
}

function factorizations(dtype) {
  const random = seeded(3);
  const [a, b] = [0, 1].map(() => randomMatrix(random, 263, 263, dtype));
  const { q, s, t, z } = qz(a, b);
  const definite = a.adMul(a);
  return [
    q,
    s,
    t,
    z,
    schur(a).t,
    generalizedEigen(a, b).eigenvectors,
    a.solve(b),
    expm(a),
    cholesky(definite).l,
    ldl(a.add(a.adjoint())).l,
  ];
}

describe('the same bits', () => {
  async function expectSameBits(compute, routines) {
    const alone = compute().map(bits);
    const run = vi.spyOn(Pool.prototype, 'run');
    for (const count of [2, 3]) {
      await startThreads(count);
      run.mockClear();
      expect(compute().map((m, k) => bits(m) === alone[k])).not.toContain(false);
      expect(new Set(run.mock.calls.map(([routine]) => routine))).toEqual(new Set(routines));
    }
  }

  it.each(FLOAT_TYPES)('in %s products', (dtype) => expectSameBits(() => products(dtype), ['multiplyPanels']));
  it.each(['f64', 'c128'])('in %s factorizations', (dtype) =>
    expectSameBits(() => factorizations(dtype), ['multiplyPanels', 'replay']),
  );

  it('on the JavaScript back end, which leaves the workers idle', async () => {
    await startThreads(2);
    const run = vi.spyOn(Pool.prototype, 'run');
    expect(onBackend('js', product) === expected).toBe(true);
    expect(run).not.toHaveBeenCalled();
    expect(product() === expected).toBe(true);
    expect(run).toHaveBeenCalled();
  });

  it.each(['f32', 'c128'])('wherever a %s computation moves to the shared memory', async (dtype) => {
    const random = seeded(4);
    const [a, b] = [0, 1].map(() => randomMatrix(random, 34, 34, dtype));
    const definite = a.adMul(a);
    const sparse = SparseMatrix.fromDense(definite);
    const calls = [
      () => a.mul(b),
      () => a.inverse(),
      () => cholesky(definite).solve(b),
      () => ldl(a.add(a.adjoint())).solve(b),
      () => leastSquares(a, b),
      () => svd(a).u,
      () => symmetricEigen(definite).eigenvectors,
      () => generalizedEigen(a, b).eigenvectors,
      () => expm(a),
      () => solveSylvester(a, b, a),
      () => sparseCholesky(sparse).solve(b),
      () => sparseLu(sparse).solve(b),
    ];
    const alone = calls.map((call) => bits(call()));
    await startThreads(2);
    const room = arena.withScratch(() => -arena.reserve(0) + arena.heap.length);
    for (let taken = 0; taken < room; taken += 997) {
      const moved = calls.map((call) => arena.withScratch(() => (arena.reserve(taken), bits(call()))));
      expect(moved.map((result, k) => result === alone[k])).not.toContain(false);
    }
  });

  /** Starts threads on a memory that cannot grow past this many pages. */
  function startWithin(threads, maximum) {
    const { Memory } = WebAssembly;
    vi.spyOn(WebAssembly, 'Memory').mockImplementation(function (limits) {
      return new Memory(limits.shared ? { ...limits, maximum } : limits);
    });
    return startThreads(threads);
  }

  it('when the shared memory runs out in the middle of a call', async () => {
    const [a, b] = [0, 1].map((seed) => randomMatrix(seeded(seed), 255, 255));
    const alone = bits(qz(a, b).z);
    await startWithin(2, 40);
    expect(arena.withScratch(() => [bits(qz(a, b).z) === alone, arena.isPlain()])).toEqual([true, true]);
    expect(backend()).toBe('simd');
  });

  it('when it has room for the strip of one thread, but not of all', async () => {
    const replayed = () =>
      arena.withScratch(() => {
        arena.release(arena.reserve(120_000));
        const [a, tape] = [identity(300, 300, 1), new Tape(600)];
        for (let k = 0; k < 598; k++) tape.rotate(k % 299, makeRotation(3, 4));
        const wasPlain = arena.isPlain();
        tape.replay(a);
        return [wasPlain, arena.isPlain(), arena.heap.slice(a.at, a.index(0, 300)).join()];
      });
    const [, , alone] = replayed();
    await startWithin(8, 16);
    expect(replayed()).toEqual([false, true, alone]);
  });
});

describe('starting and stopping', () => {
  it('lets the shared memory go, and starts again', async () => {
    for (let round = 0; round < 2; round++) {
      await startThreads(2);
      expect(bufferAfter(product)).toBeInstanceOf(SharedArrayBuffer);
      await stopThreads();
      expect([arena.shared, arena.memory]).toEqual([undefined, undefined]);
      expect(product() === expected).toBe(true);
      expect(bufferAfter(product)).toBeInstanceOf(ArrayBuffer);
    }
  });

  it('uses a memory again that has not been collected yet', async () => {
    await startThreads(2);
    const { memory } = arena.shared;
    await stopThreads();
    await startThreads(3);
    expect(arena.shared.memory).toBe(memory);
    expect(product() === expected).toBe(true);
  });

  it('binds the routines once, however often the stack moves', async () => {
    await startThreads(2);
    const small = square.view(0, 0, 40, 40);
    const turn = () => [product(), small.mul(small), arena.withScratch(() => arena.reserve(5e6))];
    turn();
    const instance = vi.spyOn(WebAssembly, 'Instance');
    turn();
    expect(instance).not.toHaveBeenCalled();
  });

  it.each([2, 20])('keeps a small product out of the memory that %i threads share', async (threads) => {
    await startThreads(threads);
    const small = square.view(0, 0, 40, 40);
    product();
    expect(bufferAfter(() => small.mul(small))).toBeInstanceOf(ArrayBuffer);
  });

  it('gives results that own their memory', async () => {
    await startThreads(2);
    expect(square.mul(square).asSlice().buffer).toBeInstanceOf(ArrayBuffer);
  });

  it('takes calls in their order, even if none is awaited', async () => {
    await Promise.all([startThreads(2), stopThreads(), startThreads(4), startThreads(3)]);
    expect(arena.shared.threads).toBe(3);
    await Promise.all([startThreads(2), stopThreads()]);
    expect(arena.shared).toBeUndefined();
  });

  it('starts no worker for one thread', async () => {
    await startThreads(2);
    await startThreads(1);
    expect(arena.shared).toBeUndefined();
  });

  it.each([
    [[0], RangeError, 'a whole number from 1 to 256, not 0'],
    [[2.5], RangeError, 'not 2.5'],
    [[NaN], RangeError, 'not NaN'],
    [[1e6], RangeError, 'not 1000000'],
    [['2'], TypeError, "expected a number of threads, got '2'"],
    [[{ workerUrl: 'a.js' }], TypeError, 'options come second'],
    [[2, 'a.js'], TypeError, 'call startThreads(…, { workerUrl })'],
    [[2, { workerUrl: 3 }], TypeError, 'workerUrl must be an address'],
  ])('refuses %j, and leaves running threads alone', async (args, type, text) => {
    await startThreads(2);
    const error = await startThreads(...args).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(type);
    expect(error.message).toContain(text);
    expect(arena.shared.threads).toBe(2);
  });
});

describe('a host that cannot run threads', () => {
  async function expectRefusal(text, options) {
    await expect(startThreads(2, options)).rejects.toThrow(text);
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
    expect(arena.shared).toBeUndefined();
    expect(product() === expected).toBe(true);
    await startThreads(2);
    expect(product() === expected).toBe(true);
  }

  it('is told the headers that isolate a page', () => {
    vi.stubGlobal('crossOriginIsolated', false);
    return expectRefusal('Cross-Origin-Embedder-Policy: require-corp');
  });

  it('is told which Node has workers', () => {
    vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    return expectRefusal('version 20.16 or later');
  });

  it('is told when it has no room for the memory', () => {
    vi.spyOn(WebAssembly, 'Memory').mockImplementation(function () {
      throw new RangeError('could not allocate memory');
    });
    return expectRefusal('no room for a shared memory');
  });

  it('is told of a script that is missing', () =>
    expectRefusal(/did not start \(Cannot find.*is conformable\/worker.js/s, {
      workerUrl: new URL('missing.js', import.meta.url),
    }));

  it('is told of a script that ends', () =>
    expectRefusal('(the worker ended)', { workerUrl: 'data:text/javascript,' }));

  it('is told of a script that never answers', async () => {
    patience.forStart = 300;
    const refusal = startThreads(2, { workerUrl: 'data:text/javascript,setInterval(() => {}, 1000)' });
    await expect(refusal).rejects.toThrow('(it did not answer)');
  });
});

describe('a worker that dies', () => {
  it('between calls changes no answer, and later calls run on one thread', async () => {
    const [[worker]] = await Promise.all([once(process, 'worker'), startThreads(3)]);
    await worker.terminate();
    expect(arena.shared).toBeUndefined();
    expect(product() === expected).toBe(true);
  });

  /** A worker that does this before each task of a product, but for the first few. */
  const withProduct = (statement) =>
    scriptUrl(`
      const { Instance } = WebAssembly;
      let tasks = 0;
      WebAssembly.Instance = function (...args) {
        const { exports } = new Instance(...args);
        return { exports: { ...exports, multiplyPanels: (...call) => { if (++tasks > 5) { ${statement}; } exports.multiplyPanels(...call); } } };
      };`);

  /** Multiplies until the worker has claimed enough tasks. The product is so tall that it is found in several strips. */
  function multiplyInto(out) {
    for (let round = 0; round < 1000; round++) {
      out.fill(7);
      Matrix.fromElement(out.nrows, 64, 1).mulTo(Matrix.identity(64), out);
      expect([out.min(), out.max()]).toEqual([1, 1]);
    }
  }

  it.each([
    ['ends', 'process.exit()'],
    ['throws', 'throw new Error()'],
    ['wakes too late', 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400)'],
  ])('and %s in its task makes that call throw, with its destination untouched', async (_, statement) => {
    patience.forTask = 200;
    await startThreads(2, { workerUrl: withProduct(statement) });
    const { memory } = arena.shared;
    const out = Matrix.zeros(20_000, 64);
    expect(() => multiplyInto(out)).toThrow('a worker died in the middle of its task; later calls run on one thread');
    expect([out.min(), out.max(), arena.shared]).toEqual([7, 7, undefined]);
    for (let round = 0; round < 5; round++) expect(product() === (await sleep(60, expected))).toBe(true);
    await startThreads(2);
    expect(arena.shared.memory).not.toBe(memory);
    expect(product() === expected).toBe(true);
  });

  it('is not suspected because the process was suspended', async () => {
    await startThreads(2, {
      workerUrl: withProduct('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)'),
    });
    const now = performance.now.bind(performance);
    // An hour passes during the first wait for the worker.
    let looks = 0;
    vi.stubGlobal('performance', { now: () => now() + (++looks > 1000 ? 3_600_000 : 0) });
    for (let round = 0; round < 20; round++) expect(product() === expected).toBe(true);
    expect(looks).toBeGreaterThan(1000);
  });
});
