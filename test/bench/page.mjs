// The parts of a page that the benchmark writes. Each stands between `<!-- bench: NAME -->` and `<!-- /bench -->`.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const MARKED = /<!-- bench: (\w+) -->(.*?)<!-- \/bench -->/gs;

/** The text of each marked part, by its name. */
export const partsOf = (path) =>
  Object.fromEntries(Array.from(readFileSync(path, 'utf8').matchAll(MARKED), ([, name, text]) => [name, text.trim()]));

/** Throws unless these tables, measured on this machine, can go into the page. */
export function checkSavable(path, names, machine) {
  const { machine: stated, ...tables } = partsOf(path);
  const unmarked = names.find((name) => !Object.hasOwn(tables, name));
  if (unmarked) throw new Error(`the page has no place for the table '${unmarked}'`);
  if (stated !== machine && Object.keys(tables).some((name) => !names.includes(name))) {
    throw new Error('the other tables come from another machine or another Node, so save them all');
  }
}

/** Replaces the given parts, and leaves the others. */
export async function saveParts(path, parts) {
  const text = readFileSync(path, 'utf8').replace(MARKED, (part, name) =>
    Object.hasOwn(parts, name) ? `<!-- bench: ${name} -->\n\n${parts[name]}\n\n<!-- /bench -->` : part,
  );
  writeFileSync(path, await format(text, { ...(await resolveConfig(path)), filepath: path }));
}
