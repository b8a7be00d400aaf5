import { element, setText } from '../dom.ts';
import { notify } from '../notices.ts';

const MAX_ROWS = 100;

export interface TreeOptions {
  edit(path: string[], value: unknown): void;
  /** Whether the value at a path can be looked at but not changed. */
  locked?(path: string[]): boolean;
  /** Whether a branch starts open. */
  open(path: string[]): boolean;
}

interface Row {
  readonly root: HTMLElement;
  show(value: unknown): void;
}

const isList = (value: unknown): value is unknown[] =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
const isCollection = (value: unknown): value is Map<unknown, unknown> | Set<unknown> =>
  value instanceof Map || value instanceof Set;
const kindOf = (value: unknown): string =>
  value === null ? 'null' : isCollection(value) ? 'collection' : typeof value;

function entriesOf(value: object): { entries: [string, unknown][]; count: number } {
  if (isList(value)) return { entries: Object.entries(value.slice(0, MAX_ROWS)), count: value.length };
  if (!isCollection(value)) {
    const keys = Object.keys(value);
    return {
      entries: keys.slice(0, MAX_ROWS).map((key) => [key, Reflect.get(value, key)]),
      count: keys.length,
    };
  }
  const entries: [string, unknown][] = [];
  for (const [key, item] of value.entries()) {
    const name = value instanceof Set || typeof key === 'object' ? entries.length : key;
    if (entries.push([String(name), item]) === MAX_ROWS) break;
  }
  return { entries, count: value.size };
}

const textOf = (value: unknown): string =>
  typeof value === 'number' && !Number.isInteger(value)
    ? String(Number(value.toPrecision(6)))
    : typeof value === 'function'
      ? 'function'
      : String(value);

function leaf(path: string[], kind: string, options: TreeOptions): Row {
  const input = element('input', {
    type: kind === 'boolean' ? 'checkbox' : 'text',
    className: kind,
    ariaLabel: path.join('.'),
    spellcheck: false,
    disabled: !/^(number|string|boolean)$/.test(kind) || options.locked?.(path),
  });
  let typing = false;
  input.oninput = () => {
    typing = true;
  };
  input.onblur = () => {
    typing = false;
  };
  input.onchange = () => {
    typing = false;
    const text = input.value;
    // Text that isn't a number goes to the field, which may know it: a colour's name, say.
    const number = text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text);
    try {
      options.edit(path, kind === 'boolean' ? input.checked : kind === 'number' ? number : text);
    } catch (error) {
      notify((error as Error).message);
    }
  };
  return {
    root: element('label', { className: 'field' }, element('span', {}, path.at(-1) as string), input),
    show(value) {
      const focused = input.matches(':focus');
      if (kind === 'boolean') input.checked = value as boolean;
      else if (
        !typing &&
        !(focused && input.selectionStart !== input.selectionEnd) &&
        input.value !== textOf(value)
      )
        input.value = textOf(value);
    },
  };
}

function branch(path: string[], kind: string, options: TreeOptions): Row {
  const contents = valueTree(kind === 'collection' ? { ...options, locked: () => true } : options, path);
  const size = element('small');
  const summary = element('summary', {}, path.at(-1) as string, size);
  const root = element('details', { open: options.open(path) }, summary, contents.root);
  return {
    root,
    show(value) {
      setText(size, isList(value) ? `${value.length}` : isCollection(value) ? `${value.size}` : '');
      if (root.open) contents.show(value);
    },
  };
}

/** An object's contents as fields that can be edited. Rows last from one `show` to the next, and so does the focus. */
export function valueTree(options: TreeOptions, path: string[] = []): Row {
  const root = element('div', { className: 'tree' });
  const more = element('p', { className: 'note' });
  let rows = new Map<string, Row>();
  return {
    root,
    show(value) {
      const { entries, count } = entriesOf(value as object);
      const next = new Map<string, Row>();
      for (const [key, item] of entries) {
        const kind = kindOf(item);
        const create = kind === 'object' || kind === 'collection' ? branch : leaf;
        const row = rows.get(`${kind} ${key}`) ?? create([...path, key], kind, options);
        next.set(`${kind} ${key}`, row);
        row.show(item);
      }
      if (next.size !== rows.size || [...next.keys()].some((key) => !rows.has(key)))
        root.replaceChildren(...[...next.values()].map((row) => row.root), more);
      rows = next;
      setText(more, count > MAX_ROWS ? `and ${count - MAX_ROWS} more` : '');
    },
  };
}
