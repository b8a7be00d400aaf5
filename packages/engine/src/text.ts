export {
  markup,
  type RichText,
  type RichTextNode,
  type RichTextStyle,
  richText,
  type Span,
} from '@tickwork/render/text';
export type { FontAsset } from './assets/fonts/font-asset.ts';
export { bitmapFont, measuredFont } from './assets/fonts/font-files.ts';
export { type GridFontOptions, gridFont } from './assets/fonts/grid-font.ts';
export { type MeasuredText, measureText } from './assets/fonts/measure-text.ts';
