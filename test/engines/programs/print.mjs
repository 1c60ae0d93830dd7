import * as lib from 'conformable';
import { digestsByBackend } from './digests.mjs';

console.log(JSON.stringify(digestsByBackend(lib)));
