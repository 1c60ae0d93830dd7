import type { Block } from '../../machine/block.js';

/**
 * The equation for the cost xᴴ·Q·x + uᴴ·R·u + 2·Re(xᴴ·N·u), where Q and R are exactly Hermitian and N is `cross`:
 *   continuous  Aᴴ·X + X·A − (X·B + N)·K + Q = 0,        K = R⁻¹·(Bᴴ·X + Nᴴ)
 *   discrete    Aᴴ·X·A − X − (Aᴴ·X·B + N)·K + Q = 0,     K = (R + Bᴴ·X·B)⁻¹·(Bᴴ·X·A + Nᴴ)
 */
export interface Riccati {
  readonly a: Block;
  readonly b: Block;
  readonly q: Block;
  readonly r: Block;
  readonly cross: Block | undefined;
  readonly discrete: boolean;
}
