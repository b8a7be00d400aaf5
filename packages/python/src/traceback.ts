const FRAME = /^ {2}File "(.*)", line (\d+)/;
const MAX_REPEATS = 3;

/** An error with a traceback as CPython shows one: only the game's own frames, each with its line of source. */
export function pythonError(traceback: string, files: Readonly<Record<string, string>>): Error {
  const lines = traceback.trimEnd().split('\n');
  const end = lines.findIndex((line, i) => i > 0 && !FRAME.test(line));
  const last = FRAME.exec(lines[end - 1]);
  // For this error, MicroPython names the last good line, and the fault is in the next line of code.
  if (last && lines[end].startsWith('IndentationError: unindent')) {
    const next = files[last[1]]
      ?.split('\n')
      .findIndex((text, i) => i >= Number(last[2]) && /^\s*[^\s#]/.test(text));
    if (next > 0) lines[end - 1] = `  File "${last[1]}", line ${next + 1}`;
  }
  const frames = lines.slice(1, end).flatMap((frame, i, all) => {
    const [, file, line] = FRAME.exec(frame) as string[];
    const repeated = i >= MAX_REPEATS && all.slice(i - MAX_REPEATS, i).every((other) => other === frame);
    if (!Object.hasOwn(files, file) || repeated) return [];
    const source = files[file].split('\n')[Number(line) - 1]?.trim().slice(0, 200);
    return source ? [frame, `    ${source}`] : frame;
  });
  const error = new Error(
    [...(frames.length > 0 ? [lines[0]] : []), ...frames, ...lines.slice(end)].join('\n'),
  );
  // The JavaScript stack shows only the interpreter.
  return Object.assign(error, { name: 'PythonError', stack: error.message });
}
