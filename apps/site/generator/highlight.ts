// The editor's own parsers, so that code has the same colours before and after it is opened.
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser as javascript } from '@lezer/javascript';
import { parser as python } from '@lezer/python';

const typescript = javascript.configure({ dialect: 'ts' });

const PARSERS: Record<string, typeof javascript | undefined> = {
  ts: typescript,
  typescript,
  tsx: javascript.configure({ dialect: 'ts jsx' }),
  js: javascript,
  json: javascript.configure({ top: 'SingleExpression' }),
  py: python,
  python,
};

export const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

export interface HighlightOptions {
  /** The address that each name leads to. */
  links?: ReadonlyMap<string, string>;
  /** What the code must follow to make sense. It isn't shown. */
  context?: string;
}

/** Code as HTML. In a language without a parser, only comments that begin with `# ` are marked. */
export function highlight(
  code: string,
  language: string,
  { links, context = '' }: HighlightOptions = {},
): string {
  const parser = PARSERS[language];
  if (!parser) {
    const hasComments = /^(sh|yaml|yml)$/.test(language);
    return hasComments
      ? escapeHtml(code).replace(/(?<=^|\s)# .*/gm, '<span class="tok-comment">$&</span>')
      : escapeHtml(code);
  }
  let html = '';
  const addText = (text: string, classes: string): void => {
    const address = links?.get(text);
    if (address) html += `<a href="${escapeHtml(address)}">${escapeHtml(text)}</a>`;
    else if (/^(tok-(punctuation|variableName))?$/.test(classes)) html += escapeHtml(text);
    else html += `<span class="${classes}">${escapeHtml(text)}</span>`;
  };
  const whole = context + code;
  highlightCode(
    whole,
    parser.parse(whole),
    classHighlighter,
    addText,
    () => addText('\n', ''),
    context.length,
  );
  return html;
}
