import { planesBinary, tapeBinary } from '../generated/binaries.js';
import { link } from './backend.js';
import { reflect, rotate, rotateComplex } from './twins/planes.js';
import { type Replay, replay } from './twins/tape.js';

// The twins are listed because a namespace import becomes a call that bundlers cannot drop.
export const planeRoutines = /* @__PURE__ */ link(planesBinary, { reflect, rotate, rotateComplex });
export const tapeRoutines = /* @__PURE__ */ link<{ replay: Replay }>(tapeBinary, { replay });
