export { fullPivLu, lu } from './lu.js';
