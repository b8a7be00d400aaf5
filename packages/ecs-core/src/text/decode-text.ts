// Browsers, workers and Node all have it, but the ECMAScript library types don't.
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows as the zero half of each ASCII character.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  for (let i = 0; i < sample.length; i++) if (sample[i] === 0) zeros[i % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) * 4 <= sample.length || bytes.length % 2 === 1) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

const lineAt = (text: string, index: number): number => text.slice(0, index).split(/\r\n?|\n/).length;

/**
 * Reads a text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. Line ends
 * become `\n`. Throws, naming the line, for binary data or a legacy code page, which can't be told apart.
 */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lineAt(lossy, lossy.indexOf('\ufffd'));
    throw new Error(`Line ${line} is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`);
  }
  const zero = text.indexOf('\0');
  if (zero >= 0)
    throw new Error(`Line ${lineAt(text, zero)} holds binary data. Save the file as UTF-8 text.`);
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}
