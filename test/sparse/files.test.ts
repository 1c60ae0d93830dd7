import { complex, Matrix } from 'conformable';
import { sparseMatrices } from 'conformable/arbitraries';
import {
  readMatrixMarket,
  readNpy,
  readSparseMatrixMarket,
  writeMatrixMarket,
  writeMatrixMarketChunks,
  writeNpy,
} from 'conformable/io';
import { SparseMatrix } from 'conformable/sparse';
import { toEqualMatrix } from 'conformable/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES } from '../support/random.js';
import { band, from } from './structures.js';

const file = (kind, ...lines) => [`%%MatrixMarket matrix ${kind}`, ...lines].join('\n');

/** The entries, or the error without the name of the reader. */
function outcomeOf(read) {
  try {
    const m = read();
    return (m instanceof SparseMatrix ? m.toDense() : m).toJSON();
  } catch ({ name, message, line }) {
    return { name, line, message: message.replace(/^\w+/, '') };
  }
}

describe('the sparse reader', () => {
  it.each([
    file('coordinate real general', '2 3 3', '2 3 1.5', '1 1 nan', '2 3 2'),
    file('coordinate pattern symmetric', '3 3 2', '1 2', '3 1'),
    file('coordinate complex hermitian', '2 2 2', '2 1 1 2', '1 1 3 0'),
    file('coordinate real skew-symmetric', '2 2 1', '2 1 4'),
    file('coordinate real skew-symmetric', '2 2 1', '2 2 4'),
    file('coordinate real symmetric', '% both', '2 2 2', '2 1 4', '', '1 2 4'),
    file('coordinate integer general', '1 1 2', '1 1 9007199254740991', '1 1 2'),
    file('coordinate real general', '2 2 2', '1 1 1', '3 1 1'),
    file('coordinate real general', '2 2 1', '1 1 1', '2 1 1'),
    file('coordinate real general', '2 2 3', '1 1 1'),
    file('array real general', '2 2', '1', '0', '0', '4'),
    file('array complex hermitian', '2 2', '0 0', '0 1', '2 0'),
    file('array real skew-symmetric', '2 2', '0', '3', '0'),
    file('array real general', '0 5'),
  ])('reads or refuses as the dense one does: %j', (text) => {
    for (const options of [undefined, { dtype: 'f32' }, { dtype: 'c128', shape: [2, null] }]) {
      expect(outcomeOf(() => readSparseMatrixMarket(text, options))).toEqual(
        outcomeOf(() => readMatrixMarket(text, options)),
      );
    }
  });

  it('bounds the entries that are listed, and not the square of the size', () => {
    const text = file('coordinate real general', '3000000 3000000 1', '7 9 0');
    expect(readSparseMatrixMarket(text).entryCount).toBe(1);
    expect(() => readSparseMatrixMarket(text, { maxEntries: 1e6 })).toThrow('is more than maxEntries');
    expect(() => readSparseMatrixMarket(file('coordinate real general', '9 9 99999999999'))).toThrow('maxEntries');
    expect(() => readSparseMatrixMarket(text, { dtype: 'i32' })).toThrow('needs floating-point entries');
  });
});

describe('the writers', () => {
  it.each(FLOAT_TYPES)('keep the pattern and the values in %s', (dtype) => {
    const check = (a) => {
      const text = writeMatrixMarket(a);
      expect(readSparseMatrixMarket(text, { dtype }).toJSON()).toEqual(a.toJSON());
      expect(Buffer.concat([...writeMatrixMarketChunks(a)]).toString()).toBe(text);
      expect(readMatrixMarket(writeMatrixMarket(a, { format: 'array' }), { dtype })).toEqualMatrix(a);
      expect(readNpy(writeNpy(a))).toEqualMatrix(a);
    };
    fc.assert(fc.property(sparseMatrices({ min: 0, max: 9 }, { min: 0, max: 9 }, { dtype }), check), {
      seed: 1,
      numRuns: 30,
    });
  });

  it('list one triangle of a large matrix, if it has the symmetry', () => {
    const a = band(20_000, -1, 2);
    const text = writeMatrixMarket(a, { symmetry: 'symmetric' });
    expect(text).toMatch(/symmetric\n20000 20000 39999\n1 1 2\n2 1 -1\n/);
    expect(readSparseMatrixMarket(text)).toEqualMatrix(a);
    expect(() =>
      writeMatrixMarket(
        from([
          [1, 2],
          [0, 1],
        ]),
        { symmetry: 'symmetric' },
      ),
    ).toThrow('not symmetric at (0, 1)');
    expect(() => writeMatrixMarket(band(2, -1, 1, 1), { symmetry: 'skew-symmetric' })).toThrow('at (0, 0)');
    expect(() => writeMatrixMarket(a.scale(complex(0, 1)), { symmetry: 'hermitian' })).toThrow('not hermitian');
  });
});

describe('testing', () => {
  it('compares sparse with dense in either order, and names the places that differ', () => {
    const [a, d] = [
      from([
        [1, 0, 0],
        [0, 0, 2],
      ]),
      Matrix.fromFn(2, 3, (i, j) => (i + j === 0 ? 1 : j === 1 ? 5 * i : 0)),
    ];
    expect(toEqualMatrix(a, d).message()).toMatch(
      /2 mismatched entries in 2×3.*\(1, 1\): x = 0, y = 5.*\(1, 2\): x = 2, y = 0/s,
    );
    expect(d).toEqualMatrix(a, { comp: 'abs', tol: 5 });
    expect(d).not.toEqualMatrix(a, { comp: 'norm', tol: 0.5 });
    expect(a).not.toEqualMatrix(a.transpose());
  });

  it('shrinks a counterexample to one entry, and prints it as an expression', () => {
    const arbitrary = sparseMatrices({ min: 1, max: 20 }, { min: 1, max: 20 });
    const [a] = fc.check(
      fc.property(arbitrary, (m) => m.norm() < 5),
      { seed: 1 },
    ).counterexample;
    expect(a.shape).toEqual([1, 1]);
    expect(fc.stringify(a)).toMatch(/^SparseMatrix\.fromJSON\(\{"version":1,/);
  });
});
