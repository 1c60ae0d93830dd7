import { matrix, svd } from 'conformable';

// The corners of a triangle, one in each row.
const corners = matrix([
  [1, 0],
  [4, 0],
  [1, 2],
]);
const quarterTurn = matrix([
  [0, -1],
  [1, 0],
]);

// A turn needs them as columns. Write corners.transpose(), and press Run.
const turned = quarterTurn.mul(corners);

console.log(turned);
console.log(svd(turned));
