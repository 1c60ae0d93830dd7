// Euler angles in all 24 orders. An intrinsic order is the extrinsic one backwards, with the angles backwards too.
import type { QuaternionLike } from '../../../types/geometry/rigid.js';
import { EPSILON, hypot } from '../../kernel/machine/float.js';
import { arctangent } from '../../kernel/scalar/trigonometry.js';
import { describe } from '../../matrix/index.js';
import { lengthOf, type Tuple } from '../space.js';
import { aboutAxis, coordinateAxis, product } from './quaternion.js';

/** The fixed axes, as indices in the order of their turns. */
function parseOrder(op: string, order: string): { axes: number[]; isIntrinsic: boolean } {
  if (typeof order !== 'string' || !/^([xyz]{3}|[XYZ]{3})$/.test(order) || /(.)\1/.test(order)) {
    throw new TypeError(`${op}: ${describe(order)} is not an order of axes, such as 'ZYX' or 'zxz'`);
  }
  const axes = [...order.toLowerCase()].map((letter) => 'xyz'.indexOf(letter));
  const isIntrinsic = order !== order.toLowerCase();
  return { axes: isIntrinsic ? axes.reverse() : axes, isIntrinsic };
}

export function fromEuler(order: string, angles: Tuple): QuaternionLike {
  const { axes, isIntrinsic } = parseOrder('fromEuler', order);
  const [first, second, third] = axes.map((k, n) => aboutAxis(coordinateAxis(k), angles[isIntrinsic ? 2 - n : n]));
  return product(third, product(second, first));
}

/**
 * After Bernardes and Viollet: the quaternion gives two complex numbers, a + bi and c + di, whose arguments are half the
 * sum and half the difference of the outer angles, and whose moduli fix the middle one. Near gimbal lock one of them is
 * small and its argument uncertain, but it moves both outer angles together, so they still rebuild the rotation.
 */
export function toEuler(order: string, { x, y, z, w }: QuaternionLike): [number, number, number] {
  const { axes, isIntrinsic } = parseOrder('toEuler', order);
  const [i, j] = axes;
  const repeatsAxis = axes[2] === i;
  const parity = j === (i + 1) % 3 ? 1 : -1;
  const vector = [x, y, z];
  const [p, q, r] = [vector[i], vector[j], parity * vector[3 - i - j]];
  let [a, b, c, d] = repeatsAxis ? [w, p, q, r] : [w - q, p + r, w + q, r - p];
  const [sum, difference] = [hypot(a, b), hypot(c, d)];
  const middle = repeatsAxis ? 2 * arctangent(difference, sum) : arctangent(2 * (w * q - p * r), sum * difference);

  // At the lock only one argument is known. The other is chosen to make the caller's third angle 0.
  const noise = 4 * EPSILON * lengthOf(vector);
  if (difference <= noise) [c, d] = [a, isIntrinsic ? b : -b];
  else if (sum <= noise) [a, b] = [c, isIntrinsic ? d : -d];

  const first = arctangent(b * c - a * d, a * c + b * d);
  const last = arctangent((repeatsAxis ? 1 : parity) * (b * c + a * d), a * c - b * d);
  return isIntrinsic ? [last, middle, first] : [first, middle, last];
}
