import type { Entity } from '@tickwork/ecs-core';
import type { KindName, Rules } from '../../catalogue/rules.ts';
import { itemOf, source } from '../../structures/ends.ts';
import { type Kind, kind } from '../../structures/kind.ts';
import { module, moduleState } from '../../structures/module.ts';
import type { Sim } from '../../tick/sim.ts';

// A shell stands where a module would, and has its ports, but does no work. What comes to an input is given by a
// Source among the module's parts, wherever those stand, and what one of their Sinks takes comes out of an output.

/** Types that no catalogue can name. */
export const SHELL = 'module, opened';
export const INNER_SOURCE = 'source, inside';
export const INNER_SINK = 'sink, inside';

/** A port holds as many items as a belt on its tile would. */
const PORT_ITEMS = 2;

const KINDS: readonly (readonly [string, KindName])[] = [
  [SHELL, 'module'],
  [INNER_SOURCE, 'source'],
  [INNER_SINK, 'sink'],
];

export function withShells(rules: Rules): Rules {
  const types = [...rules.types];
  const typeIds = new Map(rules.typeIds);
  for (const [name, kind] of KINDS) {
    typeIds.set(name, types.length);
    types.push({ ...types[0], id: types.length, name, kind });
  }
  return { ...rules, types, typeIds };
}

interface Port {
  readonly shell: Entity;
  readonly port: number;
}

/** The shells of one trial. */
export class Shells {
  hasStrays = false;
  /** By inner Source or Sink. */
  private readonly ports: Port[] = [];
  /** By shell, and then by port. */
  private readonly inner: Record<'source' | 'sink', Entity[][]> = { source: [], sink: [] };

  /** For a simulation whose rules are `withShells`. */
  joinTo({ rules, kindsByType }: Sim): void {
    const kinds = {
      [SHELL]: this.shell(),
      [INNER_SOURCE]: this.innerSource(),
      [INNER_SINK]: this.innerSink(),
    };
    for (const [name, behaviour] of Object.entries(kinds))
      kindsByType[rules.typeIds.get(name) as number] = behaviour;
  }

  connect(shell: Entity, role: 'source' | 'sink', port: number, inner: Entity): void {
    this.ports[inner] = { shell, port };
    this.inner[role][shell] ??= [];
    this.inner[role][shell][port] = inner;
  }

  private shell(): Kind {
    const { source: sources, sink: sinks } = this.inner;
    const fits = (sim: Sim, shell: Entity, port: number, item: number): boolean =>
      item === itemOf(sim, sources[shell][port]);
    return kind({
      ...module,
      wants: (sim, shell, port, item) =>
        fits(sim, shell, port, item) && moduleState(sim, shell).inputs[port] < PORT_ITEMS,
      wishes: undefined,
      put(sim, shell, port, item) {
        if (!fits(sim, shell, port, item)) return false;
        moduleState(sim, shell).inputs[port]++;
        sim.movers.wakeTakers(sources[shell][port]);
        return true;
      },
      remove(sim, shell, port) {
        sim.movers.wakeLoadedGivers(sinks[shell][port]);
        return --moduleState(sim, shell).outputs[port] > 0;
      },
      update: undefined,
    });
  }

  private innerSource(): Kind {
    const { ports } = this;
    return kind({
      ...source,
      offer(sim, entity, _, mover) {
        const { shell, port } = ports[entity];
        const item = itemOf(sim, entity);
        return moduleState(sim, shell).inputs[port] > 0 && sim.movers.suits(mover, item) ? item : 0;
      },
      remove(sim, entity) {
        const { shell, port } = ports[entity];
        sim.movers.wakeGivers(shell);
        return --moduleState(sim, shell).inputs[port] > 0;
      },
    });
  }

  private innerSink(): Kind {
    const { ports } = this;
    const hasRoom = (sim: Sim, entity: Entity): boolean =>
      moduleState(sim, ports[entity].shell).outputs[ports[entity].port] < PORT_ITEMS;
    return kind({
      wantsAll: true,
      hasRoom,
      put: (sim, entity, _, item) => {
        if (!hasRoom(sim, entity)) return false;
        const { shell, port } = ports[entity];
        const { definition, outputs } = moduleState(sim, shell);
        this.hasStrays ||= sim.rules.items[item] !== definition.outputs[port].item;
        outputs[port]++;
        sim.movers.wakeTakers(shell);
        return true;
      },
    });
  }
}
