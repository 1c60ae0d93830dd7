export { colPivQr, qr } from './qr.js';
