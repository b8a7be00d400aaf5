const FRAME = /^ {2}File "(.*)", line (\d+)/;
const MAX_REPEATS = 3;

type Files = Readonly<Record<string, string>>;

const isCode = (line: string): boolean => /^\s*[^\s#]/.test(line);
const indentOf = (line: string): number => line.search(/\S/);

/** The line and message that CPython gives for a fault of indentation or pasting, where MicroPython's would mislead. */
function clarify(source: string[], line: number, message: string): [line: number, message: string] {
  if (message.startsWith('IndentationError: unindent'))
    return [source.findIndex((text, i) => i >= line && isCode(text)) + 1 || line, message];
  // Code that is pasted from a page or a word processor has these.
  const pasted = /[\u00a0‘’“”]/.exec(source[line - 1]?.replace(/#.*|"[^"]*"|'[^']*'/g, '') ?? '')?.[0];
  if (pasted) {
    const name = pasted === '\u00a0' ? 'a non-breaking space' : `a curly quote, ${pasted}`;
    return [line, `${message}: this line has ${name}. Type a plain one in its place`];
  }
  const before = source.slice(0, line - 1).findLast(isCode) ?? '';
  const opensBlock = /^\s*(def|class|if|elif|else|for|while|try|except|finally|with)\b[^#]*:\s*(#.*)?$/.test(
    before,
  );
  const missing =
    message.startsWith('SyntaxError: invalid') &&
    opensBlock &&
    indentOf(source[line - 1] ?? '') <= indentOf(before);
  return [line, missing ? 'IndentationError: expected an indented block' : message];
}

/** An error with a traceback as CPython shows one: only the game's own frames, each with its line of source. */
export function pythonError(traceback: string, files: Files): Error {
  const [heading, ...rest] = traceback.trimEnd().split('\n');
  const count = rest.findIndex((text) => !FRAME.test(text));
  let message = rest.slice(count).join('\n');
  const frames = rest.slice(0, count).flatMap((frame, i, all) => {
    const [place, file, number] = FRAME.exec(frame) as string[];
    const repeated = i >= MAX_REPEATS && all.slice(i - MAX_REPEATS, i).every((other) => other === frame);
    if (!Object.hasOwn(files, file) || repeated) return [];
    const source = files[file].split('\n');
    let line = Number(number);
    // Only the compiler's frame names no function.
    if (frame === place) [line, message] = clarify(source, line, message);
    const text = source[line - 1]?.trim().slice(0, 200);
    return [`  File "${file}", line ${line}${frame.slice(place.length)}`, ...(text ? [`    ${text}`] : [])];
  });
  const error = new Error([...(frames.length > 0 ? [heading] : []), ...frames, message].join('\n'));
  // The JavaScript stack shows only the interpreter.
  return Object.assign(error, { name: 'PythonError', stack: error.message });
}
