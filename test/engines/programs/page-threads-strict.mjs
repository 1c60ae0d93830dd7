import workerUrl from 'conformable/worker.js?url&no-inline';
import { threaded } from './threaded.mjs';

export default () => threaded({ workerUrl });
