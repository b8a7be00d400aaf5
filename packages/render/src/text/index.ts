export { addFont } from './rich/add-font.ts';
export { type Font, type Glyph, parseFont } from './rich/font.ts';
export { layOutText, type TextLayout } from './rich/layout.ts';
export { lettersOf } from './rich/letters.ts';
export { markup } from './rich/markup.ts';
export { richText } from './rich/rich-text.ts';
export { plainText, type RichText, type RichTextNode, type RichTextStyle, type Span } from './rich/spans.ts';
