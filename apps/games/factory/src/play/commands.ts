import { audio, Camera, event, system, type World } from '@tickwork/engine';
import { createFactory, factoryOf, type Placement, readBlueprint, type Tile } from '@tickwork/sim';
import { catalogue, kindOf } from '../data/structures.ts';
import { catchUp, loadGame, newGame, openDemo } from '../saves/games.ts';
import { Show } from '../scene/show.ts';
import { alter, commit, demolish, refuse, structuresAt, transfer, travel } from './building.ts';
import { viewOf } from './camera.ts';
import { isBelt } from './connections.ts';
import { showDraft } from './draft.ts';
import { lockOf, prohibition } from './economy.ts';
import { excerpt } from './excerpt.ts';
import { fold } from './folding.ts';
import { holdsBelt, pointerTile } from './ghost.ts';
import { hold, ORIGIN } from './hand.ts';
import { forgetModule, holdModule, listedModule, renameModule } from './modules/listing.ts';
import { startModule } from './modules/making.ts';
import { closeModule, openModule } from './modules/opening.ts';
import { dismissStragglers, renewCopy, showStraggler } from './modules/stragglers.ts';
import { startUpdate } from './modules/updating.ts';
import { MAX_COPY } from './rows.ts';
import { type Dialog, Draft, type Mode, Tools, tell } from './state.ts';
import { research, upgrade } from './upgrading.ts';

function selectedStructures(world: World): Placement[] {
  const { selection } = world.resource(Tools);
  return selection ? structuresAt(world, selection) : [];
}

const fitsCopy = (world: World, placements: readonly Placement[]): boolean =>
  placements.length <= MAX_COPY ||
  refuse(world, `At most ${MAX_COPY.toLocaleString('en')} structures can be copied at once.`);

function copySelection(world: World): boolean {
  const placements = selectedStructures(world);
  if (placements.length === 0) {
    actions.mode(world, 'select');
    tell(world, 'Drag a box round what you want, and then copy or cut it.');
    return false;
  }
  if (!fitsCopy(world, placements)) return false;
  world.resource(Tools).clipboard = placements;
  tell(world, 'Copied. Click to place it. Ctrl+V brings it back.');
  return true;
}

/** All that a player can do without pointing. Panels send these, and keys call them. */
export const actions = {
  hold(world: World, type: string): void {
    const [last] = world.resource(Tools).held;
    // A drag turns the belt in hand. That suits an arm or a splitter next, but would turn a miner unawares.
    const keepsFacing = last && !(isBelt(last) && kindOf(type) === 'miner');
    const placement: Placement = {
      type,
      x: 0,
      y: 0,
      rotation: keepsFacing ? last.rotation : undefined,
      ...(type === 'source' && { item: 'iron_ore' }),
    };
    const forbidden = prohibition(world, placement, world.resource(Draft).open);
    if (forbidden) return void refuse(world, forbidden);
    hold(world, [placement]);
    // The inspector covers ground that the player may be about to build on.
    world.resource(Tools).inspected = undefined;
  },
  holdModule,
  renameModule,
  forgetModule,
  /** Makes the blueprint a copy of a Module's. */
  editModule(world: World, id: string): void {
    const module = listedModule(world, id);
    if (module && isTableClear(world)) replaceBlueprint(world, module.structures);
  },
  openModule,
  closeModule,
  updateModule: startUpdate,
  showStraggler,
  dismissStragglers,
  renewCopy,
  mode(world: World, mode: Mode): void {
    hold(world, []);
    Object.assign(world.resource(Tools), { mode, inspected: undefined });
  },
  pipette(world: World, tile?: Tile): void {
    const tools = world.resource(Tools);
    const area = { ...(tile ?? pointerTile(world)), width: 1, height: 1 };
    hold(world, tile || tools.held.length === 0 ? structuresAt(world, area) : []);
    if (tile) tools.inspected = undefined;
  },
  rotate(world: World, turns: number): void {
    const tools = world.resource(Tools);
    if (tools.drag?.does === 'build' && holdsBelt(tools.held)) tools.drag.flipped = !tools.drag.flipped;
    else if (tools.held.length > 0) hold(world, tools.held, turns & 3);
    else alter(world, pointerTile(world), { turns });
  },
  alter,
  transfer,
  copy(world: World): void {
    if (copySelection(world)) actions.paste(world);
  },
  cut(world: World): void {
    if (!copySelection(world)) return;
    actions.remove(world);
    actions.paste(world);
  },
  paste(world: World): void {
    const { clipboard } = world.resource(Tools);
    if (clipboard.length > 0) hold(world, clipboard);
    else refuse(world, 'Nothing has been copied.');
  },
  remove(world: World, tile?: Tile): void {
    const tools = world.resource(Tools);
    demolish(world, (!tile && tools.selection) || { ...(tile ?? pointerTile(world)), width: 1, height: 1 });
    tools.selection = undefined;
  },
  undo: (world: World): void => travel(world, 'undo'),
  redo: (world: World): void => travel(world, 'redo'),
  research,
  upgrade,
  fold,
  speed: (world: World, speed: number): void =>
    void Object.assign(world.resource(Tools), { speed, paused: false }),
  pause(world: World): void {
    world.resource(Tools).paused = !world.resource(Tools).paused;
  },
  mute(world: World): void {
    audio(world).muted = !audio(world).muted;
  },
  muteMusic(world: World): void {
    audio(world).bus('music').muted = !audio(world).bus('music').muted;
  },
  reduceMotion(world: World, isReduced: boolean): void {
    world.resource(Show).isMotionReduced = isReduced;
  },
  dialog(world: World, dialog?: Dialog): void {
    world.resource(Tools).dialog = dialog;
  },
  look: (world: World, tile: Tile): void => void Object.assign(world.resource(Camera), tile),
  home(world: World): void {
    const { open, blueprint } = world.resource(Draft);
    Object.assign(world.resource(Camera), open && blueprint.length > 0 ? viewOf(world, blueprint) : ORIGIN);
  },
  /** With a box selected on the planet, the blueprint becomes what is in it. */
  toggleBlueprint(world: World): void {
    if (lockOf(world, 'module')) return void refuse(world, 'Research modules first.');
    const { open } = world.resource(Draft);
    const selected = open ? [] : selectedStructures(world);
    if (selected.length === 0) showDraft(world, !open);
    else if (fitsCopy(world, selected) && isTableClear(world)) {
      tell(
        world,
        'This is a copy, with Sources and Sinks at its ends. Ctrl+Z brings back the last blueprint.',
      );
      replaceBlueprint(world, excerpt(factoryOf(world), selected));
    }
  },
  runBlueprint: (world: World, running: boolean): void =>
    void Object.assign(world.resource(Draft), { running, ticks: 0 }),
  clearBlueprint: (world: World): void => replaceBlueprint(world, []),
  importBlueprint(world: World, text: string): void {
    try {
      replaceBlueprint(world, readBlueprint(text, catalogue).blueprint);
    } catch (error) {
      refuse(world, (error as Error).message);
    }
  },
  makeModule: startModule,
  foldNew: (world: World, folds: boolean): void => void Object.assign(world.resource(Draft), { folds }),
  newGame,
  demo: openDemo,
  load: loadGame,
  catchUp,
  tell,
};

/** Whether another blueprint can be begun. An open Module is shown instead, since it would be overwritten. */
function isTableClear(world: World): boolean {
  const opened = world.resource(Draft).opened.at(-1);
  if (!opened) return true;
  showDraft(world, true);
  world.resource(Tools).dialog = undefined;
  return refuse(world, `${opened.name} is still open. Update it or close it first.`);
}

function replaceBlueprint(world: World, added: readonly Placement[]): void {
  const problem =
    createFactory({ catalogue }).check(added)?.message ??
    added.map((part) => prohibition(world, part, true)).find(Boolean);
  if (problem) return void refuse(world, problem);
  showDraft(world, true);
  commit(world, { removed: world.resource(Draft).blueprint, added });
  world.resource(Tools).dialog = undefined;
  if (added.length > 0) actions.home(world);
}

type Actions = typeof actions;

/** An action's name, and its arguments. */
export type Order = {
  [Name in keyof Actions]: Actions[Name] extends (world: World, ...args: infer Args) => void
    ? [Name, ...Args]
    : never;
}[keyof Actions];

export const Command = event<Order>('Command');

export function obey(world: World, [name, ...args]: Order): void {
  (actions[name] as (world: World, ...args: unknown[]) => void)(world, ...args);
}

export const obeyCommands = system('obey commands', (world) => {
  for (const order of world.read(Command)) obey(world, order);
  const { paused, speed } = world.resource(Tools);
  factoryOf(world).speed = paused ? 0 : speed * 4;
});
