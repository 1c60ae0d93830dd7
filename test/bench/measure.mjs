// Times one contender on one workload, in a process of its own, and prints the median seconds a call.
// A contender exports a function for each operation that it has. That takes the inputs and the workload, and returns
// `run`, which is timed, and `read`, which turns what `run` gave into plain arrays.
import { inputsFor } from './arrays.mjs';
import { verify } from './verify.mjs';

const WARM_UP_MS = 400;
const MEASURE_MS = 600;
const BATCH_MS = 10;

const [name, workload] = [process.argv[2], JSON.parse(process.argv[3])];
const contender = await import(`./contenders/${name.replace(' js', '')}.mjs`);
if (name.endsWith(' js')) contender.setBackend('js');
const inputs = inputsFor(workload);
const { run, read, release } = contender[workload.op]?.(inputs, workload) ?? {};

// The last result is kept, so that the compiler cannot drop the work.
const kept = { result: null };

function secondsEach(calls) {
  const start = performance.now();
  if (release) for (let k = 0; k < calls; k++) release(run());
  else for (let k = 0; k < calls; k++) kept.result = run();
  return (performance.now() - start) / 1000 / calls;
}

function samplesOver(milliseconds, least, calls) {
  const samples = [];
  for (const end = performance.now() + milliseconds; performance.now() < end || samples.length < least;) {
    samples.push(secondsEach(calls()));
  }
  return samples.sort((x, y) => x - y);
}

if (run) {
  const start = performance.now();
  const first = run();
  const firstSeconds = (performance.now() - start) / 1000;
  verify(workload, inputs, read(first));
  // A call that takes seconds has warmed itself up.
  if (firstSeconds > 2) console.log(firstSeconds);
  else {
    const batchFor = (seconds) => Math.ceil(BATCH_MS / 1000 / seconds);
    let calls = 1;
    samplesOver(WARM_UP_MS, 1, () => (calls = batchFor(secondsEach(calls))));
    const samples = samplesOver(MEASURE_MS, 3, () => calls);
    console.log(samples[samples.length >> 1]);
  }
}
