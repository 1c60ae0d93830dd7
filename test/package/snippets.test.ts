// Compiles and runs every ```ts block of the README, the manual and the TSDoc examples.
// A line that ends in `// error: TEXT` must be refused with TEXT, and is left out of the run.
// A statement that ends in `// Matrix<…>` must have that type, and one that ends in `// => VALUE` must give that value.
// With SNIPPETS=PATTERN in the environment, only the files whose paths match are read.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { errorsIn, root, scratchProject, userOptions } from './consumer.js';

const CLAIMED_ERROR = /\/\/ error: (.*)$/;
const CLAIMED_TYPE = /^ \/\/ (Matrix<[^>]*>)$/;
const CLAIMED_VALUE = /^ \/\/ => (.*)$/;

const write = scratchProject();
const filesIn = (folder, recursive) => readdirSync(join(root, folder), { recursive }).map((name) => join(folder, name));
const documents = [
  'README.md',
  ...filesIn('docs', false).filter((name) => name.endsWith('.md')),
  ...['src', 'types'].flatMap((folder) => filesIn(folder, true)).filter((name) => name.endsWith('.ts')),
].filter((name) => name === 'README.md' || new RegExp(process.env.SNIPPETS ?? '').test(name));

let count = 0;
const snippets = documents.flatMap((document) => {
  const text = readFileSync(join(root, document), 'utf8');
  return [...text.matchAll(/^([ *]*)```ts\n(.*?)^[ *]*```$/gms)].map(({ 1: margin, 2: body, index }) => {
    const lines = body.split('\n').map((line) => line.slice(margin.length));
    const label = `${document}:${text.slice(0, index).split('\n').length}`;
    return { label, lines, path: write(`snippet-${count++}.ts`, lines.join('\n')) };
  });
});
const program = ts.createProgram(
  snippets.map(({ path }) => path),
  userOptions,
);

const commentAfter = (statement) => statement.getSourceFile().text.slice(statement.end).split('\n')[0];

function typeClaims(source) {
  const checker = program.getTypeChecker();
  return source.statements.flatMap((statement) => {
    const claimed = CLAIMED_TYPE.exec(commentAfter(statement))?.[1];
    if (!claimed) return [];
    const node = statement.expression ?? statement.declarationList.declarations[0].name;
    const actual = checker.typeToString(checker.getTypeAtLocation(node)).replaceAll('"', "'");
    return [{ claimed, actual: actual.replace(", 'owned'>", '>').replace(/\bnumber\b/g, 'Dynamic') }];
  });
}

/** The program of a snippet, with a check of each value that it claims. */
function withChecks({ label, lines }) {
  const text = lines.filter((line) => !CLAIMED_ERROR.test(line)).join('\n');
  const { statements } = ts.createSourceFile('snippet.ts', text, ts.ScriptTarget.ES2022, true);
  const claiming = statements.filter((statement) => CLAIMED_VALUE.test(commentAfter(statement)));
  expect(claiming.length, `${label} claims a value that is not checked`).toBe(text.split('// =>').length - 1);
  const checked = statements.map((statement) => {
    if (!claiming.includes(statement)) return statement.getText();
    const claim = [label, CLAIMED_VALUE.exec(commentAfter(statement))[1]].map((part) => JSON.stringify(part));
    if (ts.isExpressionStatement(statement)) return `checkResult(${claim}, ${statement.expression.getText()});`;
    return `${statement.getText()} checkResult(${claim}, ${statement.declarationList.declarations[0].name.getText()});`;
  });
  return [`import { checkResult } from '${new URL('results.mjs', import.meta.url)}';`, ...checked].join('\n');
}

describe.each(snippets)('$label', ({ lines, path }) => {
  it('compiles, but for the errors that it claims', () => {
    const claimed = lines.flatMap((line, k) => {
      const text = CLAIMED_ERROR.exec(line)?.[1];
      return text ? [{ line: k, text: expect.stringContaining(text) }] : [];
    });
    expect(errorsIn(program, path)).toMatchObject(claimed);
    for (const { claimed, actual } of typeClaims(program.getSourceFile(path))) expect(actual).toBe(claimed);
  });
});

it('runs them all', () => {
  const imports = snippets.map((snippet, k) => {
    const source = withChecks(snippet);
    const { outputText } = ts.transpileModule(source, { compilerOptions: { target: 'es2022', module: 'es2022' } });
    const url = pathToFileURL(write(`snippet-${k}.js`, outputText));
    return `await import('${url}').catch((error) => console.error(${JSON.stringify(snippet.label)}, error));`;
  });
  const { status, stderr } = spawnSync(process.execPath, [write('all.js', imports.join('\n'))], { encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(snippets.length).toBeGreaterThan(process.env.SNIPPETS ? 0 : 40);
});

it('shows in the README the error that the compiler prints', () => {
  const [{ code, text }] = errorsIn(program, snippets[0].path);
  expect(readFileSync(join(root, 'README.md'), 'utf8').replace(/\s+/g, ' ')).toContain(`error TS${code}: ${text}`);
});
