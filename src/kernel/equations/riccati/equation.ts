import type { Block } from '../../machine/block.js';

/**
 * Aᴴ·X + X·A − X·B·R⁻¹·Bᴴ·X + Q = 0, or in the discrete form Aᴴ·X·A − X − Aᴴ·X·B·(R + Bᴴ·X·B)⁻¹·Bᴴ·X·A + Q = 0.
 * Q and R are exactly Hermitian.
 */
export interface Riccati {
  readonly a: Block;
  readonly b: Block;
  readonly q: Block;
  readonly r: Block;
  readonly discrete: boolean;
}
