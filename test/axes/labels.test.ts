// Each program is compiled three times: with a plain size, with that size labelled, and with a named size. The label must
// be accepted just where the plain size is, give the same lengths, and come out wherever the name does.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { compilerOptions } from '../support/compiler.js';
import { seeded } from '../support/random.js';
import { CALLS, prelude, STEPS } from './calls.js';

/** A length of 1 meets the rules for vectors, and the others meet those of the plane, of space and of twists. */
const LENGTHS = [1, 2, 3, 6];
const SIZES = { plain: 'Length', labelled: "Labelled<'Own', Length>", named: "lib.Named<'Own'>" };

/** Chains of four steps. Each step is a statement that reads an earlier one, so that its errors are its own. */
function chains(seed) {
  const random = seeded(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  return Array.from({ length: 160 }, (_, k) => {
    const from = k % 4 === 0 ? undefined : CALLS.length + k - 1;
    return { from, code: pick(STEPS).replaceAll('#', from ? `result${from}` : pick(['a', 'a', 'v', 'wide'])) };
  });
}

const pathOf = (length, kind) => fileURLToPath(new URL(`${kind}-${length}.ts`, import.meta.url));
const statements = new Map(LENGTHS.map((length) => [length, [...CALLS.map((code) => ({ code })), ...chains(length)]]));
const sources = new Map(
  LENGTHS.flatMap((length) =>
    Object.entries(SIZES).map(([kind, size]) => {
      const body = statements.get(length).map(({ code }, k) => `const result${k} = ${code};\n`);
      return [pathOf(length, kind), prelude(`type Length = ${length}; type N = ${size};`) + body.join('')];
    }),
  ),
);
const host = ts.createCompilerHost(compilerOptions);
const program = ts.createProgram([...sources.keys()], compilerOptions, {
  ...host,
  getSourceFile: (path, ...rest) =>
    sources.has(path) ? ts.createSourceFile(path, sources.get(path), rest[0]) : host.getSourceFile(path, ...rest),
});
const checker = program.getTypeChecker();

/** A type as a list of words, one for each type argument. A labelled 3 is `3@`, and a named size is `number@`. */
function wordsOf(type) {
  if (type.isUnion()) return type.types.flatMap(wordsOf);
  if (type.isIntersection() && type.types.some(({ flags }) => flags & ts.TypeFlags.NumberLike)) {
    const name = checker.typeToString(checker.getTypeOfSymbol(type.getProperty('~name')));
    const length = type.types.find((member) => member.isNumberLiteral())?.value ?? 'number';
    return [name === '"Own"' ? `${length}@` : name];
  }
  if (type.symbol?.name === 'Mismatch') return ['Mismatch'];
  const isGeneric = type.objectFlags & ts.ObjectFlags.Reference;
  return isGeneric
    ? [type.symbol?.name, ...checker.getTypeArguments(type).flatMap(wordsOf)]
    : [checker.typeToString(type)];
}

/** For each statement, the words of its result's type. There are none if it is refused, or reads one that was. */
function resultsOf(length, kind) {
  const list = statements.get(length);
  const source = program.getSourceFile(pathOf(length, kind));
  const errors = program.getSemanticDiagnostics(source);
  const nodes = source.statements.slice(-list.length);
  expect(errors.filter(({ start }) => start < nodes[0].pos)).toEqual([]);
  const isRefused = (k) =>
    k !== undefined &&
    (errors.some(({ start }) => start >= nodes[k].pos && start < nodes[k].end) || isRefused(list[k].from));
  return nodes.map(({ declarationList }, k) =>
    isRefused(k) ? [] : wordsOf(checker.getTypeAtLocation(declarationList.declarations[0].name)),
  );
}

describe.each(LENGTHS)('an axis of length %i', (length) => {
  /** The statements whose labelled result fails a comparison with the result of another kind of size. */
  function failures(kind, holds) {
    const [labelled, other] = [resultsOf(length, 'labelled'), resultsOf(length, kind)];
    expect(other.filter((words) => words.length > 0).length).toBeGreaterThan(other.length / 3);
    return statements
      .get(length)
      .flatMap(({ code }, k) => (holds(labelled[k], other[k]) ? [] : [`${code}: [${labelled[k]}] for [${other[k]}]`]));
  }

  it('is accepted just where its length is, and gives the same lengths', () => {
    expect(failures('plain', (labelled, plain) => String(labelled).replaceAll('@', '') === String(plain))).toEqual([]);
  });

  // In a product of two sizes of 1, either may be the one that drops out.
  if (length === 1) return;
  it('keeps its label wherever a named size keeps its name', () => {
    const keeps = (labelled, named) => named.every((word, k) => word !== 'number@' || labelled[k] === `${length}@`);
    expect(failures('named', (labelled, named) => labelled.length === 0 || keeps(labelled, named))).toEqual([]);
  });
});
