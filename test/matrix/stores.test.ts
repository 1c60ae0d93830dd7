// Utility libraries and stores copy, compare, freeze and wrap a matrix by walking its own properties.
import { Matrix, vector } from 'conformable';
import { produce } from 'immer';
import { cloneDeep, isEqual } from 'lodash';
import { autorun, observable, runInAction, toJS } from 'mobx';
import { describe, expect, it } from 'vitest';
import { computed, reactive } from 'vue';
import { DTYPES } from '../support/random.js';

const counting = (n, dtype, first = 0) => Matrix.fromFn(n, n, (i, j) => first + i + n * j, dtype);

describe.each(DTYPES)('in %s, after asSlice', (dtype) => {
  function viewThenSlice(first, prepare = (a) => a) {
    const a = prepare(counting(3, dtype, first));
    const column = a.columnMut(1);
    return { a, column, slice: a.asSlice() };
  }

  it.each([undefined, Object.freeze])('lodash copies an earlier view whole (%o)', (prepare) => {
    const original = viewThenSlice(1, prepare);
    original.slice.fill(7);
    const { a, column } = cloneDeep(original);
    expect(column.toArray()).toEqual(original.column.toArray());
    column.fill(9);
    expect(a.column(1).toArray()).toEqual(column.toArray());
    expect(original.slice.every((part) => part === 7)).toBe(true);
  });

  it('lodash tells views apart by their entries', () => {
    const [x, same, other] = [1, 1, 5].map((first) => viewThenSlice(first).column);
    expect([isEqual(x, same), isEqual(x, other)]).toEqual([true, false]);
  });

  it('Immer and MobX keep a view on its matrix', () => {
    const { column, slice } = viewThenSlice(1);
    const state = produce({}, (draft) => void (draft.column = column));
    const store = observable({ column });
    slice.fill(7);
    for (const held of [state, store, toJS(store)]) expect(held.column.toArray()).toEqual(column.toArray());
  });
});

it('MobX sees a matrix replaced', () => {
  const [store, sums] = [observable({ m: vector([1, 2]) }), []];
  autorun(() => sums.push(store.m.sum()));
  runInAction(() => (store.m = store.m.scale(2)));
  expect(sums).toEqual([3, 6]);
});

it('Vue sees a write through a view', () => {
  const m = reactive(vector([1, 2]));
  const sum = computed(() => m.sum());
  expect(sum.value).toBe(3);
  m.rowsMut(1, 1).fill(5);
  expect(sum.value).toBe(6);
});

// Each call gets one matrix twice, once through the store.
const OVERLAPPING = {
  copyFrom: (a, b, n) => a.rowsMut(1, n - 1).copyFrom(b.rows(0, n - 1)),
  addMut: (a, b, n) => a.columnsMut(1, n - 1).addMut(b.columns(0, n - 1)),
  transposeTo: (a, b) => a.transposeTo(b),
  mulTo: (a, b) => a.mulTo(a, b),
  gemm: (a, b) => a.gemm(1, b, b, 1),
};

describe.each(Object.keys(OVERLAPPING))('%s between a matrix and its Vue proxy', (name) => {
  it.each(DTYPES.flatMap((dtype) => [3, 5, 40].map((n) => [dtype, n])))('is right in %s at size %i', (dtype, n) => {
    const [wanted, x, y] = [0, 1, 2].map(() => counting(n, dtype));
    OVERLAPPING[name](wanted, wanted, n);
    OVERLAPPING[name](x, reactive(x), n);
    OVERLAPPING[name](reactive(y), y, n);
    expect([x.toArray(), y.toArray()]).toEqual([wanted.toArray(), wanted.toArray()]);
  });
});
