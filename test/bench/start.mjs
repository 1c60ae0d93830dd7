// Prints the seconds taken to import the package and multiply two matrices of the given size. It loads nothing else first.
const size = Number(process.argv[2]);
const start = performance.now();
const { Matrix } = await import('../../dist/index.js');
const a = Matrix.identity(size);
a.mul(a);
const seconds = (performance.now() - start) / 1000;
console.log(seconds);
