// tsd does not read error text, so this does. Each line of a file in refused/ that starts with `() =>` is a wrong call.
// The compiler must refuse it in one error, whose sentence is kept in a snapshot, and running it must throw that sentence.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { compilerOptions } from '../support/compiler.js';

const folder = fileURLToPath(new URL('refused/', import.meta.url));
const files = readdirSync(folder).filter((name) => name.endsWith('.ts'));
const program = ts.createProgram(
  files.map((name) => folder + name),
  compilerOptions,
);

function refusalsIn(name) {
  const source = program.getSourceFile(folder + name);
  const lines = readFileSync(folder + name, 'utf8').split('\n');
  const calls = lines.flatMap((text, line) => (text.trim().startsWith('() =>') ? [{ text: text.trim(), line }] : []));
  const errors = program.getSemanticDiagnostics(source).map(({ start, messageText }) => ({
    line: source.getLineAndCharacterOfPosition(start).line,
    headline: ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0],
  }));
  return { calls, errors };
}

const sentenceIn = (headline) => /(?:Mismatch|Writable|Contiguous)<"(.*?)">/.exec(headline)?.[1];

/** At run time a dynamic, named or tracked size is a number, and a value that is no matrix is described. */
function patternFor(sentence) {
  const escaped = sentence.replace(/[.*+^${}()|[\]\\]/g, '\\$&');
  const sized = escaped.replace(/\?|\\\(features.*?\)|samples|features/g, '\\d+');
  return new RegExp(`^${sized.replace('expected a matrix', '$&, got [^;]+')}`);
}

describe.each(files)('%s', (name) => {
  const { calls, errors } = refusalsIn(name);

  it('has one error for each wrong call, and no other', () => {
    expect(errors.map(({ line }) => line + 1)).toEqual(calls.map(({ line }) => line + 1));
  });

  it('keeps its sentences', async () => {
    const report = errors.map(({ headline }, k) => `${calls[k]?.text}\n  ${sentenceIn(headline) ?? headline}\n`);
    await expect(report.join('')).toMatchFileSnapshot(`refused/${name.replace(/ts$/, 'txt')}`);
  });

  it('throws the same sentences at run time', async () => {
    const { default: thunks } = await import(folder + name);
    expect(thunks).toHaveLength(errors.length);
    errors.forEach(({ headline }, k) => {
      const sentence = sentenceIn(headline);
      expect(thunks[k], calls[k].text).toThrow(sentence && patternFor(sentence));
    });
  });
});
