// The primitives that every product and factorization shares, on whichever back end is in use.
import { link } from '../backend.js';
import { binary as columnsBinary } from '../generated/columns.js';
import { binary as gemmBinary } from '../generated/gemm.js';
import * as columnsTwin from '../twins/columns.js';
import * as gemmTwin from '../twins/gemm.js';

export const columnRoutines = /* @__PURE__ */ link(columnsBinary, columnsTwin);
export const gemmRoutines = /* @__PURE__ */ link(gemmBinary, gemmTwin);
