import type { Entity } from '@tickwork/ecs-core';
import type { RenderNode } from '../../nodes/node.ts';
import { Placement } from '../../nodes/placement.ts';
import type { Use } from '../definition/effect-type.ts';
import type { Composer } from './composer.ts';
import type { Look } from './look.ts';

/** The node or entity that effects are found on. */
export class Site {
  readonly composer: Composer;
  readonly entity: Entity | undefined;
  readonly node: RenderNode | undefined;
  /** Where the node is, before a branch's own transform. */
  readonly outside: Placement | undefined;
  private inside: Placement | undefined;

  constructor(composer: Composer, entity?: Entity, node?: RenderNode, outside?: Placement) {
    this.composer = composer;
    this.entity = entity;
    this.node = node;
    this.outside = outside;
  }

  /** The coordinates of its effects: an entity's own, those of a branch's children, or those that a leaf lies in. */
  get at(): Placement {
    const { node, outside } = this;
    this.inside ??= new Placement()
      .copy(outside ?? this.composer.hierarchy.place(this.entity as Entity))
      .turn(node?.kind === 'branch' ? node.transform : undefined, 0, 0);
    return this.inside;
  }

  /** Applies effects, and returns the look of what is drawn here. */
  apply(uses: readonly Use[], inherited: Look): Look {
    let look = inherited;
    for (let i = 0; i < uses.length; i++)
      look = uses[i].definition.redirect?.(uses[i].values, look, this) ?? look;
    // The last is the outermost, as if it were on a parent.
    for (let i = uses.length - 1; i >= 0; i--)
      look = uses[i].definition.modify?.(uses[i].values, look, this) ?? look;
    for (let i = 0; i < uses.length; i++) {
      const { definition, values } = uses[i];
      if (definition.emit && look.shown && this.at.opacity > 0) definition.emit(values, look, this);
    }
    return look;
  }
}
