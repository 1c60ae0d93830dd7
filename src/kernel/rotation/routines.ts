import { link } from '../backend.js';
import { binary } from '../generated/planes.js';
import { reflect, rotate, rotateComplex } from '../twins/planes.js';

// The twins are listed because a namespace import becomes a call that bundlers cannot drop.
export const planeRoutines = /* @__PURE__ */ link(binary, { reflect, rotate, rotateComplex });
