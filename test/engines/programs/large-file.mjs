// Writes a random square matrix as text or as chunks, and prints the megabytes. It is run in a small heap.
import { Matrix } from 'conformable';
import { writeMatrixMarket, writeMatrixMarketChunks } from 'conformable/io';

const [form, size] = process.argv.slice(2);
const a = Matrix.random(Number(size), Number(size), { seed: 1 });
let length = 0;
for (const part of form === 'text' ? [writeMatrixMarket(a)] : writeMatrixMarketChunks(a)) length += part.length;
console.log(Math.round(length / 1e6));
