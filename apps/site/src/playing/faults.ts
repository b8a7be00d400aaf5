import type { Fault, Files } from './example.ts';

/** What a file of the example is called in a stack trace. */
export const sourceAddress = (file: string): string => `example:///${file}`;

/** An error whose place is known without a stack. */
export class PlacedError extends Error {
  readonly place: Omit<Fault, 'message'>;

  constructor(message: string, file: string, line: number) {
    super(message);
    this.place = { file, line };
  }
}

function placeInStack(error: unknown): Omit<Fault, 'message'> | undefined {
  const { stack = '', cause } = Object(error) as Error;
  const [, file, line] =
    /example:\/\/\/(.+?):(\d+):\d+/.exec(stack) ??
    [...stack.matchAll(/File "(.+?)", line (\d+)/g)].at(-1) ??
    [];
  return (cause ? placeInStack(cause) : undefined) ?? (file ? { file, line: Number(line) } : undefined);
}

/** The renderer meets an unknown sprite long after the example has named it, so look for the name. */
function placeOfName(message: string, files: Files): Omit<Fault, 'message'> | undefined {
  for (const [, name] of message.matchAll(/"([^"\n]+)"/g))
    for (const [file, code] of Object.entries(files)) {
      const index = code
        .split('\n')
        .findIndex((line) => line.includes(`'${name}'`) || line.includes(`"${name}"`));
      if (index >= 0) return { file, line: index + 1 };
    }
  return undefined;
}

export function faultOf(error: unknown, files: Files): Fault {
  if (error instanceof PlacedError) return { message: error.message, ...error.place };
  const { name, message: text = String(error) } = Object(error) as Error;
  // Compiled code reaches an import through its module: `_engine.vec`.
  const plain = String(text).replace(/\b_[a-z]\w*\.(?=\w)/g, (prefix) =>
    Object.values(files).some((code) => code.includes(prefix)) ? prefix : '',
  );
  const message = /^(Type|Reference|Range|Syntax)Error$/.test(name) ? `${name}: ${plain}` : plain;
  return { message, ...(placeInStack(error) ?? placeOfName(message, files)) };
}
