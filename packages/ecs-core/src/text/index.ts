export { decodeText } from './decode-text.ts';
export { unknownName } from './unknown-name.ts';
