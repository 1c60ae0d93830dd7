// Hands two complex vectors to the system BLAS, with no copy.
// It needs `npm install koffi`, and a BLAS such as Debian's libblas3. BLAS_LIBRARY names another.
import { complex, vector } from 'conformable';
import koffi from 'koffi';

const blas = koffi.load(process.env.BLAS_LIBRARY ?? 'libblas.so.3');
// y ← α·x + y. Fortran takes every argument by address, and a double complex is two doubles.
const zaxpy = blas.func('void zaxpy_(int *n, double *alpha, double *x, int *incx, double *y, int *incy)');

const alpha = vector([complex(0, 2)]);
const x = vector([complex(1, 2), complex(3, -1), complex(0, 1)]);
const y = vector([10, 20, 30], 'c128');

zaxpy([x.nrows], alpha.asSlice(), x.asSlice(), [1], y.asSlice(), [1]);

// BLAS wrote straight into y.
console.log(y.toArray().join(' ')); // 6+2i 22+6i 28+0i
