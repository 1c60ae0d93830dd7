// Prints the milliseconds of processor time that four idle threads take in a second. It uses the CJS copy.
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';

const require = createRequire(import.meta.url);
const { Matrix } = require('conformable');
const { startThreads } = require('conformable/threads');

await startThreads(4, { workerUrl: require.resolve('conformable/worker.js') });
Matrix.identity(300).mul(Matrix.identity(300));
await sleep(500);
const before = process.cpuUsage();
await sleep(1000);
const { user, system } = process.cpuUsage(before);
console.log(Math.round((user + system) / 1000));
