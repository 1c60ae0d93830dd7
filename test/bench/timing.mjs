const WARM_UP_MS = 400;
const MEASURE_MS = 600;
const BATCH_MS = 10;

/** The median seconds for one call, after a warm-up. `runBatch` makes the given number of calls. */
export function medianSeconds(runBatch) {
  const secondsEach = (calls) => {
    const start = performance.now();
    runBatch(calls);
    return (performance.now() - start) / 1000 / calls;
  };
  let calls = 1;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) {
    calls = Math.ceil(BATCH_MS / 1000 / secondsEach(calls));
  }
  const samples = [];
  for (const end = performance.now() + MEASURE_MS; performance.now() < end || samples.length < 3;) {
    samples.push(secondsEach(calls));
  }
  return samples.sort((x, y) => x - y)[samples.length >> 1];
}
