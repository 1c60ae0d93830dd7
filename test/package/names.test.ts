// The build compresses the code, which must leave the names that a stack trace shows.
import { createRequire } from 'node:module';
import { expect, it } from 'vitest';

const require = createRequire(import.meta.url);

it.each(['index', 'formula', 'sparse', 'io', 'threads', 'testing', 'arbitraries'])(
  'each function of %s has its name',
  async (entry) => {
    for (const exported of [require(`../../dist/${entry}.cjs`), await import(`../../dist/${entry}.js`)]) {
      const nameless = Object.keys(exported).filter(
        (key) => typeof exported[key] === 'function' && !exported[key].name,
      );
      expect(nameless).toEqual([]);
    }
  },
);
