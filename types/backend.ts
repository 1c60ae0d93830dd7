/** The code that does the arithmetic: WebAssembly SIMD, or its plain JavaScript twin. */
export type Backend = 'simd' | 'js';
