import { setThreadsCount } from '@tensorflow/tfjs-backend-wasm';
import * as tf from '@tensorflow/tfjs-core';
import { fromRows, toRows } from '../arrays.mjs';

tf.enableProdMode();
setThreadsCount(1);
await tf.setBackend('wasm');

export function mul(inputs) {
  const [a, b] = [tf.tensor2d(toRows(inputs.a)), tf.tensor2d(toRows(inputs.b))];
  return { run: () => tf.matMul(a, b), read: (c) => ({ c: fromRows(c.arraySync()) }), release: (c) => c.dispose() };
}
