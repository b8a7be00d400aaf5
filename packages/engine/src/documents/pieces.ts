// A value is stored in small pieces. Chromium puts a record of over 64 KiB in a blob, which it fetches from the page
// afterwards, so a large record that is written as the page closes is lost.
import { parse, stringify } from 'devalue';

/** The strings together are devalue's JSON. The arrays together are the bytes of the typed arrays that it names. */
export type Piece = string | Uint8Array;

const PIECE_BYTES = 60_000;

/** The class of a typed array, and where its bytes begin and end. */
type Span = [kind: string, start: number, end: number];

class NotPlainError extends Error {}

/** Whether an error says that a value or a summary isn't plain data, so that no second try could help. */
export const isRefusal = (error: unknown): boolean =>
  error instanceof NotPlainError || (error as Error).name === 'DataCloneError';

function bytePieces(sources: readonly Uint8Array[], total: number): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  let position = 0;
  for (const source of sources) {
    for (let taken = 0; taken < source.length; ) {
      const offset = position % PIECE_BYTES;
      if (offset === 0) pieces.push(new Uint8Array(Math.min(PIECE_BYTES, total - position)));
      const part = source.subarray(taken, taken + PIECE_BYTES - offset);
      pieces[pieces.length - 1].set(part, offset);
      taken += part.length;
      position += part.length;
    }
  }
  return pieces;
}

export function toPieces(value: unknown): Piece[] {
  const sources: Uint8Array[] = [];
  let total = 0;
  function spanOf(part: unknown): Span | undefined {
    if (part instanceof ArrayBuffer) sources.push(new Uint8Array(part));
    else if (ArrayBuffer.isView(part))
      sources.push(new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
    else return undefined;
    total += part.byteLength;
    return [Reflect.get(part, Symbol.toStringTag), total - part.byteLength, total];
  }
  let text: string;
  try {
    text = stringify(value, { Bytes: spanOf });
  } catch (error) {
    const { message, path = '' } = error as Error & { path?: string };
    throw new NotPlainError(`A document must be plain data, and value${path} is not. ${message}.`);
  }
  const pieces: Piece[] = bytePieces(sources, total);
  // A character may take two bytes.
  for (let at = 0; at < text.length; at += PIECE_BYTES / 2) pieces.push(text.slice(at, at + PIECE_BYTES / 2));
  return pieces;
}

export function fromPieces(pieces: readonly Piece[]): unknown {
  const arrays = pieces.filter((piece) => typeof piece !== 'string');
  function revive([kind, start, end]: Span): unknown {
    const bytes = new Uint8Array(end - start);
    for (let at = start; at < end; ) {
      const offset = at % PIECE_BYTES;
      const part = arrays[Math.floor(at / PIECE_BYTES)]?.subarray(offset, offset + end - at);
      if (!part?.length) throw new Error('A part of that revision is missing.');
      bytes.set(part, at - start);
      at += part.length;
    }
    if (kind === 'ArrayBuffer') return bytes.buffer;
    if (!/^(\w+\d\w*Array|DataView)$/.test(kind)) throw new Error('That revision is damaged.');
    return new (Reflect.get(globalThis, kind))(bytes.buffer);
  }
  return parse(pieces.filter((piece) => typeof piece === 'string').join(''), { Bytes: revive });
}
