import MagicString from 'magic-string';
import { type DefaultTreeAdapterTypes, parse } from 'parse5';
import { escapeHtml } from './escape-html.ts';

export type HtmlElement = DefaultTreeAdapterTypes.Element;

function* elementsIn(parent: DefaultTreeAdapterTypes.ParentNode): Generator<HtmlElement> {
  for (const node of parent.childNodes) {
    if (!('tagName' in node)) continue;
    yield node;
    yield* elementsIn('content' in node ? node.content : node);
  }
}

export const attributeOf = ({ attrs }: HtmlElement, name: string): string | undefined =>
  attrs.find((attribute) => attribute.name === name)?.value;

export const textIn = ({ childNodes }: HtmlElement): string =>
  childNodes.map((node) => ('value' in node ? node.value : '')).join('');

export const isLink = (element: HtmlElement, relation: string): boolean =>
  element.tagName === 'link' &&
  (attributeOf(element, 'rel') ?? '').toLowerCase().split(/\s+/).includes(relation);

/** A built page. What isn't edited stays as it was written. */
export class HtmlPage {
  readonly elements: HtmlElement[];
  private readonly text: MagicString;
  private readonly headStart: number;

  constructor(html: string) {
    const source = html.replace(/^\ufeff/, '');
    const document = parse(source, { sourceCodeLocationInfo: true });
    this.text = new MagicString(source);
    this.elements = [...elementsIn(document)].filter(({ sourceCodeLocation }) => sourceCodeLocation);
    // A page may leave out any of these.
    const opening = this.elements.findLast(({ tagName }) => tagName === 'html' || tagName === 'head');
    const doctype = document.childNodes.find(({ nodeName }) => nodeName === '#documentType');
    this.headStart = (opening?.sourceCodeLocation?.startTag ?? doctype?.sourceCodeLocation)?.endOffset ?? 0;
  }

  replace({ sourceCodeLocation: place }: HtmlElement, html: string): void {
    if (place) this.text.update(place.startOffset, place.endOffset, html);
  }

  setAttribute({ sourceCodeLocation }: HtmlElement, name: string, value: string): void {
    const place = sourceCodeLocation?.attrs?.[name];
    if (place) this.text.update(place.startOffset, place.endOffset, `${name}="${escapeHtml(value)}"`);
  }

  setText({ sourceCodeLocation: place }: HtmlElement, text: string): void {
    if (place?.startTag && place.endTag)
      this.text.update(place.startTag.endOffset, place.endTag.startOffset, text);
  }

  /** Puts `html` before all else in the head but the encoding, which must be within the first kilobyte. */
  openHeadWith(html: string): void {
    for (const element of this.elements)
      if (element.tagName === 'meta' && attributeOf(element, 'charset')) this.replace(element, '');
    this.text.appendLeft(this.headStart, `\n<meta charset="utf-8">\n${html}`);
  }

  toString(): string {
    return this.text.toString();
  }
}
