// This ends only if the idle workers let it.
import { threaded } from './threaded.mjs';

console.log(JSON.stringify(await threaded()));
