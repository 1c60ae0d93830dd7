// The reader converts digits itself, so every number is held against the engine's own conversion.
import { readMatrixMarket } from 'conformable/io';
import { expect, it } from 'vitest';
import { seeded } from '../support/random.js';

const random = seeded(11);
const below = (n) => Math.floor(random() * n);
const digits = (count) => Array.from({ length: count }, () => below(10)).join('');
const many = (count, make) => Array.from({ length: count }, make).flat();

function expectAsNumber(candidates) {
  const texts = candidates.filter((text) => Number.isFinite(Number(text)));
  const file = `%%MatrixMarket matrix array real general\n${texts.length} 1\n${texts.join('\n')}`;
  const values = readMatrixMarket(file).asSlice();
  expect(texts.length).toBeGreaterThan(0.9 * candidates.length);
  expect(texts.filter((text, k) => !Object.is(values[k], Number(text)))).toEqual([]);
}

/** The exact decimal of the point halfway between significand·2^exponent and the next double. */
function halfway(significand, exponent) {
  const odd = 2n * significand + 1n;
  return exponent > 0 ? [odd << BigInt(exponent - 1), 0] : [odd * 5n ** BigInt(1 - exponent), exponent - 1];
}

/** A tie, and the decimals of several lengths that lie next to it on both sides. */
function around([whole, exponent]) {
  const all = String(whole);
  return [17, 18, 19, 21, 24, 27, 30, 31, 40, all.length].flatMap((count) => {
    const kept = BigInt(all.padEnd(count, '0').slice(0, count));
    return [-1n, 0n, 1n].map((step) => `${kept + step}e${exponent + all.length - count}`);
  });
}

const significand = () => 2n ** 52n + BigInt(below(2 ** 26)) * 2n ** 26n + BigInt(below(2 ** 26));

it('doubles of every magnitude, in full and in short', () => {
  const bits = Uint32Array.from({ length: 40_000 }, () => below(2 ** 32));
  expectAsNumber([...new Float64Array(bits.buffer)].flatMap((x) => [x.toExponential(16), String(x)]));
});

it('digits of any length, with the point anywhere', () => {
  const part = () => '0'.repeat(below(3) * below(12)) + digits(below(24));
  const exponent = () => ['', `e${below(660) - 360}`, `E+0${below(30)}`][below(3)];
  expectAsNumber(many(20_000, () => `${['', '-', '+'][below(3)]}${part()}.${part()}${exponent()}`));
});

it('ties and their neighbours, at every exponent', () => {
  expectAsNumber(many(2046, (_, k) => around(halfway(significand(), k - 1074))));
});

it('ties that are short enough to be written out', () => {
  expectAsNumber(many(1000, () => around(halfway(significand(), below(60) - 15))));
});

it('ties at powers of two, among the subnormals and at overflow', () => {
  const exponents = [-1074, -1073, -1000, -52, 0, 1, 500, 971];
  const edges = exponents.flatMap((exponent) => [2n ** 52n, 2n ** 53n - 1n].map((edge) => halfway(edge, exponent)));
  const subnormal = [0n, 1n, 2n ** 30n, 2n ** 52n - 1n].map((edge) => halfway(edge, -1074));
  expectAsNumber([...edges, ...subnormal].flatMap(around));
});

it('powers of ten, zeros and very long exponents', () => {
  const odd = ['-0', '-0.0e5', '0e999999999', '1e-99999999999', '1e+0000000000002', `0.${'0'.repeat(500)}1e501`];
  expectAsNumber([...many(660, (_, k) => `1e${k - 350}`), ...odd]);
});
