import { derived, type Entity, type World, without } from '@tickwork/ecs-core';
import { Transform } from '@tickwork/render';
import { Paused } from '../../scenes.ts';
import { Collider, SolidTiles } from '../components.ts';
import { Form } from '../shapes/form.ts';
import { Sum } from '../shapes/sum.ts';
import { TileLayer } from '../shapes/tile-layer.ts';

/** Which colliders and tiles a search may find. */
export interface SearchOptions {
  /** The layers to look on; all by default. */
  readonly mask?: number;
  /** An entity to leave out, such as the one that is looking. */
  readonly ignore?: Entity;
  /** Looks among those in ScreenSpace, in view coordinates, instead of those in the world. */
  readonly screen?: boolean;
}

/** Reads what a search may find, into objects that the next read reuses. */
class Probe {
  readonly sum = new Sum();
  private readonly form = new Form();
  private readonly corners: number[] = [];
  private readonly layer = new TileLayer();
  private readonly world: World;

  constructor(world: World) {
    this.world = world;
  }

  collider(entity: Entity, { mask = 0xffffffff, ignore, screen = false }: SearchOptions): Form | undefined {
    const { world } = this;
    if (entity === ignore || !(world.store(Collider).layer[entity] & mask) || world.has(entity, Paused))
      return undefined;
    const form = this.form.read(world, entity, this.corners);
    return form.screen === screen ? form : undefined;
  }

  eachLayer(
    { mask = 0xffffffff, ignore, screen = false }: SearchOptions,
    visit: (layer: TileLayer) => void,
  ): void {
    for (const entity of this.world.query(Transform, SolidTiles, without(Paused))) {
      const layer = this.layer.read(this.world, entity);
      if (entity !== ignore && layer.layer & mask && layer.screen === screen) visit(layer);
    }
  }
}

export const probeOf = /* @__PURE__ */ derived((world) => new Probe(world));
