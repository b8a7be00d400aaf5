export { decodeText } from './decode-text.ts';
export { notAList, requirePoint, shown } from './points.ts';
export { strictJson } from './strict-json.ts';
export { unknownName } from './unknown-name.ts';
