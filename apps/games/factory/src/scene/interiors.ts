// A placed Module is only its rates. What is seen inside it is a model of its blueprint, which all its copies share.
import {
  type Area,
  createFactory,
  type Factory,
  footprintOf,
  type ModuleDefinition,
  moveBlueprint,
  type Placement,
  TICKS_PER_SECOND,
} from '@tickwork/sim';
import { catalogue } from '../data/structures.ts';
import { boundsOfAll } from '../play/areas.ts';
import { ORIGIN } from '../play/hand.ts';
import { type Standing, standingOf } from './structure-nodes.ts';

/** A model runs until its first items are through before it is shown, but for at most this many ticks of one structure. */
const WARM_UP_WORK = 2e7;
const WARM_UP_STEPS = 12;
const MAX_TICKS_A_FRAME = 64;
const MAX_KEPT = 100;

export interface Interior {
  /** The Module, with its top left at 0/0. */
  readonly placement: Placement;
  readonly area: Area;
  /** How large a tile of the inside is, and where the inside begins. */
  readonly scale: number;
  readonly left: number;
  readonly top: number;
  readonly model: Factory;
  readonly parts: readonly Standing[];
  readonly modules: readonly Standing[];
  /** The tick of the player's factory at which the model last moved. */
  shownAtTick: number;
}

function build(placement: Placement, { structures, unfolded, outputs }: ModuleDefinition): Interior {
  const area = footprintOf(placement, catalogue);
  const blueprint = moveBlueprint(structures, ORIGIN, placement.rotation, catalogue);
  const inside = boundsOfAll(blueprint);
  const scale = unfolded ? 0.5 : 1;
  const model = createFactory({ catalogue });
  model.paste(blueprint);
  const all = model.structuresIn().map((entity) => standingOf(model, entity));
  const delay = Math.max(...outputs.map(({ delayTicks }) => delayTicks ?? 0));
  const ticks = Math.min(delay + 10 * TICKS_PER_SECOND, WARM_UP_WORK / all.length);
  for (let step = 0; step < WARM_UP_STEPS; step++) {
    model.advance(Math.ceil(ticks / WARM_UP_STEPS));
    for (const part of all) if (part.kind === 'furnace') part.product ??= model.item(part.entity);
  }
  return {
    placement,
    area,
    scale,
    left: (area.width - inside.width * scale) / 2,
    top: (area.height - inside.height * scale) / 2,
    model,
    parts: all.filter(({ kind }) => kind !== 'module'),
    modules: all.filter(({ kind }) => kind === 'module'),
    shownAtTick: 0,
  };
}

/** Equal definitions share their interiors by id. Those in use keep theirs when that list is emptied. */
const byId = new Map<string, Interior[]>();
const byDefinition = new WeakMap<ModuleDefinition, Interior[]>();

/** Each rotation has its own, so that the machines in it stand upright. */
export function interiorOf({ module, rotation = 0 }: Placement): Interior {
  const definition = module as ModuleDefinition;
  let rotations = byDefinition.get(definition);
  if (!rotations) {
    if (byId.size >= MAX_KEPT) byId.clear();
    rotations = byId.get(definition.id) ?? [];
    byId.set(definition.id, rotations);
    byDefinition.set(definition, rotations);
  }
  rotations[rotation] ??= build({ type: 'module', ...ORIGIN, rotation, module }, definition);
  return rotations[rotation];
}

/** Moves a model on by as much as the player's factory has moved. */
export function keepPace(interior: Interior, ticks: number): void {
  interior.model.advance(Math.min(Math.max(ticks - interior.shownAtTick, 0), MAX_TICKS_A_FRAME));
  interior.shownAtTick = ticks;
}

/** The item that a Module gives most of. */
export const productOf = ({ outputs }: ModuleDefinition): string =>
  outputs.reduce((most, port) => (port.perMinute > most.perMinute ? port : most)).item;
