// Fills pages/, from which VitePress builds the site. The library must be built first.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withCharts } from './charts.mjs';
import { exampleSection } from './examples.mjs';
import { filesForModels } from './llms.mjs';
import { manualSections } from './manual.mjs';
import { bundlePlayground } from './playground.mjs';
import { referenceSections } from './reference.mjs';
import { read, root } from './repository.mjs';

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
for (const { path, text } of pagesOf(manual)) {
  write(path, withHovers(path === 'performance.md' ? withCharts(text) : text));
}
for (const { path, text } of pagesOf([examples, ...reference])) write(path, text);
for (const { path, text } of filesForModels([...manual, examples, ...reference])) write(`public/${path}`, text);

const sidebars = { '/reference/': sidebarOf(reference), '/examples/': sidebarOf([examples]), '/': sidebarOf(manual) };
write('sidebar.json', JSON.stringify(sidebars));

await bundlePlayground(join(folder, 'public/editor'));
