// The one place where shapes are erased. Implementations see Dense; users see Matrix<T, R, C, S>.
import type { ComplexLike } from '../../types/complex.js';
import type { DType, TypedArrayOf } from '../../types/dtype.js';
import type { View } from '../../types/storage.js';
import type { Dense } from './dense.js';

/** A type argument that satisfies every rule, for naming a topic: `Implementation<MatrixBlas<Wild, Wild, Wild>>`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the parameters are invariant, so only `any` fits all
export type Wild = any;

/** X with every matrix in it replaced by Dense, and every failed rule dropped. */
export type Erased<X> = X extends { readonly storage: View }
  ? Dense
  : X extends { readonly '~problem': string }
    ? never
    : X extends number | string | boolean | undefined | void | ComplexLike | TypedArrayOf<DType>
      ? X
      : X extends (...args: infer Args) => infer Result
        ? (...args: ErasedEach<Args>) => Erased<Result>
        : X extends IterableIterator<infer Item>
          ? IterableIterator<Erased<Item>>
          : unknown extends X
            ? X
            : ErasedEach<X>;

export type ErasedEach<X> = { [K in keyof X]: Erased<X[K]> };

/** An object with every member of a documented topic, each of which must fit its public signature. */
export type Implementation<Topic> = ErasedEach<Topic> & ThisType<Dense>;

/** Gives a result the type that its function declares. The two must match once shapes are erased. */
export function typed<Public>(value: NoInfer<Erased<Public>>): Public {
  return value as Public;
}
