// Times `ldl` beside `lu` on the same matrices. It does half the arithmetic, but searches further for its pivots.
import { ldl, lu, Matrix } from '../../dist/index.js';
import { randomArray } from './arrays.mjs';
import { printHeader, printRow, timeText } from './report.mjs';

const SIZE = 300;
const MEASURE_SECONDS = 2;

const now = () => performance.now() / 1000;

function randomMatrix(dtype) {
  const { re, im } = randomArray(SIZE, SIZE, dtype === 'c128');
  const entry = (k) => (im ? { re: re[k], im: im[k] } : re[k]);
  return Matrix.fromFn(SIZE, SIZE, (i, j) => entry(i + SIZE * j), dtype);
}

const KINDS = {
  indefinite: (x) => x.add(x.adjoint()),
  'positive definite': (x) => x.mul(x.adjoint()).add(Matrix.identity(SIZE)),
};

/** The best time of each. They take turns, so that a change in the machine's speed meets both. */
function race(factorizations, a) {
  const best = factorizations.map(() => Infinity);
  for (const end = now() + MEASURE_SECONDS; now() < end;) {
    factorizations.forEach((factorize, k) => {
      const start = now();
      factorize(a);
      best[k] = Math.min(best[k], now() - start);
    });
  }
  return best;
}

export function printLdl() {
  printHeader([`Hermitian, ${SIZE}×${SIZE}`, 'ldl', 'lu', 'Ratio', 'Floor']);
  for (const dtype of ['f64', 'c128']) {
    for (const [kind, make] of Object.entries(KINDS)) {
      const [ours, theirs] = race([ldl, lu], make(randomMatrix(dtype)));
      const floor = theirs < ours ? '1×, missed' : '1×';
      printRow([`${dtype}, ${kind}`, timeText(ours), timeText(theirs), `${(theirs / ours).toFixed(2)}×`, floor]);
    }
  }
}
