import type { ResourceSlot } from '../state/resources.ts';
import type { World } from '../world.ts';
import type { SavedResource } from './format.ts';
import { hashValue } from './value-hash.ts';

/** The codec of a slot whose value is live, rather than still in its saved form. */
export const liveCodec = (slot: ResourceSlot) => (slot.savedHash ? undefined : slot.definition?.codec);

/** The plain data that stands for a slot's value. */
export function plainValue(slot: ResourceSlot): unknown {
  const codec = liveCodec(slot);
  if (!codec) return slot.value;
  return codec.hash ? codec.hash(slot.value) : codec.save(slot.value);
}

export const currentHash = (slot: ResourceSlot): string => slot.savedHash ?? hashValue(plainValue(slot));

export function initialHash(slot: ResourceSlot): string {
  if (slot.initialHash === undefined) {
    const { definition } = slot;
    const value = definition?.initial();
    slot.initialHash = currentHash({ value, definition });
    definition?.codec?.dispose?.(value);
  }
  return slot.initialHash;
}

/** A slot as a snapshot holds it, before its objects are copied. */
export function savedResource(slot: ResourceSlot): SavedResource {
  const saved = { value: slot.value, initialHash: initialHash(slot) };
  const codec = liveCodec(slot);
  if (!codec) return slot.savedHash ? { ...saved, savedHash: slot.savedHash } : saved;
  const value = codec.save(slot.value);
  return { ...saved, value, savedHash: hashValue(codec.hash ? codec.hash(slot.value) : value) };
}

/** Frees what the codecs of a world's resources hold, and forgets all of its resources. */
export function disposeResources({ data }: World): void {
  for (const slot of data.resources.values()) liveCodec(slot)?.dispose?.(slot.value);
  data.resources.clear();
}
