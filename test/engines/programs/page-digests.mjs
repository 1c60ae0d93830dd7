import { digestsByBackend } from './digests.mjs';
// A page with no bundler loads the files as they are shipped.
import * as lib from './node_modules/conformable/dist/index.js';
import * as sparse from './node_modules/conformable/dist/sparse.js';

export default () => digestsByBackend({ ...lib, ...sparse });
