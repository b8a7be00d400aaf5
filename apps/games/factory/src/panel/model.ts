import { audio, input, type RunningGame, type World } from '@tickwork/engine';
import { type Factory, factoryOf, type Items, type ModuleDefinition, type Tile } from '@tickwork/sim';
import { goals } from '../data/goals.ts';
import { technologies } from '../data/research.ts';
import { catalogue, kindOf, structures, title } from '../data/structures.ts';
import { planBuild } from '../play/building.ts';
import { goalProgress } from '../play/campaign.ts';
import type { Order } from '../play/commands.ts';
import { shownFactory } from '../play/draft.ts';
import { costOf, isFree, lockOf, prohibition, researchStatus, scienceOf } from '../play/economy.ts';
import { ghostOf, pointerTile } from '../play/ghost.ts';
import { hotbar } from '../play/keys.ts';
import { Draft, Pointer, Progress, Samples, Tools } from '../play/state.ts';

const ratesOf = (ports: ModuleDefinition['inputs'], { durationTicks }: ModuleDefinition): Items => {
  const rates: Items = {};
  for (const { item, count } of ports)
    rates[item] = (rates[item] ?? 0) + Math.round((count * 14_400) / durationTicks);
  return rates;
};

const moduleModel = (module: ModuleDefinition) => ({
  id: module.id,
  name: module.name,
  size: `${module.width}×${module.height}`,
  takes: ratesOf(module.inputs, module),
  makes: ratesOf(module.outputs, module),
  cost: costOf([{ type: 'module', x: 0, y: 0, module }]),
});

function structureModel(world: World, factory: Factory, tile: Tile | undefined) {
  const entity = tile && factory.at(tile.x, tile.y);
  if (!entity) return undefined;
  const { type, recipe, filter, item, module, x, y } = factory.placement(entity);
  const setting =
    type === 'assembler'
      ? ('recipe' as const)
      : type === 'filter_arm'
        ? ('filter' as const)
        : type === 'source'
          ? ('item' as const)
          : undefined;
  const names =
    setting === 'recipe'
      ? Object.keys(catalogue.recipes).filter((name) => catalogue.recipes[name].madeIn === 'assembler')
      : catalogue.items;
  const obstacle = (name: string) =>
    setting === 'recipe'
      ? prohibition(world, { type, x, y, recipe: name }, world.resource(Draft).open)
      : undefined;
  return {
    tile: { x, y },
    type,
    name: module?.name ?? title(type),
    help:
      type === 'hub'
        ? 'Takes what arms deliver, for your goal and your stock.'
        : (structures[type]?.help ?? ''),
    status:
      type === 'assembler' && !recipe
        ? 'no recipe'
        : ['miner', 'furnace', 'assembler', 'lab', 'module', 'arm'].includes(kindOf(type))
          ? factory.status(entity)
          : '',
    contents: factory.contents(entity),
    module: module && moduleModel(module),
    setting,
    chosen: recipe ?? filter ?? item,
    choices: setting ? names.map((name) => ({ name, obstacle: obstacle(name) })) : [],
  };
}

function tooltipModel(world: World, factory: Factory) {
  const { held, drag, dialog } = world.resource(Tools);
  if (!input(world).mouse.inside || dialog || (drag && drag.does !== 'build')) return undefined;
  const { x, y } = world.resource(Pointer);
  if (held.length > 0) {
    const ghost = ghostOf(world);
    const { problem } = planBuild(world, ghost);
    return problem && { x, y, text: problem.message, bad: true, items: {} };
  }
  const hovered = structureModel(world, factory, pointerTile(world));
  return (
    hovered && {
      x,
      y,
      text: [hovered.name, hovered.status].filter(Boolean).join(': '),
      bad: false,
      items: hovered.contents,
    }
  );
}

/** All that the panels show, as plain data. */
export function panelModel(world: World) {
  const { stock, sandbox, goal } = world.resource(Progress);
  const { held, mode, selection, inspected, dialog, speed, paused, notice } = world.resource(Tools);
  const { open, running, ticks, error } = world.resource(Draft);
  const factory = shownFactory(world);
  const { Modularise, modules } = factoryOf(world);
  const [job] = world.query(Modularise);
  return {
    stock: Object.fromEntries(
      catalogue.items.filter((item) => stock[item] > 0).map((item) => [item, stock[item]]),
    ),
    sandbox,
    free: isFree(world),
    goal: sandbox || goal >= goals.length ? undefined : { index: goal, progress: goalProgress(world) },
    hotbar: hotbar(open, sandbox).map((type) => ({ type, lock: lockOf(world, type) })),
    held: held.length === 1 ? held[0].type : held.length > 0 ? 'copy' : undefined,
    mode,
    selected: selection !== undefined,
    dialog,
    speed: paused ? 0 : speed,
    muted: audio(world).muted,
    notice: world.ticks < notice.untilTick ? notice.text : '',
    tooltip: tooltipModel(world, factory),
    inspected: structureModel(world, factory, inspected),
    hasModules: !lockOf(world, 'module'),
    draft: open
      ? {
          running,
          seconds: Math.floor(ticks / 240),
          error: error?.message,
          progress: job && world.get(job, Modularise).progress,
        }
      : undefined,
    library: dialog === 'library' ? modules.map(moduleModel) : [],
    science: scienceOf(world),
    research: Object.keys(technologies).map((id) => ({ id, status: researchStatus(world, id) })),
    samples: dialog === 'charts' ? [...world.resource(Samples).totals] : [],
  };
}

export interface Props {
  model: ReturnType<typeof panelModel>;
  order: (...order: Order) => void;
  running: RunningGame;
}
