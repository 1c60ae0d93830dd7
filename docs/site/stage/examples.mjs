// A page for each program of docs/examples.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { hashOf } from '../playground/address.mjs';
import { entryPoints, filesIn, read, root } from './repository.mjs';

/** What a program in the playground may import. */
export const importable = [...entryPoints, 'fast-check', 'node:assert/strict'];

export const examples = filesIn('docs/examples', /\.(ts|mjs)$/).map((file) => {
  const { name, base } = posix.parse(file);
  const code = read(file);
  const runsInBrowser = ts.preProcessFile(code).importedFiles.every(({ fileName }) => importable.includes(fileName));
  const summary = /^(\/\/.*\n)*/
    .exec(code)[0]
    .replace(/^\/\/ ?/gm, '')
    .replaceAll('\n', ' ')
    .trim();
  return { file, name, title: base, path: `examples/${name}.md`, code, summary, runsInBrowser };
});

const fenced = (code) => `\`\`\`ts\n${code}\`\`\``;

async function pageOf({ name, title, path, code, summary, runsInBrowser }) {
  const folder = `docs/examples/${name}`;
  const modules = existsSync(join(root, folder)) ? filesIn(folder, /\.ts$/) : [];
  const paragraphs = [
    `# ${title}`,
    summary,
    runsInBrowser ? `[Open it in the playground](../playground.md${await hashOf(code)})` : 'This program needs Node.',
    fenced(code.replace(/^(\/\/.*\n)*/, '')),
    ...modules.flatMap((file) => [`## ${posix.relative('docs/examples', file)}`, fenced(read(file))]),
  ];
  return { path, title, text: `${paragraphs.join('\n\n')}\n` };
}

export async function exampleSection() {
  const list = examples.map(({ name, title, summary }) => `- [${title}](${name}.md): ${summary}\n`);
  const index = { path: 'examples/index.md', title: 'All examples', text: `# Examples\n\n${list.join('')}` };
  return { title: 'Examples', pages: [index, ...(await Promise.all(examples.map(pageOf)))] };
}
