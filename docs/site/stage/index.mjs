// Fills pages/, from which VitePress builds the site. The library must be built first.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withCharts } from './charts.mjs';
import { exampleSection } from './examples.mjs';
import { manualSections } from './manual.mjs';
import { bundlePlayground } from './playground.mjs';
import { referenceSections } from './reference.mjs';
import { manifest, read, root } from './repository.mjs';

const folder = join(root, 'docs/site/pages');

function write(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

const withHovers = (text) => text.replace(/^( *```ts)$/gm, '$1 twoslash');
const pagesOf = (sections) => sections.flatMap(({ pages }) => pages);
const sidebarOf = (sections) =>
  sections.map(({ title, pages }) => ({
    text: title,
    items: pages.map(({ title, path }) => ({ text: title, link: `/${path}` })),
  }));

rmSync(folder, { recursive: true, force: true });

// A section is a title and its pages. A page is a path, a title and its Markdown text.
const manual = manualSections();
const examples = await exampleSection();
const reference = referenceSections();

write('index.md', withHovers(read('docs/site/home.md')));
write('playground.md', read('docs/site/playground/page.md'));
write('public/icon.svg', read('docs/site/icon.svg'));
for (const { path, text } of pagesOf(manual))
  write(path, withHovers(path === 'performance.md' ? withCharts(text) : text));
for (const { path, text } of pagesOf([examples, ...reference])) write(path, text);
write(
  'sidebar.json',
  JSON.stringify({ '/reference/': sidebarOf(reference), '/examples/': sidebarOf([examples]), '/': sidebarOf(manual) }),
);

// Language models get each page as Markdown, a list of those pages, and all of them in one file.
const sections = [...manual, examples, ...reference.map(({ title, pages }) => ({ title: `API: ${title}`, pages }))];
const lists = sections.map(
  ({ title, pages }) => `## ${title}\n\n${pages.map((page) => `- [${page.title}](${page.path})\n`).join('')}`,
);
for (const { path, text } of pagesOf(sections)) write(`public/${path}`, text);
write(
  'public/llms.txt',
  [
    `# ${manifest.name}\n`,
    `> ${manifest.description}\n`,
    'All of these pages are also in [one file](llms-full.txt).\n',
    ...lists,
  ].join('\n'),
);
write(
  'public/llms-full.txt',
  pagesOf(sections)
    .map(({ text }) => text)
    .join('\n'),
);

await bundlePlayground(join(folder, 'public/editor'));
