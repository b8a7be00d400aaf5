import { audio, type World } from '@tickwork/engine';
import type { Area, Factory, Placement, Rotation, Settings, Tile } from '@tickwork/sim';
import { hasDirection, kindOf, title } from '../data/structures.ts';
import { lacksArm, placementAt } from './connections.ts';
import { placementsOf, setBlueprint, shownFactory } from './draft.ts';
import { addItems, isFree, netCost, pay, prohibition } from './economy.ts';
import { Draft, type Edit, type Problem, Progress, Tools, tell } from './state.ts';
import { inPlainWords } from './wording.ts';

const MAX_UNDO = 200;

function shortfall(world: World, edit: Edit): Problem | undefined {
  if (isFree(world)) return undefined;
  const { stock } = world.resource(Progress);
  const net = netCost(world, edit);
  const item = Object.keys(net).find((name) => net[name] > (stock[name] ?? 0));
  return item
    ? { message: `${title(item)}: you need ${net[item] - (stock[item] ?? 0)} more. Deliver some to the Hub.` }
    : undefined;
}

/** The edit that would build these, and why it can't be made. A belt replaces a belt, and an arm a dead end. */
export function planBuild(world: World, parts: readonly Placement[]): { edit: Edit; problem?: Problem } {
  const factory = shownFactory(world);
  const inModule = world.resource(Draft).open;
  const edit = { removed: [] as Placement[], added: [] as Placement[] };
  const fresh: Placement[] = [];
  for (const part of parts) {
    const old = placementAt(factory, part);
    const kind = kindOf(part.type);
    // A belt that would only be built again keeps its items.
    if (kind === 'belt' && old?.type === part.type && old.rotation === (part.rotation ?? 0)) continue;
    edit.added.push(part);
    if (old && (kind === 'arm' ? lacksArm(factory, old) : kind === 'belt' && kindOf(old.type) === 'belt'))
      edit.removed.push(old);
    else fresh.push(part);
  }
  for (const part of edit.added) {
    const message = prohibition(world, part, inModule);
    if (message) return { edit, problem: { message, x: part.x, y: part.y } };
  }
  const refusal = factory.check(fresh);
  const problem = refusal && { ...refusal, message: inPlainWords(refusal.message) };
  return { edit, problem: problem ?? shortfall(world, edit) };
}

export function refuse(world: World, message: string): false {
  tell(world, message);
  audio(world).play('refused');
  return false;
}

function finish(world: World, factory: Factory): void {
  if (world.resource(Draft).open) setBlueprint(world, placementsOf(factory, factory.structuresIn()));
  const tools = world.resource(Tools);
  if (tools.inspected && !placementAt(factory, tools.inspected)) tools.inspected = undefined;
  tools.changes++;
}

/** Makes an edit that is known to fit. What was in the removed structures goes into stock, with their price. */
function apply(world: World, edit: Edit): boolean {
  const problem = shortfall(world, edit);
  if (problem) return refuse(world, problem.message);
  const factory = shownFactory(world);
  const stock = isFree(world) ? {} : world.resource(Progress).stock;
  for (const { x, y } of edit.removed) {
    const outcome = factory.remove(factory.at(x, y));
    if (outcome.ok) addItems(stock, outcome.items);
  }
  const outcome = factory.paste(edit.added);
  if (!outcome.ok) throw new Error(`An edit that was checked doesn't fit: ${outcome.message}`);
  pay(world, edit);
  finish(world, factory);
  audio(world).play(edit.added.length > 0 ? 'build' : 'remove', { pitch: world.random.range(0.9, 1.1) });
  return true;
}

const historyOf = (world: World): { undo: Edit[]; redo: Edit[] } =>
  world.resource(Tools).history[world.resource(Draft).open ? 'blueprint' : 'planet'];

function remember(world: World, edit: Edit): void {
  const { undo, redo } = historyOf(world);
  if (undo.push(edit) > MAX_UNDO) undo.shift();
  redo.length = 0;
}

export function commit(world: World, edit: Edit): void {
  if (edit.added.length + edit.removed.length > 0 && apply(world, edit)) remember(world, edit);
}

/** The player's structures that touch an area. */
export function structuresAt(world: World, area: Area): Placement[] {
  const factory = shownFactory(world);
  return placementsOf(factory, factory.structuresIn(area)).filter(({ type }) => type !== 'hub');
}

export const demolish = (world: World, area: Area): void =>
  commit(world, { removed: structuresAt(world, area), added: [] });

/** Turns or configures the structure on a tile, which keeps its items. */
export function alter(world: World, { x, y }: Tile, change: Settings | { turns: number }): void {
  const factory = shownFactory(world);
  const entity = factory.at(x, y);
  if (!entity) return;
  const before = factory.placement(entity);
  if ('turns' in change && !hasDirection(before.type)) return;
  const forbidden = prohibition(world, { ...before, ...change }, world.resource(Draft).open);
  const outcome = forbidden
    ? { ok: false as const, message: forbidden }
    : 'turns' in change
      ? factory.rotate(entity, ((before.rotation + change.turns) & 3) as Rotation)
      : factory.configure(entity, change);
  if (!outcome.ok) return void refuse(world, inPlainWords(outcome.message));
  if (!isFree(world)) addItems(world.resource(Progress).stock, outcome.items);
  remember(world, {
    removed: [before],
    added: [factory.placement(factory.at(before.x, before.y) as number)],
  });
  finish(world, factory);
  audio(world).play('click');
}

export function travel(world: World, direction: 'undo' | 'redo'): void {
  const { undo, redo } = historyOf(world);
  const [from, to] = direction === 'undo' ? [undo, redo] : [redo, undo];
  const edit = from.at(-1);
  if (!edit) return void tell(world, `There is nothing to ${direction}.`);
  if (apply(world, direction === 'undo' ? { removed: edit.added, added: edit.removed } : edit))
    to.push(from.pop() as Edit);
}

/** Moves items between the stock and a chest on the planet. Without an item, it empties the chest. */
export function transfer(world: World, { x, y }: Tile, item?: string, count = 0): void {
  const factory = shownFactory(world);
  const chest = factory.at(x, y);
  const { stock, sandbox } = world.resource(Progress);
  if (!chest || world.resource(Draft).open || factory.placement(chest).type !== 'chest') return;
  if (item) {
    const outcome = factory.insert(chest, item, sandbox ? count : Math.min(count, stock[item] ?? 0));
    if (outcome.ok && !sandbox) addItems(stock, { [item]: -outcome.count });
  } else {
    const contents = factory.contents(chest);
    for (const name in contents) factory.extract(chest, name);
    addItems(stock, contents);
  }
  finish(world, factory);
  audio(world).play('click');
}
