/** The values of `item` at 0, 1, … below `count`. `Array.from({ length })` takes some ten times as long. */
export function listOf<Item>(count: number, item: (k: number) => Item): Item[] {
  const list: Item[] = [];
  for (let k = 0; k < count; k++) list.push(item(k));
  return list;
}

/** The largest of `count` terms, which is −Infinity if there are none. */
export function largestOf(count: number, term: (k: number) => number): number {
  let largest = -Infinity;
  for (let k = 0; k < count; k++) largest = Math.max(largest, term(k));
  return largest;
}

/** The values of `item` at 0, 1, … below `count`, each made when it is asked for. */
export function* sequence<Item>(count: number, item: (k: number) => Item): IterableIterator<Item> {
  for (let k = 0; k < count; k++) yield item(k);
}
