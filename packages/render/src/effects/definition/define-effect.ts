import { component, type Needs, type Schema, type Values } from '@tickwork/ecs-core';
import type { Effect } from '../../nodes/node.ts';
import { installEffects } from '../compose/install.ts';
import {
  type Behaviour,
  complete,
  type EffectType,
  type Fields,
  register,
  USUAL_RANK,
} from './effect-type.ts';

export function defineEffect<S extends Schema>(
  name: string,
  schema: S,
  behaviour: Behaviour<Values<S>>,
  needs?: Needs,
): EffectType<S> {
  const make = (given: Fields = {}): Effect =>
    // Hidden from copies and hashes, so that a node with an effect stays plain data.
    Object.defineProperty({ name, values: complete(name, schema, given) }, 'component', { value: type });
  const type = Object.assign(make, component(name, schema, needs)) as unknown as EffectType;
  register({ ...(behaviour as Behaviour), rank: behaviour.rank ?? USUAL_RANK, type });
  installEffects();
  return type as unknown as EffectType<S>;
}
