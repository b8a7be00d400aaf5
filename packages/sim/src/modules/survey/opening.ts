import type { Entity } from '@tickwork/ecs-core';
import type { Placement } from '../../actions/placement.ts';
import type { Rules } from '../../catalogue/rules.ts';
import { moduleState } from '../../structures/module.ts';
import type { Sim } from '../../tick/sim.ts';
import { type ModuleDefinition, portIndex } from '../definition.ts';
import { placedTiles } from '../folding.ts';
import { kindNamed, Trial } from '../trial.ts';
import { INNER_SINK, INNER_SOURCE, SHELL, Shells, withShells } from './shells.ts';

// A module with one way through it equals its parts however its ports are hindered. One with choices only comes
// close, and the difference would grow with each level of nesting. So a trial runs those as their parts.

/** How many more structures the trials of one survey may gain. */
export interface Allowance {
  parts: number;
}

/** It keeps the making of a vast module quick. */
export const surveyAllowance = (): Allowance => ({ parts: 2000 });

/** Further than any arm or tunnel reaches. */
const GAP = 128;

const hasChoices = (sim: Sim, module: ModuleDefinition): boolean =>
  sim.cycleOf(module).sections.some(({ only }) => !only);

/** How many parts stand in the modules that have choices, at all levels. It stops counting beyond `most`. */
export function innerPartCount(sim: Sim, parts: readonly Placement[], most: number): number {
  let count = 0;
  for (const { module } of parts) {
    if (count > most) break;
    if (!module || !hasChoices(sim, module)) continue;
    count += module.structures.length;
    count += innerPartCount(sim, module.structures, most - count);
  }
  return count;
}

/** A trial in which modules with choices are shells, whose parts stand north of the blueprint. */
export class OpenedTrial extends Trial {
  private readonly shells = new Shells();
  private top = 0;

  constructor(rules: Rules, parts: readonly Placement[]) {
    super(withShells(rules), []);
    this.shells.joinTo(this.sim);
    this.add(parts, new Map(parts.map((part) => [part, this.asBuilt(part)])));
    // The list grows as it is worked through.
    for (const entity of this.entities) if (this.sim.typeOf(entity).name === SHELL) this.fill(entity);
  }

  /** Whether a Sink inside has taken an item that its module's output never gives. */
  get hasStrays(): boolean {
    return this.shells.hasStrays;
  }

  private asBuilt(part: Placement): Placement {
    return part.module && hasChoices(this.sim, part.module) ? { ...part, type: SHELL } : part;
  }

  private fill(shell: Entity): void {
    const { sim } = this;
    const { definition } = moduleState(sim, shell);
    const { inputs, outputs, structures, height, unfolded } = definition;
    const placedTile = placedTiles(sim.rules, definition);
    this.top -= (unfolded?.height ?? height) + GAP;
    for (const part of structures) {
      const kind = kindNamed(sim.rules, part);
      const moved = { ...part, y: this.top + part.y };
      if (kind === 'source' || kind === 'sink') {
        const port = portIndex(kind === 'source' ? inputs : outputs, placedTile(part));
        if (port < 0) continue;
        // A limit keeps the Source's outlet from giving without asking it.
        const inner =
          kind === 'source' ? { ...moved, type: INNER_SOURCE, limit: 1 } : { ...moved, type: INNER_SINK };
        this.shells.connect(shell, kind, port, this.build(inner));
      } else this.build(this.asBuilt(moved));
    }
  }
}
