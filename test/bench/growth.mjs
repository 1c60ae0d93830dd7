// How time and memory grow with size and with use, and what the first product costs.
// Every figure comes from a fresh process, which runs start.mjs, or this file again with the name of a probe.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { inputsFor } from './arrays.mjs';
import { ratioText, timeText } from './report.mjs';

const OPERATIONS = ['mul', 'solve', 'cholesky', 'qr', 'svd', 'symmetricEigen', 'eigen', 'qz'];
const SIZES = [100, 1000];
const MEASURE_SECONDS = 1.5;
const STARTS = 15;

const now = () => performance.now() / 1000;
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

async function prepare(op, size) {
  const workload = { op, m: size, k: size, n: op === 'solve' ? 1 : size, dtype: 'f64' };
  const contender = await import('./contenders/conformable.mjs');
  return contender[op](inputsFor(workload), workload).run;
}

/** Buffers are freed on another thread, a little after they are collected. */
async function settledMemory() {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc();
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return process.memoryUsage.rss();
}

/** On Linux `maxRSS` starts from the size of the parent process, so there the peak is read from the kernel's own account. */
function peakBytes() {
  if (process.platform !== 'linux') return 1024 * process.resourceUsage().maxRSS;
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

const probes = {
  /** The best time for a call, and how far the first call raises resident memory. */
  async cost(op, size) {
    const run = await prepare(op, size);
    const before = process.memoryUsage.rss();
    let seconds = Infinity;
    let bytes;
    for (const end = now() + MEASURE_SECONDS; now() < end;) {
      const start = now();
      run();
      seconds = Math.min(seconds, now() - start);
      bytes ??= peakBytes() - before;
    }
    return { seconds, bytes };
  },

  /** Resident memory around `calls` operations. As many go before them, so that the engine's heap and code have settled. */
  async wear(size, calls) {
    const runs = await Promise.all(OPERATIONS.map((op) => prepare(op, size)));
    const readings = [];
    for (let pass = 0; pass < 2; pass++) {
      for (let k = 0; k < calls; k++) runs[k % runs.length]();
      readings.push(await settledMemory());
    }
    return readings;
  },
};

const script = fileURLToPath(import.meta.url);
const starter = fileURLToPath(new URL('start.mjs', import.meta.url));

const node = (...args) => JSON.parse(execFileSync(process.execPath, args));
const probe = (...request) => node('--expose-gc', script, JSON.stringify(request));

export function* growth() {
  yield ['Operation', ...['Time', 'Peak memory'].flatMap((name) => [...SIZES.map((n) => `${name}, ${n}`), 'Ratio'])];
  for (const op of OPERATIONS) {
    const [small, large] = SIZES.map((size) => probe('cost', op, size));
    const compare = (key, text) => [text(small[key]), text(large[key]), ratioText(large[key] / small[key], 0)];
    yield [op, ...compare('seconds', timeText), ...compare('bytes', megabytes)];
  }
}

export function* wear() {
  yield ['Those operations in turn', 'Resident before', 'Resident after'];
  yield ['A million, 4×4', ...probe('wear', 4, 1e6).map(megabytes)];
  yield ['A thousand, 128×128', ...probe('wear', 128, 1000).map(megabytes)];
}

export function* startup() {
  yield ['Import and first product', `Median of ${STARTS}`];
  for (const [name, size] of Object.entries({ '4×4': 4, '32×32, which starts WebAssembly': 32 })) {
    const seconds = Array.from({ length: STARTS }, () => node(starter, String(size))).sort((x, y) => x - y)[
      STARTS >> 1
    ];
    yield [name, timeText(seconds)];
  }
}

if (process.argv[1] === script) {
  const [name, ...parameters] = JSON.parse(process.argv[2]);
  console.log(JSON.stringify(await probes[name](...parameters)));
}
