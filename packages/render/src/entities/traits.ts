import { derived, type Entity, type Store, type World } from '@tickwork/ecs-core';
import { Follower, readStore } from '@tickwork/ecs-core/inspect';
import { WHITE } from '../color/color.ts';
import { Sprite, Transform } from './components.ts';
import { BLOCK_BITS, bitsOf, largest, largestOfBlocks } from './magnitudes.ts';
import { type PastTransforms, pastTransforms } from './past-transforms.ts';

/** Each trait stands for some columns. An entity without it has their defaults, so they needn't be read. */
export const SCALED = 1;
export const ANCHORED = 2;
export const TURNED = 4;
export const COLORED = 8;
export const FRAMED = 16;
export const RAISED = 32;

/** How each entity with a Transform differs from a plain sprite, kept up to date from the log of writes. */
class Traits {
  /** By entity. */
  own = new Uint8Array(0);
  /** The traits whose columns the game holds, and so may have given to any entity. */
  lent = 0;
  /** For each block of ids, the largest magnitudes that have been logged. */
  private scales = new Float32Array(0);
  private anchors = new Float32Array(0);
  /** The bits of the columns for scale and anchor, if the game holds them. */
  private scaleBits: Int32Array[] | undefined;
  private anchorBits: Int32Array[] | undefined;
  private readonly world: World;
  private readonly transform: Store<typeof Transform.schema>;
  private readonly sprite: Store<typeof Sprite.schema>;
  private readonly transformChanges: Follower<typeof Transform.schema>;
  private readonly spriteChanges: Follower<typeof Sprite.schema>;
  private past!: PastTransforms;

  constructor(world: World) {
    this.world = world;
    this.transform = readStore(world, Transform);
    this.sprite = readStore(world, Sprite);
    this.transformChanges = new Follower(world, Transform);
    this.spriteChanges = new Follower(world, Sprite);
  }

  update(): this {
    const { transform, sprite, transformChanges, spriteChanges } = this;
    this.past = pastTransforms(this.world);
    const capacity = transform.x.length;
    const outgrown = capacity > this.own.length;
    if (outgrown) this.own = new Uint8Array(capacity);
    const transformsKnown = transformChanges.catchUp(this.survey);
    const spritesKnown = spriteChanges.catchUp(this.survey);
    if (outgrown || !transformsKnown || !spritesKnown) {
      this.scales = new Float32Array((capacity >> BLOCK_BITS) + 1).fill(1);
      this.anchors = new Float32Array(this.scales.length).fill(0.5);
      for (const entity of this.world.query(Transform)) this.survey(entity);
    }

    const scaled = transformChanges.isLent('scaleX', 'scaleY');
    const anchored = spriteChanges.isLent('anchorX', 'anchorY');
    this.scaleBits = scaled ? [bitsOf(transform.scaleX), bitsOf(transform.scaleY)] : undefined;
    this.anchorBits = anchored ? [bitsOf(sprite.anchorX), bitsOf(sprite.anchorY)] : undefined;
    this.lent = anchored ? ANCHORED : 0;
    if (scaled || spriteChanges.isLent('flipX', 'flipY')) this.lent |= SCALED;
    if (transformChanges.isLent('rotation')) this.lent |= TURNED;
    if (spriteChanges.isLent('tint', 'opacity', 'additive')) this.lent |= COLORED;
    if (spriteChanges.isLent('frame')) this.lent |= FRAMED;
    if (transformChanges.isLent('z')) this.lent |= RAISED;
    return this;
  }

  /** How far a corner may lie from its sprite's position, however it is turned, in lengths of its frame's longer side. */
  reach(first: Entity, last: Entity): number {
    const { scaleBits, anchorBits } = this;
    const scale = scaleBits ? largest(scaleBits, first, last) : largestOfBlocks(this.scales, first, last);
    const anchor = anchorBits ? largest(anchorBits, first, last) : largestOfBlocks(this.anchors, first, last);
    return Math.SQRT2 * scale * (1 + anchor);
  }

  private readonly survey = (entity: Entity): void => {
    const { transform, sprite, scales, anchors } = this;
    const scaleX = transform.scaleX[entity];
    const scaleY = transform.scaleY[entity];
    const anchorX = sprite.anchorX[entity];
    const anchorY = sprite.anchorY[entity];
    let traits = 0;
    if (scaleX !== 1 || scaleY !== 1 || sprite.flipX[entity] || sprite.flipY[entity]) traits |= SCALED;
    if (anchorX !== 0.5 || anchorY !== 0.5) traits |= ANCHORED;
    if (transform.rotation[entity] !== 0 || this.past.rotation[entity] !== 0) traits |= TURNED;
    if (sprite.tint[entity] !== WHITE || sprite.opacity[entity] !== 1 || sprite.additive[entity])
      traits |= COLORED;
    if (sprite.frame[entity] !== 0) traits |= FRAMED;
    if (transform.z[entity] !== 0) traits |= RAISED;
    this.own[entity] = traits;
    // A sprite with a NaN is never drawn, and these comparisons pass over it.
    const block = entity >> BLOCK_BITS;
    const scale = Math.max(Math.abs(scaleX), Math.abs(scaleY));
    const anchor = Math.max(Math.abs(anchorX), Math.abs(anchorY));
    if (scale > scales[block]) scales[block] = scale;
    if (anchor > anchors[block]) anchors[block] = anchor;
  };
}

const kept = /* @__PURE__ */ derived((world) => new Traits(world));

export type { Traits };

/** The same object until the world is restored. */
export const traitsOf = (world: World): Traits => world.derived(kept).update();
