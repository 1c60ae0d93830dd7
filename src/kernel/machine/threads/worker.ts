// The whole life of a worker. build.mjs bundles this file into one script.
import { CLOSED, type Seat, takeSeat, UNCLAIMED } from './board.js';
import { nodeModule } from './node.js';

/** A worker looks for the next job this many times before it sleeps, since waking takes longer than a small task. */
const LOOKS = 100_000;

const port = nodeModule('node:worker_threads')?.parentPort ?? self;

port.onmessage = ({ data: seat }: MessageEvent<Seat>): void => {
  const { counters } = seat;
  const runTasks = takeSeat(seat);
  port.postMessage('ready');
  while (Atomics.load(counters, UNCLAIMED) !== CLOSED) {
    runTasks();
    let looks = 0;
    while (looks < LOOKS && Atomics.load(counters, UNCLAIMED) === 0) looks++;
    Atomics.wait(counters, UNCLAIMED, 0);
  }
};
