import { perspective, rotation, Rotation2, Rotation3, rotationFromEulerAngles, vector } from 'conformable';
import { afterEach, expect, it, vi } from 'vitest';
import { arctangent, cis } from '../../src/kernel/scalar/trigonometry.js';
import { seeded } from '../support/random.js';

const epsilonsOff = (actual, expected) => Math.abs(actual - expected) / Math.abs(expected) / Number.EPSILON;

afterEach(() => vi.restoreAllMocks());

it('agrees with Math on the sine and cosine, at every size and beside their zeros', () => {
  const random = seeded(1);
  const angles = [Number.MAX_VALUE, 6381956970095103 * 2 ** 797, 1e6, -1e6 - 0.5];
  for (let k = 1; k < 3000; k++) {
    angles.push(20 * random() - 10, (random() - 0.5) * 2 ** (40 * random()), (k * Math.PI) / 2);
    angles.push((random() - 0.5) * 2 ** (2000 * random() - 1000), (Math.ceil(6e5 * random()) * Math.PI) / 2);
  }
  const errors = angles.map((x) => Math.max(epsilonsOff(cis(x).re, Math.cos(x)), epsilonsOff(cis(x).im, Math.sin(x))));
  expect(Math.max(...errors)).toBeLessThan(2.5);
});

it('agrees with Math on the arctangent', () => {
  const random = seeded(2);
  const draw = (k) => (random() - 0.5) * 2 ** (k % 2 ? 0 : 600 * random() - 300);
  const points = Array.from({ length: 20000 }, (_, k) => [draw(k), draw(k)]);
  expect(Math.max(...points.map(([y, x]) => epsilonsOff(arctangent(y, x), Math.atan2(y, x))))).toBeLessThan(2.5);
});

it('is exact on the axes', () => {
  expect(cis(0)).toEqual({ re: 1, im: 0 });
  expect([cis(Math.PI / 2).im, cis(Math.PI).re]).toEqual([1, -1]);
  const angles = [arctangent(0, 0), arctangent(0, 1), arctangent(1, 1), arctangent(1, 0), arctangent(-0, -1)];
  expect(angles).toEqual([0, 0, Math.PI / 4, Math.PI / 2, Math.PI]);
});

it('keeps geometry away from the functions of Math that round differently on each engine', () => {
  const spies = ['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'atan2', 'hypot'].map((name) => vi.spyOn(Math, name));
  const turn = Rotation3.fromEuler('ZYX', [1, 2, 3]).slerp(Rotation3.fromScaledAxis(vector([1, 2, 3])), 0.3);
  turn.toEuler('zxz');
  rotation(turn.scaledAxis());
  rotation(Rotation2.fromAngle(1).angle());
  rotationFromEulerAngles(1, 2, 3);
  perspective(1, 1, 1, 2);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});
