import { audio, input, type RunningGame, type World } from '@tickwork/engine';
import { type Factory, factoryOf, TICKS_PER_SECOND } from '@tickwork/sim';
import { goalAt } from '../data/goals.ts';
import { technologies } from '../data/research.ts';
import { catalogue, hasDirection, kindOf, title } from '../data/structures.ts';
import { upgrades } from '../data/upgrades.ts';
import { groundAt, isOre } from '../planet/terrain.ts';
import { builtCount, goalProgress, representedCount } from '../play/campaign.ts';
import type { Order } from '../play/commands.ts';
import { shownFactory } from '../play/draft.ts';
import { isFree, lockOf, researchStatus, scienceOf } from '../play/economy.ts';
import { ghostOf, holdsBelt, isBuilt, pointerTile } from '../play/ghost.ts';
import { hotbar } from '../play/keys.ts';
import { moduleName } from '../play/modules/names.ts';
import { measured } from '../play/rows.ts';
import { Draft, Pointer, Progress, Samples, Tools } from '../play/state.ts';
import { levelOf, stockLimit, upgradeCost, upgradeStatus } from '../play/upgrading.ts';
import type { Autosave } from '../saves/autosave.ts';
import { minimapTile } from '../scene/minimap.ts';
import { isWatchingLaunch, Show } from '../scene/show.ts';
import { draftModel, libraryModel, plannerModel, stragglersModel } from './module-model.ts';
import { structureModel } from './structure-model.ts';

type Ghost = ReturnType<typeof ghostOf>;

function tooltipModel(world: World, factory: Factory, { parts, problem }: Ghost) {
  const { drag, dialog } = world.resource(Tools);
  if (!input(world).mouse.inside || dialog || (drag && drag.does !== 'build' && drag.does !== 'aim'))
    return undefined;
  const { x, y } = world.resource(Pointer);
  const plain = { x, y, bad: false, advice: '', items: {} };
  if (minimapTile(world, x, y)) return undefined;
  if (problem && !isBuilt(world, parts)) return { ...plain, text: problem.message, bad: true };
  // Over a structure a belt has no ghost, since that is where a drag starts or ends.
  if (parts.length > 0 || drag) return undefined;
  const tile = pointerTile(world);
  const hovered = structureModel(world, factory, tile);
  if (hovered) {
    const { name, status, advice, contents } = hovered;
    return { ...plain, text: status ? `${name}: ${status}` : name, advice, items: contents };
  }
  const ground = groundAt(world.resource(Progress).seed, tile.x, tile.y);
  return isOre(ground) && !world.resource(Draft).open ? { ...plain, text: title(ground) } : undefined;
}

function heldModel(world: World, { edit, price }: Ghost) {
  const { held } = world.resource(Tools);
  if (held.length === 0) return undefined;
  const [{ type, module, exit }] = held;
  const end = kindOf(type) === 'underground' ? (exit ? ' exit' : ' entrance') : '';
  return {
    type: held.length === 1 ? type : undefined,
    name:
      held.length === 1
        ? module
          ? moduleName(world, module)
          : title(type) + end
        : `${held.length} structures`,
    isBelt: holdsBelt(held),
    turns: held.length > 1 || hasDirection(type),
    cost: isFree(world) ? {} : edit.added.length > 0 ? price : measured(held).price,
  };
}

/** What the player has to research next on the way to a technology. */
function nextResearch(world: World, id: string | undefined): string | undefined {
  if (!id || researchStatus(world, id) === 'done') return undefined;
  return technologies[id].needs.map((need) => nextResearch(world, need)).find(Boolean) ?? id;
}

function goalModel(world: World) {
  const { sandbox, goal } = world.resource(Progress);
  if (sandbox) return undefined;
  const { demand } = goalAt(goal);
  const progress = goalProgress(world);
  const technology =
    demand.kind === 'research'
      ? demand.technology
      : progress.meters.map(({ item }) => lockOf(world, item)).find(Boolean);
  return { index: goal, ...progress, research: nextResearch(world, technology) };
}

function summaryModel(world: World) {
  const factory = factoryOf(world);
  return {
    minutes: Math.round(factory.ticks / TICKS_PER_SECOND / 60),
    structures: builtCount(world),
    represented: representedCount(world),
    modules: factory.modules.length,
    items: Object.values(factory.statistics()).reduce((sum, { produced }) => sum + produced, 0),
  };
}

/** All that the panels show, as plain data. */
export function panelModel(world: World) {
  const { stock, sandbox } = world.resource(Progress);
  const { mode, selection, inspected, dialog, speed, paused, notice } = world.resource(Tools);
  const { open } = world.resource(Draft);
  const factory = shownFactory(world);
  const ghost = ghostOf(world);
  return {
    stock: Object.fromEntries(
      catalogue.items.filter((item) => stock[item] > 0).map((item) => [item, stock[item]]),
    ),
    sandbox,
    free: isFree(world),
    goal: goalModel(world),
    hotbar: hotbar(open, sandbox).map((type) => ({ type, lock: lockOf(world, type) })),
    held: heldModel(world, ghost),
    mode,
    selected: selection !== undefined,
    dialog,
    speed: paused ? 0 : speed,
    muted: audio(world).muted,
    isMusicMuted: audio(world).bus('music').muted,
    stockLimit: stockLimit(world),
    demo: world.resource(Progress).demo,
    cheer: world.resource(Show).cheers[0],
    isWatchingLaunch: isWatchingLaunch(world),
    notice: world.ticks < notice.untilTick ? notice.text : '',
    tooltip: tooltipModel(world, factory, ghost),
    inspected: structureModel(world, factory, inspected),
    hasModules: !lockOf(world, 'module'),
    draft: draftModel(world),
    stragglers: stragglersModel(world),
    library: dialog === 'library' ? libraryModel(world) : [],
    planner: dialog === 'planner' ? plannerModel(world) : undefined,
    recipes:
      dialog === 'recipes'
        ? Object.keys(catalogue.recipes).map((item) => ({ item, lock: lockOf(world, item) }))
        : [],
    summary: dialog === 'won' ? summaryModel(world) : undefined,
    science: scienceOf(world),
    research: Object.keys(technologies).map((id) => ({ id, status: researchStatus(world, id) })),
    upgrades: Object.keys(upgrades).map((id) => ({
      id,
      level: levelOf(world, id),
      cost: upgradeCost(world, id),
      status: upgradeStatus(world, id),
    })),
    samples: dialog === 'charts' ? [...world.resource(Samples).totals] : [],
  };
}

export interface Props {
  model: ReturnType<typeof panelModel>;
  order: (...order: Order) => void;
  running: RunningGame;
  autosave: Autosave;
}
