// Large eigenproblems on one thread and on every core, beside SciPy on one thread where python3 has it.
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { eigen, expm, generalizedEigen, matrix, qz, schur } from '../../dist/index.js';
import { writeNpy } from '../../dist/io.js';
import { startThreads, stopThreads } from '../../dist/threads.js';
import { randomArray, toRows } from './arrays.mjs';
import { ratioText, timeText } from './report.mjs';

/** Each has its size, our call with every factor that SciPy forms, and SciPy's. */
const WORKLOADS = {
  mul: [1000, (a, b) => a.mul(b), 'a @ b'],
  expm: [600, (a) => expm(a), 'linalg.expm(a)'],
  schur: [1000, (a) => (({ q, t }) => [q, t])(schur(a)), 'linalg.schur(a)'],
  eigen: [1000, (a) => eigen(a).eigenvectors, 'linalg.eig(a)'],
  qz: [1000, (a, b) => (({ q, s, t, z }) => [q, s, t, z])(qz(a, b)), 'linalg.qz(a, b)'],
  generalizedEigen: [1000, (a, b) => generalizedEigen(a, b).eigenvectors, 'linalg.eig(a, b)'],
};

function secondsOf(run) {
  const start = performance.now();
  run();
  return (performance.now() - start) / 1000;
}

export const hasScipy = () => spawnSync('python3', ['-c', 'import scipy.linalg']).status === 0;

/** Gives NaN if SciPy is not there. */
function scipySeconds(call, a, b) {
  const program = `
import io, sys, time, numpy, scipy.linalg as linalg
files = io.BytesIO(sys.stdin.buffer.read())
a, b = numpy.load(files), numpy.load(files)
start = time.perf_counter()
${call}
print(time.perf_counter() - start)`;
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' };
  const { status, stdout } = spawnSync('python3', ['-c', program], {
    env,
    input: Buffer.concat([a, b].map((m) => writeNpy(m))),
  });
  return status === 0 ? Number(stdout) : NaN;
}

export async function* large({ only, rounds }) {
  yield ['Workload', 'One thread', `${availableParallelism()} threads`, 'SciPy', 'Ratio, one thread'];
  for (const [name, [n, ours, theirs]] of Object.entries(WORKLOADS)) {
    if (!name.includes(only)) continue;
    const [a, b] = [0, 1].map(() => matrix(toRows(randomArray(n, n))));
    let [alone, shared, scipy] = [Infinity, Infinity, Infinity];
    for (let round = 0; round < rounds; round++) {
      alone = Math.min(
        alone,
        secondsOf(() => ours(a, b)),
      );
      await startThreads();
      // The first call touches the pages of the new memory.
      a.mul(b);
      shared = Math.min(
        shared,
        secondsOf(() => ours(a, b)),
      );
      await stopThreads();
      scipy = Math.min(scipy, scipySeconds(theirs, a, b));
    }
    yield [`${name}, ${n}`, ...[alone, shared, scipy].map(timeText), ratioText(scipy / alone)];
  }
}
