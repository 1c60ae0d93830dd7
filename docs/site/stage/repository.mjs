import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../../', import.meta.url));
export const read = (path) => readFileSync(join(root, path), 'utf8');

/** The paths of the files in a folder whose names match. */
export const filesIn = (folder, pattern) =>
  readdirSync(join(root, folder))
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

export const manifest = JSON.parse(read('package.json'));

/** What a program may import, such as `conformable/io`. */
export const entryPoints = Object.keys(manifest.exports)
  .filter((path) => !/internal|\.js/.test(path))
  .map((path) => manifest.name + path.slice(1));
