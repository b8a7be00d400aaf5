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

function hasChoices(sim: Sim, module: ModuleDefinition | undefined): module is ModuleDefinition {
  return module !== undefined && sim.cycleOf(module).sections.some(({ only }) => !only);
}

/** A trial in which modules with choices are shells, whose parts stand north of the blueprint. */
export class OpenedTrial extends Trial {
  private readonly shells = new Shells();
  private readonly opened: Entity[] = [];
  private readonly allowance: Allowance;
  private top = 0;

  constructor(rules: Rules, allowance: Allowance) {
    super(withShells(rules), []);
    this.allowance = allowance;
    this.shells.joinTo(this.sim);
  }

  /** Builds the parts, and returns whether any module among them was opened. The outer levels go first. */
  open(parts: readonly Placement[]): boolean {
    this.add(parts, new Map(parts.map((part) => [part, this.asBuilt(part)])));
    this.opened.push(...this.entities.filter((entity) => this.sim.typeOf(entity).name === SHELL));
    // The list grows as it is worked through.
    for (const shell of this.opened) this.fill(shell);
    return this.opened.length > 0;
  }

  /** Whether a Sink inside has taken an item that its module's output never gives. */
  get hasStrays(): boolean {
    return this.shells.hasStrays;
  }

  private asBuilt(part: Placement): Placement {
    const { module } = part;
    if (!hasChoices(this.sim, module) || module.structures.length > this.allowance.parts) return part;
    this.allowance.parts -= module.structures.length;
    return { ...part, type: SHELL };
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
      } else {
        const built = this.asBuilt(moved);
        const entity = this.build(built);
        if (built.type === SHELL) this.opened.push(entity);
      }
    }
  }
}
