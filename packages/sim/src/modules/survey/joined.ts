import type { Entity } from '@tickwork/ecs-core';
import type { Placement } from '../../actions/placement.ts';
import type { Rules } from '../../catalogue/rules.ts';
import { moduleState } from '../../structures/module.ts';
import { linksOf } from '../../tick/links.ts';
import { Trial } from '../trial.ts';

/** A part, or one section of a nested module, with those that it passes items to or gets them from. */
interface Piece {
  readonly index: number;
  readonly neighbours: Piece[];
}

/** The parts in groups between which no item can pass, in their order. A module is in a group for each of its sections. */
export function joinedParts(rules: Rules, parts: readonly Placement[]): Placement[][] {
  const { sim, entities } = new Trial(rules, parts);
  const indexes = new Map(entities.map((entity, index) => [entity, index]));
  const pieces = parts.map(() => new Map<unknown, Piece>());
  const pieceAt = (entity: Entity, side: 'inputs' | 'outputs', port: number): Piece => {
    const index = indexes.get(entity) as number;
    const inner = parts[index].module && sim.cycleOf(moduleState(sim, entity).definition)[side][port];
    const key = inner?.section ?? inner;
    const piece = pieces[index].get(key) ?? { index, neighbours: [] };
    pieces[index].set(key, piece);
    return piece;
  };
  for (const [index, entity] of entities.entries()) if (!parts[index].module) pieceAt(entity, 'inputs', 0);
  for (const { owner, from, fromPort, to, toPort } of linksOf(sim, entities)) {
    const carrier = pieceAt(owner, 'outputs', fromPort);
    for (const end of [pieceAt(from, 'outputs', fromPort), pieceAt(to, 'inputs', toPort)]) {
      carrier.neighbours.push(end);
      end.neighbours.push(carrier);
    }
  }
  const ungrouped = new Set(pieces.flatMap((own) => [...own.values()]));
  const groups: Placement[][] = [];
  // Both sets change as they are worked through.
  for (const first of ungrouped) {
    const members = new Set([first]);
    for (const member of members) {
      ungrouped.delete(member);
      for (const neighbour of member.neighbours) members.add(neighbour);
    }
    const inGroup = new Set([...members].map(({ index }) => index));
    groups.push([...inGroup].sort((a, b) => a - b).map((index) => parts[index]));
  }
  return groups;
}
