import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, expect, it } from 'vitest';
import { checkSavable, partsOf, saveParts } from './page.mjs';

const folder = mkdtempSync(join(tmpdir(), 'conformable-'));
const page = join(folder, 'page.md');
const marked = (name, text) => `<!-- bench: ${name} -->\n\n${text}\n\n<!-- /bench -->\n`;
const pageWith = (first) =>
  [marked('machine', 'Here.'), marked('first', first), 'Some prose.\n', marked('second', 'Kept.')].join('\n');

beforeEach(() => writeFileSync(page, pageWith('Old.')));
afterAll(() => rmSync(folder, { recursive: true }));

it('formats the tables that were run, and leaves the rest of the page', async () => {
  await saveParts(page, { machine: 'Here.', first: '| Step | Time |\n| --- | --- |\n| inverse | 1 s |' });
  expect(readFileSync(page, 'utf8')).toBe(pageWith('| Step    | Time |\n| ------- | ---- |\n| inverse | 1 s  |'));
});

it('refuses a table that has no place', () => {
  expect(() => checkSavable(page, ['third'], 'Here.')).toThrow("no place for the table 'third'");
});

it('keeps the tables of two machines out of one page', () => {
  expect(() => checkSavable(page, ['first'], 'Here.')).not.toThrow();
  expect(() => checkSavable(page, ['first'], 'There.')).toThrow('save them all');
  expect(() => checkSavable(page, ['first', 'second'], 'There.')).not.toThrow();
});

it('finds every table of the page on performance under a mark', () => {
  const path = new URL('../../docs/performance.md', import.meta.url);
  const rowsIn = (text) => text.match(/^\|.*/gm);
  expect(rowsIn(Object.values(partsOf(path)).join('\n'))).toEqual(rowsIn(readFileSync(path, 'utf8')));
});
