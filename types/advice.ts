// What the compiler prints when one matrix type is assigned to another. Strings end its explanation at four lines.
import type { DType } from './dtype.js';
import type { Dim, SizeText } from './sizes/dim.js';
import type { View } from './storage.js';

/** The key of an {@link EntryTypeAdvice}. It exists only in the types. */
export declare const dtypeAdvice: unique symbol;

/** The key of a {@link ShapeAdvice}. It exists only in the types. */
export declare const shapeAdvice: unique symbol;

/** The key of a {@link StorageAdvice}. It exists only in the types. */
export declare const storageAdvice: unique symbol;

/** An entry type, and how to get another. */
export type EntryTypeAdvice<T extends DType> = NoInfer<`${T}; cast() changes the entry type`>;

/** A shape, and how to get another. The advice is one text for all shapes, so that {@link AnyMatrix} takes it. */
export type ShapeAdvice<
  R extends Dim,
  C extends Dim,
> = NoInfer<`${TextOrAny<R>}×${TextOrAny<C>}; asShape() checks and claims a shape, as in asShape(n as number, 1) for ?×1; toDynamic() gives ?×?`>;

/** A size as text, and `any` as itself, so that {@link AnyMatrix} takes every text. */
export type TextOrAny<D extends Dim> = 0 extends 1 & D ? D : SizeText<D>;

/** A kind of storage, and what to do where it is too weak. */
export type StorageAdvice<S extends View> = {
  owned: 'owned';
  'view-mut': 'a view; clone() it, or accept it as a MatrixView or MatrixViewMut';
  view: 'a read-only view; clone() it, or accept it as a MatrixView';
}[S];
