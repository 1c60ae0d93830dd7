// Inverts a matrix in a worker. Its entries move there and back with no copy.
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { Matrix, matrix } from 'conformable';

/** Gives the matrix away: it must not be used afterwards. To keep it, send a clone. */
function send(port, m) {
  const data = m.asSlice();
  port.postMessage({ nrows: m.nrows, ncols: m.ncols, data, dtype: m.dtype }, [data.buffer]);
}

function receive({ nrows, ncols, data, dtype }) {
  return Matrix.wrap(nrows, ncols, data, dtype);
}

if (isMainThread) {
  const worker = new Worker(new URL(import.meta.url));
  worker.once('message', (message) => console.log(receive(message).toArray().join('; '))); // 1,-2; 0,0.5
  send(
    worker,
    matrix([
      [1, 4],
      [0, 2],
    ]),
  );
} else {
  parentPort.once('message', (message) => send(parentPort, receive(message).inverse()));
}
