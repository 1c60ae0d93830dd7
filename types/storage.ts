// Each kind includes the one before it, so a matrix is accepted wherever a weaker kind is wanted.

/** Storage that is contiguous and column-major, and can be written. */
export type Owned = 'owned';

/** Storage that can be written and may be strided. An {@link Owned} matrix is accepted too. */
export type ViewMut = Owned | 'view-mut';

/** Storage that is only read. Every matrix is accepted. */
export type View = ViewMut | 'view';
