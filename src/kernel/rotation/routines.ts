import { link } from '../backend.js';
import { binary } from '../generated/planes.js';
import * as twin from '../twins/planes.js';

export const planeRoutines = /* @__PURE__ */ link(binary, twin);
