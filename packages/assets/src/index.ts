export { convertAsset, isConvertible } from './convert.ts';
export { CONVERTED_SUFFIX } from './format/converted.ts';
