// Random formulas. Each comes with the chain of methods that it stands for, which knows nothing of either parser.
import { Complex, complex, Matrix } from 'conformable';
import { DTYPES, randomMatrix, seeded } from '../support/random.js';

const SIZES = [1, 2, 3];
export const PREFIXES = { f64: 'D', c128: 'Z', f32: 'S', c64: 'Σ', i32: 'k_' };

/** A matrix of each type and shape, such as `D23`, some of them strided views, and three scalars. */
export const operands = { α: 3, x1: -2, z: complex(0.5, -1.25) };
const entries = seeded(0);
for (const dtype of DTYPES) {
  for (const r of SIZES) {
    for (const c of SIZES) {
      const m = randomMatrix(entries, r + 1, c + 1, dtype).view(1, 1, r, c);
      operands[`${PREFIXES[dtype]}${r}${c}`] = r < c ? m : m.clone();
    }
  }
}

const isMatrix = (x) => x instanceof Matrix;
const isReal = (x) => typeof x === 'number';

function refuse() {
  throw Object.assign(new Error('no method does this'), { name: 'ShapeError' });
}

function times(a, b) {
  if (isMatrix(a) || isMatrix(b)) return isMatrix(a) ? a.scale(b) : b.scale(a);
  return !isReal(a) ? a.mul(b) : !isReal(b) ? b.mul(a) : a * b;
}

function over(a, b) {
  if (isMatrix(b)) refuse();
  return isMatrix(a) ? a.unscale(b) : isReal(a) && isReal(b) ? a / b : Complex.from(a).div(b);
}

function intoEach(a, b) {
  if (!isMatrix(b)) return over(a, b);
  const { nrows, ncols, dtype } = isReal(a) ? b : b.scale(a);
  return Matrix.fromElement(nrows, ncols, a, dtype).componentDiv(b);
}

const summing = (method, real) => (a, b) =>
  isMatrix(a) || isMatrix(b) ? refuse() : isReal(a) && isReal(b) ? real(a, b) : Complex.from(a)[method](b);

/** For each operator: how tightly it binds, its chain for two matrices, and its chain if a side is a scalar. */
const BINARY = {
  '+': [1, (a, b) => a.add(b), summing('add', (a, b) => a + b)],
  '-': [1, (a, b) => a.sub(b), summing('sub', (a, b) => a - b)],
  '*': [2, (a, b) => a.mul(b), times],
  '/': [2, (a, b) => b.transpose().solve(a.transpose()).transpose(), over],
  '\\': [2, (a, b) => a.solve(b), (a, b) => over(b, a)],
  '.*': [2, (a, b) => a.componentMul(b), times],
  './': [2, (a, b) => a.componentDiv(b), intoEach],
  kron: [5, (a, b) => a.kronecker(b), times],
};

/** A formula of one precision. With `slips` above 0, that share of its operands are picked blindly. */
export function randomFormula(random, slips) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const gap = () => pick(['', '', '', ' ', ' ', ' ', '  ', '\n\t', '\r\n']);
  const dtypes = pick([['f64'], ['f64', 'c128'], ['f32'], ['f32', 'c64'], ['f64', 'c128'], ['i32']]);
  const isInteger = dtypes[0] === 'i32';

  const named = (name) => ({ level: 5, text: name, chain: () => operands[name] });
  const literal = (text) => ({ level: 5, text, chain: () => Number(text) });
  /** The text of a part, in brackets if its place needs them and sometimes if it does not. */
  const placed = ({ level, text }, least) => (level < least || random() < 0.05 ? `(${gap()}${text}${gap()})` : text);

  function binary(operator, a, b) {
    const [level, ofMatrices, withScalar] = BINARY[operator];
    // After a number's own dot, `*` would be read as `.*`.
    const left = placed(a, level === 5 ? 0 : level).replace(/\.$/, '. ');
    const text =
      level === 5
        ? `kron${gap()}(${left},${gap()}${b.text})`
        : `${left}${gap()}${operator}${gap()}${placed(b, level + 1)}`;
    const chain = () => {
      const [x, y] = [a.chain(), b.chain()];
      return isMatrix(x) && isMatrix(y) ? ofMatrices(x, y) : withScalar(x, y);
    };
    return { level, text, chain };
  }

  const unary = (level, text, a, f) => ({ level, text, chain: () => f(a.chain()) });
  const postfix = (mark, a, f) => unary(4, `${placed(a, 4).replace(/\.$/, '. ')}${gap()}${mark}`, a, f);
  const negated = (a) => unary(3, `-${gap()}${placed(a, 3)}`, a, (x) => (isReal(x) ? -x : x.neg()));
  const adjoint = (a) => postfix("'", a, (x) => (isMatrix(x) ? x.adjoint() : isReal(x) ? x : x.conj()));
  const transpose = (a) => postfix(".'", a, (x) => (isMatrix(x) ? x.transpose() : x));
  const inverse = (a) =>
    unary(5, `inv(${a.text})`, a, (x) => (isMatrix(x) ? x.inverse() : isReal(x) ? 1 / x : x.inv()));

  function power(a) {
    const [text, n] = pick([
      ['2', 2],
      ['0', 0],
      ['-0', 0],
      ['(03)', 3],
      ['-1', -1],
      ['( - 2 )', -2],
    ]);
    const raise = (x) => (isMatrix(x) ? x.pow(n) : isReal(x) ? complex(x).powi(n).re : x.powi(n));
    return postfix(`^${gap()}${text}`, a, raise);
  }

  function scalar(depth) {
    if (random() < slips) return named(pick(Object.keys(operands)));
    if (depth > 0 && random() < 0.4) {
      if (random() < 0.5) return pick([negated, adjoint, transpose, inverse, power])(scalar(depth - 1));
      return binary(pick(Object.keys(BINARY)), scalar(depth - 1), scalar(depth - 1));
    }
    if (random() < 0.5) return named(pick(dtypes.length > 1 ? ['α', 'x1', 'z'] : ['α', 'x1']));
    return literal(pick(isInteger ? ['2', '3.', '1e1'] : ['2', '3.', '.5', '0.25', '1e-3', '1.5E+1', '2.e0']));
  }

  function shaped(r, c, depth) {
    if (random() < slips) return named(pick(Object.keys(operands)));
    if (depth === 0) return named(`${PREFIXES[pick(dtypes)]}${r}${c}`);
    const part = (nrows, ncols) => shaped(nrows, ncols, Math.floor(random() ** 0.5 * depth));
    const k = pick(SIZES);
    return pick([
      () => binary(pick(['+', '-']), part(r, c), part(r, c)),
      () => binary(pick(['+', '-', '.*', './']), part(r, c), part(r, c)),
      () => binary('*', part(r, k), part(k, c)),
      () => binary('*', part(r, k), part(k, c)),
      () => binary('\\', part(r, r), part(r, c)),
      () => binary('/', part(r, c), part(c, c)),
      () => binary('kron', part(r, 1), part(1, c)),
      () => binary(pick(['*', '.*', './', '\\', 'kron']), scalar(2), part(r, c)),
      () => binary(pick(['*', '.*', './', '/', 'kron']), part(r, c), scalar(2)),
      () => pick([adjoint, transpose])(part(c, r)),
      () => pick(r === c ? [negated, inverse, power, power] : [negated])(part(r, c)),
    ])();
  }

  const { text, chain } = random() < 0.1 ? scalar(4) : shaped(pick(SIZES), pick(SIZES), pick([0, 2, 3, 3, 4, 4]));
  return { text: `${gap()}${text}${gap()}`, chain };
}

const STRAY = [..."+-*/\\^'.,() 1eE_β×$[", '.*', '.^', '.\\', 'inv', 'det(', '^2.5', '^-', '\u00a0'];

/** The text with a character lost, added or replaced, or cut short. */
export function damaged(random, text) {
  const at = Math.floor(random() * text.length);
  const stray = STRAY[Math.floor(random() * STRAY.length)];
  const ends = [text.slice(at + 1), stray + text.slice(at), stray + text.slice(at + 1), ''];
  return text.slice(0, at) + ends[Math.floor(random() * 3.5)];
}
