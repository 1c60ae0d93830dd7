// The manual ships with the package, so each of its links must lead to something that ships too.
import { execSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { marked } from 'marked';
import { expect, it } from 'vitest';
import { root, scratchProject } from './consumer.js';

const read = (path) => readFileSync(join(root, path), 'utf8');

/** npm packs a copy with no scripts, because some versions would rebuild `dist` under the other tests. */
function packedFiles() {
  const manifest = { ...JSON.parse(read('package.json')), scripts: {} };
  const cwd = dirname(scratchProject()('package.json', JSON.stringify(manifest)));
  for (const name of ['README.md', 'LICENSE', 'docs']) {
    cpSync(join(root, name), join(cwd, name), { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
  }
  const [{ files }] = JSON.parse(execSync('npm pack --dry-run --json', { cwd, encoding: 'utf8' }));
  return files.map(({ path }) => path);
}

function tokensIn(page, types) {
  const found = [];
  marked.walkTokens(marked.lexer(read(page)), (token) => void (types.includes(token.type) && found.push(token)));
  return found;
}

/** The anchors of a page's headings, as GitHub spells them. */
const anchorsIn = (page) =>
  tokensIn(page, ['heading']).map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const packed = packedFiles();
const pages = packed.filter((path) => path.endsWith('.md'));

function leadsSomewhere(page, href) {
  const [path, anchor] = decodeURI(href).split('#');
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (anchor !== undefined) return pages.includes(target) && anchorsIn(target).includes(anchor);
  return packed.some((file) => file === target || file.startsWith(posix.join(target, '/')));
}

it('ships the manual and its examples, and not the site', () => {
  expect(packed).toEqual(expect.arrayContaining(['docs/shapes.md', 'docs/examples/vibration/files.ts']));
  expect(packed.filter((path) => path.startsWith('docs/site/'))).toEqual([]);
});

it.each(pages)('%s has no dead link', (page) => {
  const relative = tokensIn(page, ['link', 'image']).filter(({ href }) => !URL.canParse(href));
  expect(relative.map(({ href }) => href).filter((href) => !leadsSomewhere(page, href))).toEqual([]);
});
