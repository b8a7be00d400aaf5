import { Camera, View, type World } from '@tickwork/engine';
import {
  createFactory,
  factoryOf,
  loadFactory,
  type Placement,
  readSave,
  type Save,
  saveFactory,
  TICKS_PER_SECOND,
} from '@tickwork/sim';
import { demos } from '../data/demos.ts';
import { catalogue, HUB } from '../data/structures.ts';
import { clampZoom } from '../play/camera.ts';
import { addItems } from '../play/economy.ts';
import { Draft, Gauge, Progress, type ProgressState, Samples, Tools, tell } from '../play/state.ts';
import {
  type Blueprints,
  readBlueprints,
  resumeBlueprints,
  type SavedBlueprints,
  saveBlueprints,
} from './blueprints.ts';
import { bargainsOn, isCount, readProgress } from './progress.ts';

const VERSION = 2;
/** The simulation's map ends here. Far beyond it, a step of one tile is lost in rounding. */
const MAX_CAMERA_TILES = 2e9;
/** A screen that is narrower than this shows a demo from further out. */
const DEMO_WIDTH = 800;

/** What the game adds to the simulation's save. */
interface GameData extends SavedBlueprints {
  factoryGame: number;
  progress: ProgressState;
  camera: { x: number; y: number; zoom: number };
}

function begin(world: World, progress: ProgressState, camera: GameData['camera']): void {
  for (const job of world.query(factoryOf(world).Modularise)) world.despawn(job);
  world.setResource(Progress, progress);
  world.setResource(Tools, Tools.initial());
  world.setResource(Draft, Draft.initial());
  world.setResource(Gauge, Gauge.initial());
  world.setResource(Samples, Samples.initial());
  Object.assign(world.resource(Camera), camera);
}

export function newGame(world: World, seed: number, sandbox: boolean): void {
  const factory = factoryOf(world);
  loadFactory(factory, saveFactory(createFactory({ catalogue })));
  // A small screen starts further out, so that it shows both the ore and the Hub.
  const { width, height } = world.resource(View);
  const zoom = width < 640 || height < 480 ? 16 : 32;
  begin(world, { ...Progress.initial(), id: world.random.u32(), seed, sandbox }, { x: -7, y: 0, zoom });
  factory.paste(
    Array.from({ length: HUB.width * HUB.height }, (_, i) => ({
      type: 'hub',
      x: HUB.x + (i % HUB.width),
      y: HUB.y + Math.floor(i / HUB.width),
    })),
  );
}

export function openDemo(world: World, name: keyof typeof demos): void {
  const { planet, camera, warmUpSeconds, build } = demos[name];
  newGame(world, planet, true);
  world.resource(Progress).demo = name;
  const factory = factoryOf(world);
  const blueprint = build();
  const outcome = factory.paste(blueprint);
  if (!outcome.ok) throw new Error(`The demo doesn't fit at ${outcome.x}/${outcome.y}: ${outcome.message}`);
  const keep = (parts: readonly Placement[]): void => {
    for (const { module } of parts) {
      if (!module) continue;
      keep(module.structures);
      factory.addModule(module);
    }
  };
  keep(blueprint);
  factory.advance(warmUpSeconds * TICKS_PER_SECOND);
  const zoom = camera.zoom * Math.min(1, world.resource(View).width / DEMO_WIDTH);
  Object.assign(world.resource(Camera), camera, { zoom });
}

export function saveGame(world: World): Uint8Array {
  const draft = world.resource(Draft);
  const { x, y, zoom } = draft.open ? draft.otherCamera : world.resource(Camera);
  const data: GameData = {
    factoryGame: VERSION,
    progress: world.resource(Progress),
    ...saveBlueprints(world),
    camera: { x, y, zoom },
  };
  return saveFactory(factoryOf(world), data);
}

const isOnMap = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) < MAX_CAMERA_TILES;

/** Opens a save and checks the game's part of it. Throws with the reason. */
function readGame(bytes: Uint8Array): { save: Save; data: GameData; blueprints: Blueprints } {
  const save = readSave(bytes);
  const data = save.data as GameData;
  if (!isCount(data?.factoryGame)) throw new Error('This save is not from the factory game.');
  if (data.factoryGame > VERSION) throw new Error('This save is from a newer version of the game.');
  const progress = readProgress(data.progress, data.factoryGame);
  const { x, y, zoom } = data.camera ?? {};
  if (!(progress && [x, y, zoom].every(isOnMap) && zoom > 0))
    throw new Error("The save's progress is damaged.");
  return { save, data: { ...data, progress }, blueprints: readBlueprints(data) };
}

/** Throws with the reason if `loadGame` would refuse a save. */
export function checkGame(bytes: Uint8Array): void {
  loadFactory(createFactory({ catalogue }), readGame(bytes).save);
}

/**
 * A save that can't be read leaves the game as it was, and says why. With `asCopy` it becomes a game of its own,
 * whose autosaves don't push out those of later play.
 */
export function loadGame(world: World, bytes: Uint8Array, asCopy = false): void {
  try {
    const { save, data, blueprints } = readGame(bytes);
    const leftOver = loadFactory(factoryOf(world), save);
    const { x, y, zoom } = data.camera;
    if (asCopy) data.progress.id = world.random.u32();
    addItems(data.progress.stock, leftOver);
    if (data.factoryGame === 1) data.progress.bargains = bargainsOn(factoryOf(world));
    begin(world, data.progress, { x, y, zoom: clampZoom(zoom) });
    resumeBlueprints(world, blueprints);
    world.resource(Tools).changes++;
  } catch (error) {
    tell(world, `That save can't be opened. ${(error as Error).message}`);
  }
}

/** Opens this game as another tab has saved it. What the player holds and looks at stays. */
export function catchUp(world: World, bytes: Uint8Array): void {
  const { mode, held, clipboard, dialog, speed, paused } = world.resource(Tools);
  const draft = world.resource(Draft);
  const camera = { ...(draft.open ? draft.otherCamera : world.resource(Camera)) };
  loadGame(world, bytes);
  Object.assign(world.resource(Tools), {
    mode,
    clipboard,
    dialog,
    speed,
    paused,
    held: draft.open ? [] : held,
  });
  Object.assign(world.resource(Camera), camera);
  tell(world, 'This game now has the changes from another tab.');
}
