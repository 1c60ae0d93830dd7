// The primitives that every product and factorization shares, on whichever back end is in use.
// The twins are listed because a namespace import becomes a call that bundlers cannot drop.
import { columnsBinary, gemmBinary } from '../generated/binaries.js';
import { link } from './backend.js';
import {
  addColumns,
  addComplexColumns,
  addSizes,
  divideColumn,
  dotColumns,
  exchange,
  largestPart,
  scaleColumns,
  substitute,
} from './twins/columns.js';
import { multiplyPanels, packPanels } from './twins/gemm.js';

export const columnRoutines = /* @__PURE__ */ link(columnsBinary, {
  addColumns,
  addComplexColumns,
  addSizes,
  divideColumn,
  dotColumns,
  exchange,
  largestPart,
  scaleColumns,
  substitute,
});
export const gemmRoutines = /* @__PURE__ */ link(gemmBinary, { multiplyPanels, packPanels });
