import { Complex, complex } from 'conformable';
import type { ComplexJson, ComplexLike } from 'conformable';
import { expectAssignable, expectError, expectType } from 'tsd';

const z = complex(1, 2);
declare const unknownValue: unknown;

expectType<Complex>(new Complex(1));
expectType<Complex>(z.add(1).mul({ re: 1, im: 2 }).div(Complex.I).sqrt());
expectType<Complex>(Complex.fromPolar(...z.toPolar()));
expectType<ComplexJson>(z.toJSON());
expectType<Complex[]>([z.toJSON(), z, 1].map(Complex.from));
expectType<Complex>(Complex.from([1, 2]));
expectAssignable<ComplexLike>(z);
if (unknownValue instanceof Complex) expectType<Complex>(unknownValue);

expectError((z.re = 0));
expectError((Complex.ZERO = z));
expectError(z.add('1'));
expectError(z.add({ re: 1 }));
expectError(z.scale(z));
expectError(Complex.from('1+2i'));
expectError(Complex.from([1, 2, 3]));
