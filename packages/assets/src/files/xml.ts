import { parseXml, XmlElement } from '@rgrove/parse-xml';

export const isXml = (text: string): boolean => /^\s*</.test(text);

/** The root of a document. Entities that it defines for itself are left as they are. */
export function rootOf(text: string): XmlElement {
  const trimmed = text.trimStart();
  const ignoreUndefinedEntities = trimmed.includes('<!ENTITY');
  try {
    return parseXml(trimmed, { ignoreUndefinedEntities }).root as XmlElement;
  } catch (error) {
    // The library goes on to quote the line, and doesn't know of the blank ones before the start.
    const skipped = text.slice(0, text.length - trimmed.length).split('\n').length - 1;
    const [reason] = (error as Error).message.split('\n');
    throw new Error(reason.replace(/(?<=\(line )\d+/, (line) => String(Number(line) + skipped)));
  }
}

export const elementsOf = ({ children }: XmlElement): XmlElement[] =>
  children.filter((it) => it instanceof XmlElement);
