import { manifest } from './repository.mjs';

const itemOf = ({ title, path }) => `- [${title}](${path})`;

/** The files for language models: each page as Markdown, a list of those pages, and all of them in one. */
export function filesForModels(sections) {
  const pages = sections.flatMap((section) => section.pages);
  const paragraphs = [
    `# ${manifest.name}`,
    `> ${manifest.description}`,
    'All of these pages are also in [one file](llms-full.txt).',
    ...sections.flatMap((section) => [`## ${section.title}`, section.pages.map(itemOf).join('\n')]),
  ];
  return [
    ...pages,
    { path: 'llms.txt', text: `${paragraphs.join('\n\n')}\n` },
    { path: 'llms-full.txt', text: pages.map(({ text }) => text).join('\n') },
  ];
}
