import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '@tickwork/ecs-core/text';
import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { messageOf, UserError } from '../errors.ts';
import { readBytes } from '../files.ts';
import { PACKAGES } from './packages.ts';

const DEPENDENCIES = [['dependencies'], ['devDependencies'], ['optionalDependencies']];
const OVERRIDES = [['overrides'], ['resolutions'], ['pnpm', 'overrides']];

/** A place where a package.json names a Tickwork package. */
export interface Mention {
  readonly section: readonly string[];
  readonly name: string;
  readonly range: string;
}

/** A game's package.json. An edit changes no byte but those of its value. */
export class GameManifest {
  readonly file: string;
  /** UTF-16 is written back as UTF-8, since npm and Node read nothing else. */
  readonly wasUtf16: boolean;
  /** One character for each byte, so that text in any code page comes back as it was. */
  private text: string;
  private readonly mark: string;

  constructor(root: string) {
    this.file = join(root, 'package.json');
    if (!existsSync(this.file))
      throw new UserError(`${root} has no package.json, so it has no packages. Is it the game's folder?`);
    const bytes = Buffer.from(readBytes(this.file));
    this.wasUtf16 = bytes.subarray(0, 4).includes(0);
    const text = (this.wasUtf16 ? this.asUtf8(bytes) : bytes).toString('latin1');
    this.mark = /^(\xef\xbb\xbf)*/.exec(text)?.[0] ?? '';
    this.text = text.slice(this.mark.length);
    this.tree();
  }

  get bytes(): Buffer {
    // npm passes over one byte-order mark, and no more.
    return Buffer.from(this.mark.slice(0, 3) + this.text, 'latin1');
  }

  get dependencies(): Mention[] {
    return this.mentionsIn(DEPENDENCIES);
  }

  get overrides(): Mention[] {
    return this.mentionsIn(OVERRIDES);
  }

  get(path: readonly string[]): string | undefined {
    const node = findNodeAtLocation(this.tree(), [...path]);
    return node?.type === 'string' ? node.value : undefined;
  }

  /** A new entry takes its place in the alphabet, and the spacing of its neighbours. */
  set(section: readonly string[], name: string, range: string): void {
    const value = JSON.stringify(range);
    const holder = findNodeAtLocation(this.tree(), [...section]);
    if (holder && holder.type !== 'object')
      throw new UserError(`${this.file}: "${section.join('.')}" must be an object.`);
    const existing = (holder?.children ?? []).filter(({ children }) => children?.[0].value === name);
    for (const { children = [] } of existing.reverse())
      this.splice(children[1].offset, children[1].length, value);
    if (existing.length > 0) return;
    if (holder?.children?.length) {
      this.insert(holder, name, value);
      return;
    }
    const outer = this.spaceBefore(this.tree().children?.[0] as Node);
    const object = `{${outer}${outer.replace(/.*\n/s, '')}"${name}": ${value}${outer}}`;
    if (holder) this.splice(holder.offset, holder.length, object);
    else this.insert(this.tree(), section[0], object);
  }

  private insert({ children: properties = [] }: Node, name: string, value: string): void {
    const before = properties.findLast(({ children }) => children?.[0].value < name);
    const neighbour = before ?? properties[0];
    const [key, neighbourValue] = neighbour.children as Node[];
    const entry = `"${name}"${this.text.slice(key.offset + key.length, neighbourValue.offset)}${value}`;
    const separator = `,${this.spaceBefore(neighbour)}`;
    if (before) this.splice(before.offset + before.length, 0, separator + entry);
    else this.splice(neighbour.offset, 0, entry + separator);
  }

  private spaceBefore({ offset }: Node): string {
    const start = this.text.slice(0, offset);
    return start.slice(start.trimEnd().length).replace(/^\s*?(\r?\n[ \t]*)$/, '$1');
  }

  private splice(offset: number, length: number, text: string): void {
    this.text = this.text.slice(0, offset) + text + this.text.slice(offset + length);
  }

  private mentionsIn(sections: string[][]): Mention[] {
    return sections.flatMap((section) =>
      PACKAGES.flatMap((name) => {
        const range = this.get([...section, name]);
        return range === undefined ? [] : { section, name, range };
      }),
    );
  }

  private asUtf8(bytes: Buffer): Buffer {
    try {
      const text = decodeText(bytes);
      return Buffer.from(bytes.includes('\r\0\n') ? text.replaceAll('\n', '\r\n') : text);
    } catch (error) {
      throw new UserError(`${this.file}: ${messageOf(error)}`);
    }
  }

  private tree(): Node {
    const errors: ParseError[] = [];
    const tree = parseTree(this.text, errors, { disallowComments: true });
    if (errors.length > 0) {
      const line = this.text.slice(0, errors[0].offset).split(/\r\n?|\n/).length;
      const problem = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
      throw new UserError(
        `${this.file}:${line}: this isn't JSON that npm can read (${problem.toLowerCase()}).`,
      );
    }
    if (tree?.type !== 'object') throw new UserError(`${this.file} must hold an object.`);
    return tree;
  }
}
