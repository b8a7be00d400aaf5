export { CONVERTED_SUFFIX, convertAsset, isConvertible } from '@tickwork/assets';
