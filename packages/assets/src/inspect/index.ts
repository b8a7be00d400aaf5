export { inspectAsset } from './inspect.ts';
export { staticFile } from './static-file.ts';
