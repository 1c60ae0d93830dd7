import * as lib from 'conformable';
import * as sparse from 'conformable/sparse';
import { digestsByBackend } from './digests.mjs';

console.log(JSON.stringify(digestsByBackend({ ...lib, ...sparse })));
