// Full-text search, in which an entry of the reference that has exactly the name asked for comes before all else.
// Such names are indexed as keys: `Lu.solve` is `==lusolve`. The mark keeps ordinary words from matching them.
import { OTHER_NAMES } from '../other-names.mjs';

const keyOf = (name) => `==${name.toLowerCase().replace(/[^a-z\d]/g, '')}`;

/** The fields of keys, for the title of an entry. So `inv` gives a matrix's `inverse`, and then `Complex.inv`. */
const NAMES = {
  ownName: (title) => (/^[a-z]|\./.test(title) ? [title, title.replace(/^Matrix\./, '')] : []),
  otherName: (title) => (Object.hasOwn(OTHER_NAMES, title) ? OTHER_NAMES[title] : []),
  lastName: (title) => [title.split('.').at(-1)],
};

function extractField(section, field) {
  if (!(field in NAMES)) return section[field];
  const isEntry = section.id.includes('/reference/') && section.titles.length > 0;
  return isEntry ? [...new Set(NAMES[field](section.title).map(keyOf))].join(' ') : '';
}

export const search = {
  provider: 'local',
  options: {
    // Code is left out, which also spares compiling it a second time.
    _render(source, env, markdown) {
      const html = markdown.render(source.replace(/^ *```.*?```$|<summary>.*?<\/summary>/gms, ''), env);
      return env.frontmatter?.search === false ? '' : html;
    },
    miniSearch: {
      options: { fields: ['title', 'titles', 'text', ...Object.keys(NAMES)], extractField },
      // These functions reach the browser as text, so they can use nothing outside themselves.
      searchOptions: {
        // The words of the query, then its key, and the key of its last part, as in `np.linalg.inv(A)`.
        tokenize: (query) => {
          const [callee] = query.split('(');
          const keys = [callee, callee.split('.').at(-1)].map((name) => `==${name.replace(/[^a-z\d]/gi, '')}`);
          return [...query.split(/[\s\p{P}=]+/u), ...new Set(keys)];
        },
        prefix: (term) => !term.startsWith('=='),
        fuzzy: (term) => (term.length > 4 && !term.startsWith('==') ? 1 : 0),
        boost: { ownName: 1e9, otherName: 1e6, lastName: 1e3, title: 4, text: 2, titles: 1 },
      },
    },
  },
};
