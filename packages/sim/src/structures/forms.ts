import type { Entity } from '@tickwork/ecs-core';
import { FLOATS, NODE, SHORTS } from '../tick/nodes.ts';
import type { Sim } from '../tick/sim.ts';
import {
  ARM_FILTER,
  ARM_HELD,
  DUE,
  GAVE_AT,
  INPUTS,
  IS_EXIT,
  ITS_ITEM,
  LANES,
  LIMIT,
  NEXT_IN,
  NEXT_OUT,
  OTHER_ITEM,
  OUTPUT,
  PASSED,
  RECIPE,
  SLOTS,
  TURN,
} from './fields.ts';

/** A field's type as it is stored, and its place in the record's view for that type. */
export type FormField = readonly [kind: 'bool' | 'u8' | 'u16' | 'u32' | 'f64', offset: number];

/** How a kind's state appears in saves, and as a component in snapshots and hashes. It must never change. */
export interface Form {
  readonly name: string;
  readonly fields: Readonly<Record<string, FormField>>;
}

const inputs = {
  in0: ['u16', INPUTS],
  in1: ['u16', INPUTS + 1],
  in2: ['u16', INPUTS + 2],
  in3: ['u16', INPUTS + 3],
} as const;

export const forms = {
  belt: {
    name: 'sim.Belt',
    fields: { slots: ['u32', SLOTS], exit: ['bool', IS_EXIT], gaveAt: ['f64', GAVE_AT] },
  },
  arm: {
    name: 'sim.Arm',
    fields: { held: ['u16', ARM_HELD], filter: ['u16', ARM_FILTER], due: ['f64', DUE] },
  },
  junction: {
    name: 'sim.Junction',
    fields: {
      in0: inputs.in0,
      in1: inputs.in1,
      in2: inputs.in2,
      out0: ['u16', LANES],
      out1: ['u16', LANES + 1],
      nextIn: ['u8', NEXT_IN],
      nextOut: ['u8', NEXT_OUT],
      gaveAt0: ['f64', GAVE_AT],
      gaveAt1: ['f64', GAVE_AT - 1],
    },
  },
  source: {
    name: 'sim.Source',
    fields: {
      item: ['u16', ITS_ITEM],
      limit: ['f64', LIMIT],
      given: ['f64', PASSED],
      gaveAt: ['f64', GAVE_AT],
    },
  },
  sink: {
    name: 'sim.Sink',
    fields: { item: ['u16', ITS_ITEM], other: ['u16', OTHER_ITEM], taken: ['f64', PASSED] },
  },
  miner: {
    name: 'sim.Miner',
    fields: { item: ['u16', ITS_ITEM], output: ['u16', OUTPUT], due: ['f64', DUE], gaveAt: ['f64', GAVE_AT] },
  },
  crafter: {
    name: 'sim.Crafter',
    fields: { recipe: ['u16', RECIPE], ...inputs, output: ['u16', OUTPUT], due: ['f64', DUE] },
  },
  lab: { name: 'sim.Lab', fields: { ...inputs, turn: ['u8', TURN], due: ['f64', DUE] } },
} as const satisfies Record<string, Form>;

type Column = { [row: number]: number };

/** Copies a field of each structure into a column. They must have been written back. */
export function readColumn(
  sim: Sim,
  [kind, offset]: FormField,
  entities: ArrayLike<Entity>,
  into: Column,
): void {
  const { floats, nodes, shorts } = sim;
  const count = entities.length;
  if (kind === 'f64') for (let i = 0; i < count; i++) into[i] = floats[entities[i] * FLOATS + offset];
  else if (kind === 'u32') for (let i = 0; i < count; i++) into[i] = nodes[entities[i] * NODE + offset] >>> 0;
  else for (let i = 0; i < count; i++) into[i] = shorts[entities[i] * SHORTS + offset];
}

/** Sets a field of structures that are not yet on the map. */
export function writeColumn(
  sim: Sim,
  [kind, offset]: FormField,
  entities: ArrayLike<Entity>,
  from: Column,
): void {
  const { floats, nodes, shorts } = sim;
  const count = entities.length;
  if (kind === 'f64') for (let i = 0; i < count; i++) floats[entities[i] * FLOATS + offset] = from[i];
  else if (kind === 'u32') for (let i = 0; i < count; i++) nodes[entities[i] * NODE + offset] = from[i];
  else for (let i = 0; i < count; i++) shorts[entities[i] * SHORTS + offset] = from[i];
}
