import { bidiagonalize, colPivQr, Matrix, qr, svd } from 'conformable';
import { expectType } from 'tsd';

declare const maybe: { full?: true };
const a = Matrix.zeros(3, 2);

// Square factors are never claimed without being asked for.
expectType<Matrix<'f64', 3, 3>>(svd<'f64', 3, 2, true>(a, { full: true }).u);
expectType<Matrix<'f64', 3, 2>>(svd(a, { maxIterations: 9 }).u);
expectType<Matrix<'f64', 3, number>>(svd(a, maybe).u);
expectType<Matrix<'f64', 3, number>>(qr(a, maybe.full && { full: true }).q);
// @ts-expect-error the option is missing
qr<'f64', 3, 2, true>(a);
// @ts-expect-error the option is missing
colPivQr<'f64', 3, 2, true>(a, {});
// @ts-expect-error the option is missing
bidiagonalize<'f64', 3, 2, true>(a);
