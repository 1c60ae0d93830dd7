import { inspect } from 'node:util';
import { Isometry2, Isometry3, ParseError, Rotation2, Rotation3, vector } from 'conformable';
import { isometries2, isometries3, rotations2, rotations3 } from 'conformable/arbitraries';
import { build } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { forAll } from './support.js';

/** A second copy of the package, or of a part of it. */
async function bundled(exports) {
  const stdin = { contents: `export ${exports} from '../../src/index.ts';`, resolveDir: import.meta.dirname };
  return (await build({ stdin, bundle: true, minify: true, format: 'esm', write: false })).outputFiles[0].text;
}

const secondCopy = await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(await bundled('*'))}`);

/** Wraps every object that is read through it, as the stores of Vue do. */
const reactive = (value) =>
  typeof value === 'object' && value ? new Proxy(value, { get: (...args) => reactive(Reflect.get(...args)) }) : value;

function deeplyFrozen(value) {
  for (const member of Object.values(value)) deeplyFrozen(member);
  return Object.freeze(value);
}

describe.each([
  ['Rotation2', Rotation2, rotations2()],
  ['Rotation3', Rotation3, rotations3()],
  ['Isometry2', Isometry2, isometries2()],
  ['Isometry3', Isometry3, isometries3()],
])('%s', (name, Class, values) => {
  const stored = (value) => JSON.parse(JSON.stringify(value));

  it('reads back from JSON to the bit', () => {
    forAll(values, values, (a, b) => {
      for (const value of [a, a.inverse(), a.mul(b)]) expect(Class.fromJSON(stored(value))).toStrictEqual(value);
    });
  });

  it('works frozen, behind a proxy, and with another copy of the package', () => {
    const use = (a, b) => [
      a.mul(b),
      a.inverse(),
      (a.slerp ?? a.lerpSlerp).call(a, b, 0.3),
      a.toHomogeneous(),
      a.equals(b),
      `${a}`,
    ];
    for (const [a, b] of fc.sample(fc.tuple(values, values), { seed: 1, numRuns: 5 })) {
      const expected = stored(use(a, b));
      for (const wrap of [deeplyFrozen, reactive, (value) => secondCopy[name].fromJSON(value.toJSON())]) {
        const [p, q] = [a, b].map((value) => wrap(Class.fromJSON(value.toJSON())));
        expect([stored(use(p, b)), stored(use(a, q))]).toEqual([expected, expected]);
        expect(p instanceof Class).toBe(true);
      }
    }
    expect([null, {}, vector([1])].some((value) => value instanceof Class)).toBe(false);
    expect(secondCopy[name].name).toBe(name);
  });

  it('is the same object with frames', () => {
    const value = Class.identity();
    expect(value.withFrames('a', 'b')).toBe(value);
  });

  it('has an arbitrary that shrinks to the identity', () => {
    const { counterexample } = fc.check(
      fc.property(values, () => false),
      { seed: 1 },
    );
    expect(counterexample[0].equals(Class.identity())).toBe(true);
  });

  it('refuses JSON of another form', () => {
    const good = Class.identity().toJSON();
    const zero = { x: 0, y: 0, z: 0, w: 0, cos: 0, sin: 0 };
    const changes = [
      { version: 2 },
      { type: 'Pose' },
      { rotation: null },
      { rotation: zero },
      { rotation: { ...zero, x: '1', cos: null } },
    ];
    if (good.translation) changes.push({ translation: [1] }, { translation: good.translation.map(() => null) });
    for (const change of changes) expect(() => Class.fromJSON({ ...good, ...change })).toThrow(ParseError);
    expect(() => Class.fromJSON(null)).toThrow('fromJSON: version: expected 1, got undefined');
    expect(() => Class.fromJSON('{}')).toThrow('call JSON.parse first');
  });
});

it('keeps version 1 of the stored form', () => {
  const space = '{"version":1,"type":"Isometry3","translation":[1,2,3],"rotation":{"x":0,"y":0.6,"z":0,"w":0.8}}';
  const plane = '{"version":1,"type":"Isometry2","translation":[1,2],"rotation":{"cos":0.6,"sin":0.8}}';
  const [p, q] = [Isometry3.fromJSON(JSON.parse(space)), Isometry2.fromJSON(JSON.parse(plane))];
  expect([p, q, p.rotation, q.rotation].map((value) => JSON.stringify(value))).toEqual([
    space,
    plane,
    '{"version":1,"type":"Rotation3","rotation":{"x":0,"y":0.6,"z":0,"w":0.8}}',
    '{"version":1,"type":"Rotation2","rotation":{"cos":0.6,"sin":0.8}}',
  ]);
});

it('prints the angle and the axis', () => {
  const pose = Isometry3.fromParts(vector([1 / 3, -0, 123456789.25]), Rotation3.fromEuler('xyz', [0, 0, -Math.PI / 2]));
  expect(`${pose}`).toBe('Isometry3([0.333333, 0, 123456789], Rotation3(1.5708 rad about [0, 0, -1]))');
  expect(inspect([Rotation3.identity(), Isometry2.identity()])).toBe(
    '[ Rotation3(0 rad), Isometry2([0, 0], Rotation2(0 rad)) ]',
  );
});

it.each([
  [(angle, x) => Isometry2.fromParts(vector([x, 0]), Rotation2.fromAngle(angle))],
  [(angle, x) => Isometry3.fromParts(vector([x, 0, 0]), Rotation3.fromEuler('xyz', [0, angle, 0]))],
])('compares exactly, or within a tolerance', (pose) => {
  expect(pose(1, 1).equals(pose(1, 1))).toBe(true);
  expect(pose(1, 0).equals(pose(1, 1e-320)) || pose(0, 0).equals(pose(1e-300, 0))).toBe(false);
  expect(pose(1, 1e9).relativeEq(pose(1 + 2 * Math.PI, 1e9 + 1e-6))).toBe(true);
  expect(pose(1, 1).relativeEq(pose(1 + 1e-9, 1)) || pose(1, 1).relativeEq(pose(1, 1 + 1e-9))).toBe(false);
  expect(pose(1, 1).relativeEq(pose(1 + 1e-9, 1 + 1e-9), 1e-8)).toBe(true);
  expect([1e-8, 1e-10].map((most) => pose(1e-30, 0).relativeEq(pose(1.000000001e-30, 0), 0, most))).toEqual([
    true,
    false,
  ]);
  expect(() => pose(1, 1).relativeEq(pose(1, 1), -1)).toThrow(RangeError);
});

it('lets a bundler drop the classes that a program does not use', async () => {
  expect(await bundled('{ lookAtRh }')).not.toMatch(/Rotation[23]"|rigid/);
  expect(await bundled('{ Rotation2 }')).not.toMatch(/toEuler|lerpSlerp/);
});
