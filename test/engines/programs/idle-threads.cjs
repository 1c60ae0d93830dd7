// Prints the milliseconds of processor time that four idle threads take in a second.
const { Matrix } = require('conformable');
const { startThreads } = require('conformable/threads');
const { setTimeout: sleep } = require('node:timers/promises');

startThreads(4, { workerUrl: require.resolve('conformable/worker.js') }).then(async () => {
  Matrix.identity(300).mul(Matrix.identity(300));
  await sleep(500);
  const before = process.cpuUsage();
  await sleep(1000);
  const { user, system } = process.cpuUsage(before);
  console.log(Math.round((user + system) / 1000));
});
