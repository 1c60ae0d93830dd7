// What the compiler prints where no error at run time has its sentence: for type parameters, assignments and labels.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { compilerOptions } from '../support/compiler.js';

const pathOf = (name) => fileURLToPath(new URL(`printed/${name}.ts`, import.meta.url));
const program = ts.createProgram(['generic', 'assignments', 'axes'].map(pathOf), compilerOptions);

function errorsIn(name) {
  const source = program.getSourceFile(pathOf(name));
  return program.getSemanticDiagnostics(source).map(({ start, messageText }) => ({
    code: source.text.split('\n')[source.getLineAndCharacterOfPosition(start).line].trim(),
    lines: ts.flattenDiagnosticMessageText(messageText, '\n').split('\n'),
  }));
}

it('names the rule that a generic call breaks', async () => {
  const errors = errorsIn('generic');
  const calls = program.getSourceFile(pathOf('generic')).text.match(/(?<=^ {2})\S.*\);$/gm);
  expect(errors.map(({ code }) => code)).toEqual(calls);
  const report = errors.map(({ code, lines }) => `${code}\n  ${/.*type '(.*)'\.$/.exec(lines[0])[1]}\n`);
  await expect(report.join('')).toMatchFileSnapshot('printed/generic.txt');
});

it('explains a wrong assignment in four lines, and says what to do', async () => {
  const errors = errorsIn('assignments');
  expect(errors).toHaveLength(9);
  for (const { lines } of errors) {
    expect(lines.length).toBeLessThanOrEqual(4);
    expect(lines.at(-1)).toMatch(/asShape\(\).*toDynamic\(\)|cast\(\)|clone\(\).*MatrixView/);
  }
  const report = errors.map(({ code, lines }) => `${code}\n  ${lines.at(-1).trim()}\n`);
  await expect(report.join('')).toMatchFileSnapshot('printed/assignments.txt');
});

it('refuses each mistake between axes in one error, with its sentence', async () => {
  const errors = errorsIn('axes');
  const calls = program.getSourceFile(pathOf('axes')).text.match(/(?<=^ {2})\S.*\);$/gm);
  expect(errors.map(({ code }) => code)).toEqual(calls);
  const report = errors.map(({ code, lines }) => `${code}\n  ${/Mismatch<(".*")>/.exec(lines[0])[1]}\n`);
  await expect(report.join('')).toMatchFileSnapshot('printed/axes.txt');
});
