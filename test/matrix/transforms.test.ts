import { Matrix, matrix, vector } from 'conformable';
import { mat3, mat4, vec2, vec3 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { randomMatrix, seeded } from '../support/random.js';
import { checkOperation, Naive } from './harness/index.js';

const withVector = ({ m }) => [
  [m + 1, m + 1],
  [m, 1],
];
const sizes = [0, 1, 2, 3, 16].map((m) => [m, 0, 0]);
const diagonal = (m, factor) => Naive.identity(m + 1).map((x, i, j) => (i === j && i < m ? factor(i) : x));

/** The matrix of each step, from its vector or its scalar. */
const STEPS = {
  Scaling: (_, { m, alpha }) => diagonal(m, () => alpha),
  NonuniformScaling: (v, { m }) => diagonal(m, (i) => v.at(i)),
  Translation: (v, { m }) => Naive.identity(m + 1).map((x, i, j) => (j === m && i < m ? v.at(i) : x)),
};

describe.each(Object.entries(STEPS))('%s', (step, matrixOf) => {
  for (const side of ['append', 'prepend']) {
    const name = side + step;
    const spec = {
      sizes,
      shapes: (context) => withVector(context).slice(0, step === 'Scaling' ? 1 : 2),
      reference: ([a, v], context) => (side === 'append' ? matrixOf(v, context).mul(a) : a.mul(matrixOf(v, context))),
    };
    checkOperation(name, { ...spec, run: ([a, v], { alpha }) => a[name](v ?? alpha) });
    checkOperation(`${name}Mut`, { ...spec, writes: 0, run: ([a, v], { alpha }) => a[`${name}Mut`](v ?? alpha) });

    it(`${name}Mut refuses a bad argument, and changes nothing`, () => {
      const a = randomMatrix(seeded(1), 3, 3);
      const before = a.toArray();
      for (const bad of [undefined, '2', [1, 2], vector([1, 2, 3]), vector([1, 2], 'c128')]) {
        expect(() => a[`${name}Mut`](bad)).toThrow(new RegExp(`^${name}Mut: `));
      }
      expect(a.toArray()).toEqual(before);
    });
  }
});

describe('transformPoint and transformVector', () => {
  for (const [name, last] of [
    ['transformPoint', 1],
    ['transformVector', 0],
  ]) {
    checkOperation(name, {
      shapes: withVector,
      sizes,
      dtypes: ['f64', 'f32'],
      // Terms of one sign keep the divisor well away from zero.
      prepare: ([a, v], { m }) => [a.map((x, i) => (i === m ? x.abs() : x)), v.map((x) => x.abs())],
      run: ([a, v]) => a[name](v),
      reference([a, v], { m }) {
        const product = a.mul(new Naive(m + 1, 1, (i) => (i < m ? v.at(i) : last)));
        return v.map((_, i) => product.at(i).div(product.at(m)));
      },
    });
  }

  it('does not divide by a last coordinate of zero', () => {
    const affine = matrix([
      [2, 5],
      [0, 1],
    ]);
    expect(affine.transformVector(vector([3])).toArray()).toEqual([[6]]);
    expect(
      affine
        .transpose()
        .transformPoint(vector([-0.2]))
        .toArray(),
    ).toEqual([[-0.4]]);
  });
});

describe('toHomogeneous', () => {
  checkOperation('toHomogeneous of a vector', {
    shapes: ({ m }) => [[m, 1]],
    tolerance: 0,
    run: ([v]) => v.toHomogeneous(),
    reference: ([v], { m }) => new Naive(m + 1, 1, (i) => (i < m ? v.at(i) : 0)),
  });
  checkOperation('toHomogeneous of a square matrix', {
    shapes: ({ m }) => (m === 1 ? undefined : [[m, m]]),
    tolerance: 0,
    run: ([a]) => a.toHomogeneous(),
    reference: ([a], { m }) => Naive.identity(m + 1).map((x, i, j) => (i < m && j < m ? a.at(i, j) : x)),
  });
});

describe('against gl-matrix', () => {
  const expectClose = (actual, expected) =>
    expect([...actual.asSlice()]).toEqual(expected.map((value) => expect.closeTo(value, 13)));

  it('agrees in space, projective matrices included', () => {
    const [a, v] = [randomMatrix(seeded(1), 4, 4), vector([0.3, -2, 1.5])];
    expectClose(a.prependTranslation(v), mat4.translate([], a.asSlice(), v.asSlice()));
    expectClose(a.prependNonuniformScaling(v), mat4.scale([], a.asSlice(), v.asSlice()));
    expectClose(a.transformPoint(v), vec3.transformMat4([], v.asSlice(), a.asSlice()));
  });

  it('agrees in the plane', () => {
    const v = vector([0.3, -2]);
    const a = Matrix.fromFn(3, 3, (i, j) => (i < 2 ? Math.sin(3 * i + j + 1) : Number(j === 2)));
    expectClose(a.prependTranslation(v), mat3.translate([], a.asSlice(), v.asSlice()));
    expectClose(a.prependNonuniformScaling(v), mat3.scale([], a.asSlice(), v.asSlice()));
    expectClose(a.transformPoint(v), vec2.transformMat3([], v.asSlice(), a.asSlice()));
  });
});
