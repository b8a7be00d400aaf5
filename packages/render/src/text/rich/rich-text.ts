import type { Point } from '../../math/matrix.ts';
import { withRichText } from './painter.ts';
import { plainText, type RichText, type RichTextNode, type RichTextStyle } from './spans.ts';

/** A node of text with spans, icons, an outline, a shadow or a typewriter's reveal. Its lines break alike everywhere. */
export const richText = /* @__PURE__ */ withRichText(
  (text: RichText | number, [x, y]: Point, style?: RichTextStyle): RichTextNode => {
    const content = typeof text === 'number' ? String(text) : text;
    return { kind: style?.screen ? 'screenText' : 'text', text: plainText(content), content, x, y, ...style };
  },
);
