import type { Edit } from '@tickwork/ecs-core/inspect';
import { parse, stringify } from 'devalue';
import type { Start } from '../game/session.ts';
import type { InputEvent } from '../input/events.ts';

const FORMAT = 'tickwork replay';
const VERSION = 1;
const MAX_MEGABYTES = 256;
/** Five days at 240 ticks a second. */
const MAX_TICKS = 2 ** 27;

/** The hash of each part of a world, as `hashParts` names them. */
export type Hashes = Readonly<Record<string, string>>;

/** A run. Each map's key is the number of ticks that had ended at the time. */
export interface Recording {
  /** The game's name, if it has one. */
  readonly game?: string;
  /** The engine's EDITION. The first wrote neither this nor `addedFields`. */
  readonly edition: number;
  /** The fields marked with `added` that the hashes know of. */
  readonly addedFields: readonly string[];
  readonly start: Start;
  readonly ticks: number;
  readonly input: ReadonlyMap<number, readonly InputEvent[]>;
  /** Changes made in the inspector. */
  readonly edits: ReadonlyMap<number, readonly Edit[]>;
  readonly checks: ReadonlyMap<number, Hashes>;
  /** The message of the error that ended the run. */
  readonly error?: string;
}

/** A file that isn't a replay of this game. */
export class RecordingError extends Error {
  override readonly name = 'RecordingError';
}

/** The bytes of a `.replay` file: gzip around devalue's JSON, which keeps typed arrays, maps and −0. */
export async function encodeRecording(recording: Recording): Promise<Uint8Array<ArrayBuffer>> {
  const text = new Blob([stringify({ format: FORMAT, version: VERSION, ...recording })]);
  return new Uint8Array(
    await new Response(text.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer(),
  );
}

async function unzip(bytes: Uint8Array): Promise<string> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MAX_MEGABYTES * 2 ** 20)
        throw new RecordingError(`This replay unpacks to over the limit of ${MAX_MEGABYTES} MB.`);
      output.enqueue(chunk);
    },
  });
  const zipped = new Blob([new Uint8Array(bytes)]).stream();
  return new Response(zipped.pipeThrough(new DecompressionStream('gzip')).pipeThrough(limit)).text();
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const listOf = (test: (item: Record<string, unknown>) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.every((item) => isObject(item) && test(item));
const areEvents = listOf(({ type }) => typeof type === 'string');
const areEdits = listOf(({ path }) => Array.isArray(path));

/** Reads a `.replay` file, or throws a RecordingError that says what is wrong with it. */
export async function decodeRecording(bytes: Uint8Array): Promise<Recording> {
  const notAReplay = new RecordingError('This is not a Tickwork replay. Save one from the inspector.');
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) throw notAReplay;
  const text = await unzip(bytes).catch((error) => {
    throw error instanceof RecordingError ? error : new RecordingError('This file is damaged or cut short.');
  });
  let file: Recording & { format: string; version: number };
  try {
    file = parse(text);
  } catch {
    throw notAReplay;
  }
  if (file?.format !== FORMAT) throw notAReplay;
  if (file.version !== VERSION)
    throw new RecordingError(
      `This replay has version ${file.version}, and Tickwork reads ${VERSION}. Upgrade it.`,
    );

  const { start, ticks, input, edits, checks, edition = 1, addedFields = [] } = file;
  const isTick = (tick: number, last = ticks): boolean => Number.isInteger(tick) && tick >= 0 && tick <= last;
  const byTick = (map: unknown, test: (value: unknown) => boolean): boolean =>
    map instanceof Map && [...map].every(([tick, value]) => isTick(tick) && test(value));
  const whole = {
    header: Number.isInteger(edition) && edition > 0 && Array.isArray(addedFields),
    length: isTick(ticks, MAX_TICKS),
    start: /^(number|string)$/.test(typeof start?.seed) && isObject(start.saves) && areEvents(start.events),
    input: byTick(input, areEvents),
    edits: byTick(edits, areEdits),
    hashes: byTick(checks, isObject) && checks.size > 0,
  };
  for (const [part, isWhole] of Object.entries(whole))
    if (!isWhole) throw new RecordingError(`This replay is damaged, in its ${part}.`);
  return { ...file, edition, addedFields };
}
