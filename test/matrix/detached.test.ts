// Calls every method, with whatever arguments it accepts, on a matrix whose buffer has been transferred.
import { Matrix } from 'conformable';
import { expect, it } from 'vitest';

const GONE = /has been transferred or resized/;
/** These look at the shape alone. */
const BLIND =
  'dtype nrows ncols storage asShape hasShape isEmpty isSquare shape size strides toDynamic vectorToMatrixIndex'.split(
    ' ',
  );
/** These are not part of the API. */
const HIDDEN = ['data', 'foreign', 'offset', 'rowStep', 'colStep', 'tag', '~survey begins', '~survey ends'];

const live = (nrows, ncols, dtype) => Matrix.fromFn(nrows, ncols, (i, j) => (i === j ? 9 : 1), dtype);

function detached(nrows, ncols, dtype) {
  const m = live(nrows, ncols, dtype);
  const { buffer } = m.asSlice();
  structuredClone(buffer, { transfer: [buffer] });
  return m;
}

function succeeds(m, name, makers) {
  try {
    const result = typeof m[name] === 'function' ? m[name](...makers.map((make) => make())) : m[name];
    if (typeof result?.next === 'function') Array.from(result);
    return name !== 'tryGet' || result !== undefined;
  } catch {
    return false;
  }
}

it.each([
  [3, 3, 'f64'],
  [3, 1, 'f64'],
  [2, 1, 'f32'],
  [4, 4, 'f32'],
  [3, 3, 'c128'],
  [3, 3, 'i32'],
])('no method of a %i×%i %s computes from a buffer that is gone', (nrows, ncols, dtype) => {
  const matrices = [
    [nrows, ncols],
    [nrows, 1],
    [nrows - 1, 1],
    [1, nrows],
  ].map((shape) => () => live(...shape, dtype));
  const makers = [...matrices, () => 1, () => () => 1, () => [0], () => dtype];
  const pairs = makers.flatMap((first) => makers.map((second) => [first, second]));
  const argumentLists = [[], ...makers.map((only) => [only]), ...pairs];
  const names = Object.getOwnPropertyNames(Matrix.prototype).filter((name) => !HIDDEN.includes(name));
  const gone = detached(nrows, ncols, dtype);
  const silent = names.filter(
    (name) => !BLIND.includes(name) && argumentLists.some((list) => succeeds(gone, name, list)),
  );
  expect(silent).toEqual([]);
  expect(() => gone.clone()).toThrow(GONE);
});

it('an argument or a view is checked too, and so is a buffer that shrank', () => {
  expect(() => live(3, 3, 'f64').mul(detached(3, 3, 'f64'))).toThrow(GONE);
  const buffer = new ArrayBuffer(32, { maxByteLength: 64 });
  const m = Matrix.wrap(2, 2, new Float64Array(buffer));
  const [left, right] = [m.column(0), m.column(1)];
  buffer.resize(24);
  expect(left.sum()).toBe(0);
  expect(() => right.sum()).toThrow(GONE);
  expect(() => m.get(0, 0)).toThrow(TypeError);
});
