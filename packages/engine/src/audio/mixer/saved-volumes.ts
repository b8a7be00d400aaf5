import type { World } from '@tickwork/ecs-core';
import { gameOf } from '../../game/game-of.ts';
import { InputState } from '../../input/input-state.ts';
import { type SaveSlot, save, saveSlot } from '../../saves/save-slot.ts';
import { Mixer } from '../audio.ts';
import type { Bus } from '../audio-types.ts';
import { Sounds } from './voices.ts';

/** The levels that have been changed, by bus. */
type Volumes = Record<string, Bus>;

const SLOT = 'tickwork volumes';
/** The key of `audio.volume` and `audio.muted`. */
const WHOLE_GAME = '';

const isBus = (bus: Partial<Bus> | null): boolean =>
  typeof bus?.volume === 'number' && bus.volume >= 0 && typeof bus.muted === 'boolean';

/** Among a game's `saves`, this keeps the volume and muting of `audio` and of each bus of `mixer()`. */
export const savedVolumes: SaveSlot<Volumes> = /* @__PURE__ */ saveSlot<Volumes>(SLOT, {
  version: 1,
  initial: () => ({}),
  validate: (value) =>
    (value as object | null)?.constructor === Object && Object.values(value as Volumes).every(isBus),
});

// By name, so that a game without the slot ships no storage.
const slotOf = (world: World): SaveSlot<Volumes> | undefined =>
  gameOf(world).saves?.find(({ slotName }) => slotName === SLOT) as SaveSlot<Volumes> | undefined;

const busesOf = (world: World): [string, Bus][] => [
  [WHOLE_GAME, world.resource(Mixer)],
  ...world.resource(Sounds).buses,
];

export function loadVolumes(world: World): void {
  const slot = slotOf(world);
  const saved = slot ? world.resource(slot) : {};
  for (const [name, bus] of busesOf(world))
    if (Object.hasOwn(saved, name))
      Object.assign(bus, { volume: saved[name].volume, muted: saved[name].muted });
}

export const otherTabSavedVolumes = (world: World): boolean =>
  world.resource(InputState).events.some((event) => event.type === 'saveChanged' && event.slot === SLOT);

/** Saves each level that differs from the saved one, or from the game's own where none is saved. */
export function saveVolumes(world: World, declared: Readonly<Record<string, number>>): void {
  const slot = slotOf(world);
  if (!slot) return;
  const saved = world.resource(slot);
  for (const [name, { volume, muted }] of busesOf(world)) {
    const last = saved[name] ?? { volume: declared[name] ?? 1, muted: false };
    if (last.volume === volume && last.muted === muted) continue;
    saved[name] = { volume, muted };
    save(world, slot);
  }
}
