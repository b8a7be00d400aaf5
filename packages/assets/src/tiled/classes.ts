import { basename, dirname, join } from 'node:path';
import { within } from '../files/errors.ts';
import { isFile, lookForFile, namesIn } from '../files/find.ts';
import { parseJson, type Raw } from '../files/json.ts';
import { readJson, readText } from '../files/read.ts';
import { elementsOf, isXml, rootOf } from '../files/xml.ts';

const MAX_NESTING = 16;

const isRecord = (value: unknown): value is Raw =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Tiled wraps each item of a list with its type. */
function unwrap(value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => unwrap(item?.value ?? item));
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, unwrap(member)]));
}

/** Before Tiled 1.2, JSON had an object where it now has a list. */
export const propertyList = ({ properties }: Raw): Raw[] =>
  Array.isArray(properties)
    ? properties
    : Object.entries(properties ?? {}).map(([name, value]) => ({ name, value }));

function merged(under: unknown, over: unknown): unknown {
  if (!isRecord(under) || !isRecord(over)) return over ?? under;
  const names = Object.keys({ ...under, ...over });
  return Object.fromEntries(names.map((name) => [name, merged(under[name], over[name])]));
}

/** The nearest project, in a map's folder or above it as far as the game's. */
function findProject(folder: string, gameFolder: string): string | undefined {
  const paths = namesIn(folder).map((name) => join(folder, name));
  const found = paths.find((path) => /^[^.].*\.tiled-project$/i.test(basename(path)) && isFile(path));
  if (found || folder === gameFolder || folder === dirname(folder)) return found;
  return findProject(dirname(folder), gameFolder);
}

function typed(type: string, text = ''): unknown {
  if (type === 'bool') return text === 'true';
  return /^(int|float|object)$/.test(type) ? Number(text) : text;
}

/** Up to Tiled 1.8, the classes of objects had a file of their own. */
function objectTypes(path: string): Raw[] {
  const text = readText(path);
  if (!isXml(text))
    return (parseJson(text) as Raw[]).map(({ name, properties }) => ({ name, members: properties }));
  return elementsOf(rootOf(text)).map((element) => ({
    name: element.attributes.name,
    members: elementsOf(element).map(({ attributes }) => ({
      ...attributes,
      value: typed(attributes.type, attributes.default),
    })),
  }));
}

function typesOf(project: string): Raw[] {
  const { propertyTypes = [], objectTypesFile } = readJson(project);
  const older = objectTypesFile && lookForFile(objectTypesFile, [dirname(project)]);
  return [...(older ? within(basename(older), () => objectTypes(older)) : []), ...propertyTypes];
}

/** The classes of a map's project. A map holds only the values that differ from their defaults. */
export class Classes {
  private readonly members = new Map<string, Raw[]>();

  constructor(mapFolder: string, gameFolder: string) {
    const project = findProject(mapFolder, gameFolder);
    if (!project) return;
    for (const { name, members } of within(basename(project), () => typesOf(project)))
      if (members) this.members.set(name, members);
  }

  /** The properties of anything in a map, over those that it inherits, over the defaults of its class. */
  propertiesOf(raw: Raw, className?: string, inherited: Raw = {}): Raw {
    return { ...this.defaults(className, 0), ...inherited, ...this.valuesOf(propertyList(raw), 0) };
  }

  private defaults(className = '', depth: number): Raw {
    if (depth > MAX_NESTING) throw new Error(`the class "${className}" is nested over ${MAX_NESTING} deep`);
    return this.valuesOf(this.members.get(className) ?? [], depth + 1);
  }

  private valuesOf(list: readonly Raw[], depth: number): Raw {
    return Object.fromEntries(
      list.map(({ name, type, propertytype, propertyType = propertytype, value }) => [
        name,
        type === 'class' ? merged(this.defaults(propertyType, depth), unwrap(value) || {}) : unwrap(value),
      ]),
    );
  }
}
