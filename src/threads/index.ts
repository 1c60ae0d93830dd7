import { checkNamedOptions } from '../checks/arguments.js';
import { describe } from '../checks/values.js';
import { gemmBinary } from '../kernel/generated/binaries.js';
import { canStartWorkers, coreCount } from '../kernel/machine/threads/hosts.js';
import { Pool, sharedModule } from '../kernel/machine/threads/pool.js';

/** More than any problem that fits in memory can keep busy. It keeps a slip from starting thousands of workers. */
const MAX_THREADS = 256;

let pool: Pool | undefined;
/** The latest start or stop. Each waits for the one before, so they take effect in the order of the calls. */
let latest: Promise<unknown> = Promise.resolve();

function inTurn(change: () => Promise<void>): Promise<void> {
  const result = latest.then(change);
  latest = result.catch(() => undefined);
  return result;
}

async function stopPool(): Promise<void> {
  await pool?.stop();
  pool = undefined;
}

/** What keeps this host from running threads, and what to change. */
function obstacle(): string | undefined {
  if (typeof SharedArrayBuffer !== 'function' || globalThis.crossOriginIsolated === false) {
    return (
      'this host does not share memory; serve the page with the headers ' +
      '"Cross-Origin-Opener-Policy: same-origin" and "Cross-Origin-Embedder-Policy: require-corp"'
    );
  }
  if (!sharedModule(gemmBinary)) {
    return "this host does not allow WebAssembly with SIMD and threads; in a page, add 'wasm-unsafe-eval' to script-src";
  }
  return canStartWorkers() ? undefined : 'this host has no workers; in Node, use version 20.16 or later';
}

async function startPool(count: number, workerUrl: string | undefined): Promise<void> {
  await stopPool();
  if (count === 1) return;
  const reason = obstacle();
  if (reason) throw new Error(`startThreads: ${reason}`);
  try {
    pool = new Pool(count);
  } catch (cause) {
    throw new Error('startThreads: this host has no room for a shared memory; raise its limit on virtual memory', {
      cause,
    });
  }
  try {
    await pool.start(workerUrl);
  } catch (cause) {
    await stopPool();
    const advice = workerUrl
      ? `check that ${workerUrl} is conformable/worker.js, from the page's own origin`
      : 'where a policy forbids the built-in script, serve conformable/worker.js and pass its address as { workerUrl }';
    throw new Error(`startThreads: a worker did not start (${(cause as Error).message}); ${advice}`, { cause });
  }
}

/**
 * Starts workers. From then on the ordinary calls share large products, and the factorizations built on them, among
 * `count` threads. The calls stay synchronous, and their results are the same to the bit. Threads that are already
 * running are stopped first.
 *
 * If the host cannot share memory or start a worker, the promise is rejected with what to change, and the library goes on
 * with one thread.
 *
 * @param count - The number of threads, the caller's included. By default each core has one.
 * @param options - `workerUrl` is the address of `conformable/worker.js`, for a page whose policy forbids `blob:` workers.
 * @example
 * ```ts
 * import { Matrix } from 'conformable';
 * import { startThreads, stopThreads } from 'conformable/threads';
 *
 * await startThreads(2);
 * const ones = Matrix.fromFn(500, 500, () => 1);
 * ones.mul(ones).get(0, 0); // => 500
 * await stopThreads();
 * ```
 */
export async function startThreads(
  count?: number,
  options: { readonly workerUrl?: string | { readonly href: string } | undefined } = {},
): Promise<void> {
  if (count !== undefined && typeof count !== 'number') {
    throw new TypeError(`startThreads: expected a number of threads, got ${describe(count)}; options come second`);
  }
  const threads = count ?? Math.min(coreCount(), MAX_THREADS);
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
    throw new RangeError(
      `startThreads: the number of threads must be a whole number from 1 to ${MAX_THREADS}, not ${count}`,
    );
  }
  checkNamedOptions('startThreads', options, '{ workerUrl }');
  const { workerUrl } = options;
  const url = typeof workerUrl === 'string' ? workerUrl : workerUrl?.href;
  if (workerUrl !== undefined && !url) {
    throw new TypeError(`startThreads: workerUrl must be an address, not ${describe(workerUrl)}`);
  }
  return inTurn(() => startPool(threads, url));
}

/**
 * Ends the workers and lets the shared memory go. It does nothing if none are running, and they may be started again.
 *
 * @example
 * ```ts
 * import { stopThreads } from 'conformable/threads';
 *
 * await stopThreads(); // => undefined
 * ```
 */
export function stopThreads(): Promise<void> {
  return inTurn(stopPool);
}
