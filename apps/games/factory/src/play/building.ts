import { audio, type World } from '@tickwork/engine';
import {
  type Area,
  type Factory,
  factoryOf,
  type Items,
  type Placement,
  type Rotation,
  type Settings,
  type Tile,
} from '@tickwork/sim';
import { hasDirection, kindOf, title } from '../data/structures.ts';
import { raiseDust } from '../scene/bursts.ts';
import { isBelt, keyOf, lacksArm, placementAt, sameTile } from './connections.ts';
import { placementsOf, setBlueprint, shownFactory } from './draft.ts';
import { addItems, isFree, netCost, pay, prohibition } from './economy.ts';
import { Draft, type Edit, type History, type Problem, Progress, Tools, tell } from './state.ts';
import { stockLimit } from './upgrading.ts';
import { inPlainWords } from './wording.ts';

const MAX_UNDO = 200;

interface Plan {
  readonly edit: Edit;
  readonly problem?: Problem;
}

/** What the stock lacks for a price, unless building is free. */
export function shortfall(world: World, price: Items): Problem | undefined {
  if (isFree(world)) return undefined;
  const { stock } = world.resource(Progress);
  const item = Object.keys(price).find((name) => price[name] > (stock[name] ?? 0));
  if (!item) return undefined;
  const limit = stockLimit(world);
  const remedy =
    price[item] > limit
      ? `The Hub keeps only ${limit.toLocaleString('en')}: research storage.`
      : 'Deliver some to the Hub.';
  return { message: `${title(item)}: you need ${price[item] - (stock[item] ?? 0)} more. ${remedy}` };
}

const isSameBelt = (a: Placement, b: Placement): boolean =>
  a.type === b.type && (a.rotation ?? 0) === (b.rotation ?? 0) && !a.exit === !b.exit;

/** A belt replaces a belt, a tunnel's end its like, and an arm a dead end. */
function mayReplace(factory: Factory, part: Placement, old: Placement): boolean {
  const kind = kindOf(part.type);
  if (kind === 'arm') return lacksArm(factory, old);
  return kind === kindOf(old.type) && (kind === 'belt' || isSameBelt({ ...part, type: old.type }, old));
}

/** The edit that would build these, and why it doesn't fit. A dragged belt `isRoute`, and replaces any belt under it. */
export function planEdit(world: World, parts: readonly Placement[], isRoute = false): Plan {
  const factory = shownFactory(world);
  const inModule = world.resource(Draft).open;
  const edit = { removed: [] as Placement[], added: [] as Placement[] };
  const fresh: Placement[] = [];
  for (const part of parts) {
    const under = placementAt(factory, part);
    const old = under && isBelt(under) ? under : undefined;
    if (old && isSameBelt(part, old)) continue;
    edit.added.push(part);
    if (old && (isRoute || mayReplace(factory, part, old))) edit.removed.push(old);
    else fresh.push(part);
  }
  const allowed = new Set<string>();
  for (const part of edit.added) {
    const message = prohibition(world, part, inModule, allowed);
    if (message) return { edit, problem: { message, x: part.x, y: part.y } };
  }
  const refusal = factory.check(fresh);
  return { edit, problem: refusal && { ...refusal, message: inPlainWords(refusal.message) } };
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

/** Changes the map, and returns the items that were in what has gone. A belt that gives way to its like keeps its items. */
function rebuild(factory: Factory, { removed, added }: Edit): Items {
  const items: Items = {};
  const arriving = new Map(added.map((part) => [keyOf(part), part]));
  for (const old of removed) {
    const entity = factory.at(old.x, old.y);
    const part = arriving.get(keyOf(old));
    if (part && isBelt(old) && kindOf(old.type) === kindOf(part.type)) {
      arriving.delete(keyOf(old));
      factory.upgrade(entity, part.type);
      if ((part.rotation ?? 0) !== old.rotation) factory.rotate(entity, part.rotation ?? 0);
      if (!part.exit !== !old.exit) factory.configure(entity, { exit: part.exit });
    } else {
      const outcome = factory.remove(entity);
      if (outcome.ok) addItems(items, outcome.items);
    }
  }
  const outcome = factory.paste([...arriving.values()]);
  if (!outcome.ok) throw new Error(`An edit that was checked doesn't fit: ${outcome.message}`);
  return items;
}

/** Makes an edit that is known to fit. What was in the removed structures goes into stock, with their price. */
function apply(world: World, edit: Edit): boolean {
  const problem = shortfall(world, netCost(world, edit));
  if (problem) return refuse(world, problem.message);
  const factory = shownFactory(world);
  const items = rebuild(factory, edit);
  if (!isFree(world)) addItems(world.resource(Progress).stock, items);
  pay(world, edit);
  for (const { id } of edit.library?.removed ?? []) factoryOf(world).removeModule(id);
  for (const module of edit.library?.added ?? []) factoryOf(world).addModule(module);
  finish(world, factory);
  raiseDust(world, edit);
  audio(world).play(edit.added.length > 0 ? 'build' : 'remove', { pitch: world.random.range(0.9, 1.1) });
  return true;
}

const historyOf = (world: World): History =>
  world.resource(Tools).history[world.resource(Draft).open ? 'blueprint' : 'planet'];

function remember(world: World, edit: Edit): void {
  const { undo, redo } = historyOf(world);
  if (undo.push(edit) > MAX_UNDO) undo.shift();
  redo.length = 0;
}

export function commit(world: World, edit: Edit): void {
  const isEmpty = edit.added.length + edit.removed.length === 0 && !edit.library;
  if (!isEmpty && apply(world, edit)) remember(world, edit);
}

/** The player's structures that touch an area. */
export function structuresAt(world: World, area: Area): Placement[] {
  const factory = shownFactory(world);
  return placementsOf(factory, factory.structuresIn(area)).filter(({ type }) => type !== 'hub');
}

export const demolish = (world: World, area: Area): void =>
  commit(world, { removed: structuresAt(world, area), added: [] });

/** The structure on a tile. One of a row that was just laid comes with those of the row that are still as it is. */
function withRow(world: World, part: Placement): Placement[] {
  const factory = shownFactory(world);
  const { added = [], removed = [] } = historyOf(world).undo.at(-1) ?? {};
  const isUnset = (it: Placement): boolean =>
    it.type === part.type && it.item === part.item && !it.recipe && !it.filter;
  const isRow = removed.length === 0 && added.every(isUnset) && added.some((it) => sameTile(it, part));
  return isRow ? added.map((it) => placementAt(factory, it) as Placement) : [part];
}

/** Turns or configures the structure on a tile, which keeps its items. A new row takes a choice as one. */
export function alter(world: World, tile: Tile, change: Settings | { turns: number }): void {
  const factory = shownFactory(world);
  const chosen = placementAt(factory, tile);
  if (!chosen || ('turns' in change && !hasDirection(chosen.type))) return;
  const forbidden = prohibition(world, { ...chosen, ...change }, world.resource(Draft).open);
  if (forbidden) return void refuse(world, forbidden);
  const before = 'turns' in change || 'exit' in change ? [chosen] : withRow(world, chosen);
  for (const { x, y, rotation = 0 } of before) {
    const entity = factory.at(x, y);
    const outcome =
      'turns' in change
        ? factory.rotate(entity, ((rotation + change.turns) & 3) as Rotation)
        : factory.configure(entity, change);
    if (!outcome.ok) return void refuse(world, inPlainWords(outcome.message));
    if (!isFree(world)) addItems(world.resource(Progress).stock, outcome.items);
  }
  remember(world, { removed: before, added: before.map((part) => placementAt(factory, part) as Placement) });
  finish(world, factory);
  audio(world).play('click');
}

const undoing = ({ removed, added, library }: Edit): Edit => ({
  removed: added,
  added: removed,
  library: library && { removed: library.added, added: library.removed },
});

export function travel(world: World, direction: 'undo' | 'redo'): void {
  const { undo, redo } = historyOf(world);
  const [from, to] = direction === 'undo' ? [undo, redo] : [redo, undo];
  const edit = from.at(-1);
  if (!edit) return void tell(world, `There is nothing to ${direction}.`);
  if (apply(world, direction === 'undo' ? undoing(edit) : edit)) to.push(from.pop() as Edit);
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
