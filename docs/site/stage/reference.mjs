// Writes the reference: a page for each topic, and an index.
import { REFERENCE } from '../contents.mjs';
import { DIFFERENCES, OTHER_NAMES } from '../other-names.mjs';
import { entries } from './api.mjs';

const topics = Object.values(REFERENCE).flat();
const starts = topics.flatMap(([page, , ...paths]) => paths.map((path) => ({ page, path })));

/** The entries by name, each with its page. */
const placed = new Map(
  entries
    .map(place)
    .sort(inReadingOrder)
    .map((entry) => [entry.name, entry]),
);

function place(entry) {
  const [start] = starts
    .filter(({ path }) => entry.file.startsWith(path))
    .sort((a, b) => b.path.length - a.path.length);
  if (!start) throw new Error(`${entry.name} is on no page. Add ${entry.file} to REFERENCE in docs/site/contents.mjs`);
  return {
    ...entry,
    page: start.page,
    order: starts.indexOf(start),
    anchor: entry.name.replace(/\W+/g, '-').replace(/-$/, ''),
  };
}

/** Calls come before the types of their options and results, and then in the order of contents.mjs and the source. */
function inReadingOrder(a, b) {
  return (
    !!a.isPlainType - !!b.isPlainType || a.order - b.order || a.file.localeCompare(b.file) || a.position - b.position
  );
}

const code = (text) => `\`${text}\``;
const paragraphs = (...parts) => parts.flat(Infinity).filter(Boolean).join('\n\n');
const labelled = (label, items) => items.length > 0 && `**${label}** ${items.join(', ')}`;

/** A name that has no entry, such as that of an internal type, stays plain. */
function link(name, label = code(name)) {
  const entry = placed.get(name) ?? placed.get(name.replace(/^Matrix\./, ''));
  return entry ? `[${label}](${entry.page}.md#${entry.anchor})` : label;
}

/** The text of a comment as Markdown. Outside code, a `<` or a brace would be taken for HTML or an attribute. */
function prose(text) {
  return text.replace(/```.*?```|`[^`]*`|\{@link ([^\s|}]+)[\s|]*([^}]*)\}|[<{]/gs, (whole, name, label) => {
    if (name) return link(name, label || undefined);
    return whole.length === 1 ? `\\${whole}` : whole;
  });
}

const oneLine = (text) => prose(text).replace(/\s*\n\s*/g, ' ');

/** What a comment says: the summary, the calls beside their shapes, the example, the parameters and the errors. */
function describe({ summary, tags }, calls = []) {
  const texts = (...names) => tags.filter(({ tag }) => names.includes(tag)).map(({ text }) => text);
  const usage = [...new Set(calls)].map(code).concat(texts('shapes').map((text) => `<span>${oneLine(text)}</span>`));
  return paragraphs(
    prose(summary),
    usage.length > 0 && `<div class="usage">\n\n${usage.join(' ')}\n\n</div>`,
    texts('example').map(prose),
    texts('param', 'typeParam')
      .map((text) => `- ${oneLine(text).replace(/^(\S+) (- )?/, '`$1`: ')}`)
      .join('\n'),
    texts('returns').map((text) => `**Returns** ${prose(text)}`),
    texts('throws').map((text) => `**Throws** ${prose(text.replace(/`(\w+Error)`/g, '{@link $1}'))}`),
    texts('deprecated').map((text) => `**Deprecated.** ${prose(text)}`),
  );
}

/** Overloads are described together, until one has a comment of its own. */
function describeOverloads(overloads) {
  const groups = [];
  for (const overload of overloads) {
    if (groups.length === 0 || overload.summary) groups.push({ comment: overload, calls: [] });
    if (overload.call) groups.at(-1).calls.push(overload.call);
  }
  return groups.map(({ comment, calls }) => describe(comment, calls));
}

/** Links to the pages, other than this one, that hold members of a type. */
function topicLinks(owner, thisPage) {
  return topics
    .filter(([page]) => page !== thisPage && entriesOn(page).some((entry) => entry.owner === owner))
    .map(([page, title]) => `[${title}](${page}.md)`);
}

function sectionOf({ name, page, anchor, overloads, signature, fields, inherited }) {
  // A short alias is best explained by its definition.
  const open = /^type .*$/.test(signature) ? ' open' : '';
  const inheritedLinks = inherited.map((member) => link(member));
  return paragraphs(
    `## ${name} {#${anchor}}`,
    describeOverloads(overloads),
    fields.map(({ key, summary }) => `- ${code(key)}: ${oneLine(summary)}`).join('\n'),
    labelled('Also has', inheritedLinks),
    labelled('Constructors', topicLinks(`${name}Constructor`, page)),
    labelled('Methods', topicLinks(name, page)),
    labelled('Nearest in other libraries', (OTHER_NAMES[name] ?? []).map(code)),
    Object.hasOwn(DIFFERENCES, name) && DIFFERENCES[name],
    `<details class="signature"${open}><summary>Signature</summary>\n\n\`\`\`ts\n${signature}\n\`\`\`\n\n</details>`,
  );
}

const entriesOn = (page) => [...placed.values()].filter((entry) => entry.page === page);

function pageOf([page, title]) {
  const own = entriesOn(page);
  if (own.length === 0) throw new Error(`The page ${page} of the reference is empty`);
  const introductions = new Set(own.flatMap(({ topic }) => (topic ? describe(topic) : [])));
  const modules = new Set(own.map(({ entryPoint }) => code(entryPoint)));
  const source = own.some(({ entryPoint }) => entryPoint.includes('/')) && labelled('Import from', [...modules]);
  // The title has an anchor of its own, which leaves `lu` to the function.
  const text = paragraphs(`# ${title} {#top}`, [...introductions], source, own.map(sectionOf));
  return { path: `reference/${page}.md`, title, text: `${text}\n` };
}

function indexPage() {
  const shortLink = ({ name }) => link(name, name.replace(/^\w+\./, '.'));
  const lineOf = ([page, title]) => `**[${title}](${page}.md)**<br>${entriesOn(page).map(shortLink).join(', ')}`;
  const text = paragraphs(
    '---\npageClass: reference-index\nsearch: false\n---',
    '# Reference',
    'Every function, method and type, by topic. The search also knows the names of NumPy, SciPy, MATLAB and mathjs.',
    'In a line of shapes, the matrix `a` is R×C, or N×N if it must be square. A vector is N×1.',
    Object.entries(REFERENCE).map(([group, pages]) => [`## ${group}`, pages.map(lineOf)]),
  );
  return { path: 'reference/index.md', title: 'Index', text: `${text}\n` };
}

export function referenceSections() {
  const repeated = entries.find(({ name }, k) => entries.findIndex((other) => other.name === name) !== k);
  if (repeated) throw new Error(`The reference has two entries named ${repeated.name}`);
  const unknown = Object.keys({ ...OTHER_NAMES, ...DIFFERENCES }).filter((name) => !placed.has(name));
  if (unknown.length > 0) throw new Error(`docs/site/other-names.mjs has ${unknown}, which the reference lacks`);
  return [
    { title: 'Reference', pages: [indexPage()] },
    ...Object.entries(REFERENCE).map(([title, pages]) => ({ title, pages: pages.map(pageOf) })),
  ];
}
