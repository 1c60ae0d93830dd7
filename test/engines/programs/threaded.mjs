// Compares large problems on one thread and on three, and gives their digest. The workers are left running.
import { Matrix, qz } from 'conformable';
import { startThreads } from 'conformable/threads';

function digest() {
  let seed = 1;
  const random = (dtype) =>
    Matrix.fromFn(260, 260, () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5, dtype);
  const products = ['f64', 'f32', 'c128', 'c64'].map((dtype) => random(dtype).mul(random(dtype)));
  const { q, s, t, z } = qz(random('f64'), random('f64'));
  let hash = 0;
  for (const m of [...products, q, s, t, z]) {
    for (const word of new Int32Array(m.asSlice().buffer)) hash = (Math.imul(hash, 31) + word) | 0;
  }
  return hash;
}

export async function threaded(options) {
  const alone = digest();
  const refusal = await startThreads(3, options).catch((error) => error.message);
  // The caller wakes the workers for each job.
  const { notify } = Atomics;
  let jobs = 0;
  Atomics.notify = (...args) => (jobs++, notify(...args));
  const shared = digest();
  Atomics.notify = notify;
  return { alone, shared, hadJobs: jobs > 0, refusal: refusal ?? null };
}
