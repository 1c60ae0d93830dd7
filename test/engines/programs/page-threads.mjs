import { threaded } from './threaded.mjs';

export default () => threaded();
