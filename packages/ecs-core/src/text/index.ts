export { decodeText } from './decode-text.ts';
export { strictJson } from './strict-json.ts';
export { unknownName } from './unknown-name.ts';
