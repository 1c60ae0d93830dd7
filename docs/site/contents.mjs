// What the site holds, in the order of its sidebars.

/** The pages of docs/, by file name. `introduction` is the README. */
export const MANUAL = {
  Start: ['introduction', 'shapes', 'axes', 'formulas', 'migrating'],
  Mathematics: ['factorizations', 'equations', 'fitting', 'sparse', 'geometry', 'sampling', 'complex'],
  'In a program': ['testing', 'interop', 'threads'],
  'The project': ['performance', 'accuracy', 'stability', 'architecture', 'CONTRIBUTING'],
};

/**
 * The pages of the reference: an address, a title, and the starts of the paths whose declarations it shows.
 * A declaration goes to the longest path that matches.
 */
export const REFERENCE = {
  'Matrices and their types': [
    ['matrix', 'Matrix', 'types/matrix.ts'],
    ['aliases', 'Names for shapes', 'types/aliases', 'types/storage'],
    ['sizes', 'Sizes', 'src/matrix/sizes', 'types/sizes/dim', 'types/sizes/'],
    ['entry-types', 'Entry types', 'types/dtype', 'types/rules/', 'src/matrix/scalars', 'types/scalars'],
    ['axes', 'Axes', 'src/axes/', 'types/matrix/axes', 'types/axes/'],
    ['errors', 'Errors', 'src/errors'],
  ],
  'Making matrices': [
    ['literals', 'Literals', 'src/matrix/literals'],
    ['constructors', 'Constructors', 'types/matrix/constructors'],
    ['stacking', 'Stacking', 'types/matrix/stacking'],
    ['wrapping', 'Wrapping memory', 'types/matrix/wrapping'],
    ['sampling', 'Derivatives and samples', 'src/sampling/', 'types/random'],
  ],
  'Reading and writing': [
    ['access', 'Entries and layout', 'types/matrix/access'],
    ['views', 'Views', 'types/matrix/views'],
    ['blocks', 'Blocks and broadcasting', 'types/matrix/blocks'],
    ['iteration', 'Iteration', 'types/matrix/iteration'],
    ['editing', 'Editing', 'types/matrix/editing'],
    ['scattering', 'Scattering', 'types/matrix/scattering'],
    ['resizing', 'Selecting and resizing', 'types/matrix/resizing'],
    ['conversion', 'Conversion', 'types/matrix/conversion'],
    ['display', 'Printing', 'types/matrix/display'],
  ],
  Computing: [
    ['arithmetic', 'Arithmetic', 'types/matrix/arithmetic'],
    ['products', 'Products', 'types/matrix/products'],
    ['transposition', 'Transposes', 'types/matrix/transposition'],
    ['parts', 'Complex parts', 'types/matrix/parts'],
    ['vectors', 'Vectors', 'types/matrix/vectors'],
    ['norms', 'Norms', 'types/matrix/norms'],
    ['extrema', 'Extrema', 'types/matrix/extrema'],
    ['statistics', 'Statistics', 'types/matrix/statistics', 'src/statistics/', 'types/statistics'],
    ['predicates', 'Predicates', 'types/matrix/predicates'],
    ['blas', 'BLAS updates', 'types/matrix/blas'],
    ['formula', 'Formulas', 'src/formula/'],
    ['complex', 'Complex numbers', 'src/complex/', 'types/complex'],
  ],
  'Linear algebra': [
    ['solving', 'Systems and inverses', 'types/matrix/solving'],
    ['triangular', 'Triangular systems', 'types/matrix/triangular'],
    [
      'least-squares',
      'Least squares',
      'src/linalg/least-squares/least',
      'src/linalg/least-squares/',
      'types/linalg/fit',
    ],
    ['lu', 'LU', 'src/linalg/lu/', 'types/linalg/lu'],
    ['cholesky', 'Cholesky and LDL', 'src/linalg/cholesky/', 'types/linalg/cholesky', 'types/linalg/ldl'],
    ['qr', 'QR', 'src/linalg/qr/', 'types/linalg/qr'],
    [
      'svd',
      'SVD and rank',
      'src/linalg/svd/svd',
      'src/linalg/svd/rank',
      'src/linalg/svd/',
      'types/linalg/svd',
      'types/linalg/polar',
    ],
    [
      'symmetric-eigen',
      'Symmetric eigenproblems',
      'src/linalg/symmetric-eigen/symmetric',
      'src/linalg/symmetric-eigen/',
      'types/linalg/symmetric-eigen',
    ],
    [
      'eigen',
      'General eigenproblems',
      'src/linalg/schur/eigen',
      'src/linalg/schur/schur',
      'src/linalg/schur/',
      'types/linalg/nonsymmetric',
      'types/linalg/polynomial',
      'types/linalg/balance',
    ],
    ['equations', 'Matrix equations', 'src/linalg/equations/', 'types/linalg/equations'],
    ['functions', 'Matrix functions', 'src/linalg/functions/'],
    ['options', 'Shared options', 'types/linalg/options'],
  ],
  Geometry: [
    ['rotation2', 'Rotations of the plane', 'src/geometry/rigid/rotation2'],
    ['rotation3', 'Rotations of space', 'src/geometry/rigid/rotation3', 'types/geometry/rigid'],
    ['isometry2', 'Poses in the plane', 'src/geometry/rigid/isometry2'],
    ['isometry3', 'Poses in space', 'src/geometry/rigid/isometry3'],
    ['homogeneous', 'Making transforms', 'src/geometry/', 'types/geometry/'],
    ['transforms', 'Applying transforms', 'types/matrix/transforms'],
  ],
  Sparse: [
    ['sparse', 'Sparse matrices', 'types/sparse/matrix'],
    ['sparse-constructors', 'Making sparse matrices', 'types/sparse/constructors'],
    ['sparse-factors', 'Sparse factorizations', 'src/sparse/factorizations', 'types/sparse/factors'],
    ['partial', 'A few eigenvalues', 'src/sparse/partial/', 'types/sparse/partial'],
  ],
  'Storing, threads and tests': [
    ['json', 'JSON and schemas', 'types/matrix/json', 'src/schema/', 'types/schema'],
    ['io', 'Files', 'src/io/', 'types/loading'],
    ['threads', 'Threads and back ends', 'src/threads/', 'src/kernel/machine/backend', 'types/backend'],
    ['testing', 'Assertions', 'src/testing/', 'types/testing'],
    ['arbitraries', 'Generated matrices', 'src/testing/arbitraries/', 'types/arbitraries'],
  ],
};
