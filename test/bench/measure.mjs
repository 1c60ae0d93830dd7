// Times one contender on one workload, in a process of its own, and prints the median seconds a call.
// A contender exports a function for each operation that it has. That takes the inputs and the workload, and returns
// `run`, which is timed, and `read`, which turns what `run` gave into plain arrays.
import { inputsFor } from './arrays.mjs';
import { medianSeconds } from './timing.mjs';
import { verify } from './verify.mjs';

const [name, workload] = [process.argv[2], JSON.parse(process.argv[3])];
const contender = await import(`./contenders/${name.replace(' js', '')}.mjs`);
if (name.endsWith(' js')) contender.setBackend('js');
const inputs = inputsFor(workload);
const { run, read, release } = contender[workload.op]?.(inputs, workload) ?? {};

// The last result is kept, so that the compiler cannot drop the work.
const kept = { result: null };

function runBatch(calls) {
  if (release) for (let k = 0; k < calls; k++) release(run());
  else for (let k = 0; k < calls; k++) kept.result = run();
}

if (run) {
  const start = performance.now();
  const first = run();
  const firstSeconds = (performance.now() - start) / 1000;
  verify(workload, inputs, read(first));
  // A call that takes seconds has warmed itself up.
  console.log(firstSeconds > 2 ? firstSeconds : medianSeconds(runBatch));
}
