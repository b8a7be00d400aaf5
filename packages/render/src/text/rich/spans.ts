import type { Color } from '../../color/color.ts';
import type { TextNode, TextStyle } from '../../nodes/node.ts';

/** A stretch of text with a look of its own, or an icon. */
export interface Span {
  /** What it says. */
  readonly text?: string;
  /** The whole text's by default. */
  readonly color?: Color;
  /** Makes it bold. */
  readonly bold?: boolean;
  /** Slants it. */
  readonly italic?: boolean;
  /** The name of a sprite, which takes the place of `text`. */
  readonly icon?: string;
  /** Of the icon. */
  readonly frame?: number;
}

/** A string, or a list of strings and spans. A string is always shown as it is: see `markup`. */
export type RichText = string | readonly (string | Span)[];

/** What `richText` takes, beside the style of plain text. */
export interface RichTextStyle extends TextStyle {
  /** A line around the letters. */
  readonly outline?: {
    /** Black by default. */
    readonly color?: Color;
    /** A sixteenth of the size by default. */
    readonly width?: number;
  };
  /** A copy behind the letters. */
  readonly shadow?: {
    /** Black by default. */
    readonly color?: Color;
    /** How far to the right; a sixteenth of the size by default. */
    readonly x?: number;
    /** How far down; a sixteenth of the size by default. */
    readonly y?: number;
  };
  /** How many letters show, each where it will be when all do. */
  readonly reveal?: number;
  /** The side of the square that an icon fits in; the text's size by default. */
  readonly iconSize?: number;
  /** @internal The selection and caret of a text field. */
  readonly marks?: readonly Mark[];
  /** @internal `maxWidth` is only the room that it has. */
  readonly oneLine?: boolean;
}

/** A band behind a range of the text, or a caret where that is empty. */
export interface Mark {
  readonly start: number;
  readonly end: number;
  readonly color: Color;
  readonly underline?: boolean;
}

/** A text node that is laid out from tables. Its `text` is the `content` without looks and icons. */
export interface RichTextNode extends TextNode, RichTextStyle {
  /** The text, with its spans. */
  readonly content: RichText;
}

export function spansOf(content: RichText): Span[] {
  if (typeof content === 'string') return [{ text: content }];
  if (!Array.isArray(content))
    throw new Error(`Text is a string or a list of strings and spans, not ${JSON.stringify(content)}.`);
  return content.map((part) => (typeof part === 'object' && part ? part : { text: String(part) }));
}

/** A text without its looks and icons. */
export function plainText(content: RichText): string {
  if (typeof content === 'string') return content;
  return spansOf(content).reduce((all, { text = '', icon }) => (icon ? all : all + text), '');
}
