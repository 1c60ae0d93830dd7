// Whatever is done to a valid file, reading it gives a matrix, a ParseError with its place, or a RangeError.
import { Matrix } from 'conformable';
import { readMatrixMarket, readNpy, writeMatrixMarket, writeNpy } from 'conformable/io';
import { expect, it } from 'vitest';
import { DTYPES, seeded } from '../support/random.js';
import { hardMatrix, thrownBy } from './support.js';

const WORDS = `0 -1 1e15 99999999999999999999 nan . e D % ( ) , ' [ \0 \xff \r \n True O i8 u8 f2 c8 pattern hermitian
  skew-symmetric symmetric complex integer array coordinate __proto__`.split(/ +/);

function mutate(random, text) {
  const below = (n) => Math.floor(random() * n);
  const at = below(text.length);
  const word = WORDS[below(WORDS.length)];
  const edits = [
    () => text.slice(0, at),
    () => text.slice(0, at) + text.slice(at + 1 + below(8)),
    () => text.slice(0, at) + String.fromCharCode(below(256)) + text.slice(at + 1),
    () => text.slice(0, at) + word + text.slice(at),
    () => text.slice(0, at) + word + text.slice(at + word.length),
    () => text.slice(0, at) + text.slice(at).replace(/[\w-]+/, word),
    () => text.slice(0, at) + text.slice(at).replace(/\d/, below(10)),
    () => text.slice(0, at) + text.slice(below(text.length)),
    // Taking the zeros from any padding keeps the length of a header.
    () => text.slice(0, at) + text.slice(at).replace(/\d/, '$&00000').replace('     ', ''),
  ];
  return edits[below(edits.length)]();
}

function outcomeOf(read, bytes) {
  try {
    return Matrix.isMatrix(read(bytes, { maxEntries: 10_000 })) ? 'matrix' : 'something else';
  } catch (error) {
    const isOurs = error.message.startsWith(`${read.name}: `);
    const isPlaced = error.name !== 'ParseError' || (error.line ?? error.offset) <= bytes.length + 1;
    return isOurs && isPlaced ? error.name : error.stack;
  }
}

const samples = DTYPES.map((dtype) => hardMatrix(seeded(3), 3, 3, dtype));
const texts = samples.flatMap((m) => ['array', 'coordinate'].map((format) => writeMatrixMarket(m, { format })));
const binaries = samples.map((m) => Buffer.from(writeNpy(m)).toString('latin1'));

it.each([
  ['Matrix Market', readMatrixMarket, texts],
  ['.npy', readNpy, binaries],
])('mutated %s files', (_, read, files) => {
  const random = seeded(4);
  const outcomes = new Set();
  for (let k = 0; k < 8000; k++) {
    let text = files[k % files.length];
    for (let edits = 1 + (k % 3); edits > 0; edits--) text = mutate(random, text);
    outcomes.add(outcomeOf(read, Buffer.from(text, 'latin1')));
  }
  expect([...outcomes].sort()).toEqual(['ParseError', 'RangeError', 'matrix']);
});

it('every file that is cut short is refused, unless the cut is in the last line of text', () => {
  const cuts = (text, end) => Array.from({ length: end }, (_, length) => Buffer.from(text.slice(0, length), 'latin1'));
  const errors = [
    ...cuts(binaries[2], binaries[2].length).map((bytes) => thrownBy(() => readNpy(bytes))),
    ...cuts(texts[1], texts[1].trimEnd().lastIndexOf('\n') + 2).map((bytes) => thrownBy(() => readMatrixMarket(bytes))),
  ];
  expect(new Set(errors.map(({ name }) => name))).toEqual(new Set(['ParseError']));
});
