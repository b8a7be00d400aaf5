import type { Entity, RgbaImage, World } from '@tickwork/ecs-core';
import { packColor } from '../../color/color.ts';
import { Hierarchy } from '../../entities/hierarchy.ts';
import type { Blend } from '../../entities/interpolation.ts';
import type { Frame, Scene } from '../../frame.ts';
import type { RenderNode } from '../../nodes/node.ts';
import { Placement } from '../../nodes/placement.ts';
import { type NodeVisitor, visitPlaced } from '../../nodes/visit.ts';
import type { Painter } from '../../paint/painter.ts';
import type { Bounds } from '../../queue/queue.ts';
import { usesOf } from '../definition/effect-type.ts';
import { DrawnImages } from './drawn-images.ts';
import { EntityLooks } from './entity-looks.ts';
import { Leaves } from './leaves.ts';
import { Look } from './look.ts';
import { Planner } from './planner.ts';
import { QuadLooks } from './quad-looks.ts';
import { Site } from './site.ts';
import { Surface } from './surface.ts';

/** The layer of whatever names none, and the one that the Camera sees. */
export const MAIN_LAYER = 'main';

/** One painting of the scene, by one camera. */
export interface Shot {
  readonly surface: Surface;
  /** From the world to the surface's pixels. */
  readonly camera: Placement;
  readonly zoom: number;
  /** Without layers, it paints only the entities that are drawn into `image`. */
  readonly layers?: readonly string[];
  readonly image?: RgbaImage;
  /** Those entities, whose Transforms count from the image's corner. */
  readonly roots?: Entity[];
}

/** A node with an effect, as a bake keeps it. */
interface Deferred {
  readonly node: RenderNode;
}

/** Paints a scene once for each camera, noting the effects on the way, and then has the frame's passes planned. */
export class Composer {
  readonly painter: Painter;
  readonly looks: QuadLooks;
  readonly leaves: Leaves;
  readonly images: DrawnImages;
  world!: World;
  blend!: Blend;
  surfaces: Surface[] = [];
  /** The first is the Camera's. Effects add the others while it is painted. */
  shots: Shot[] = [];
  shot!: Shot;
  /** The parts of the canvas that viewports hide. */
  hidden: Bounds[] = [];
  /** Worked out for the current shot. */
  readonly hierarchy = new Hierarchy();
  private readonly entities = new EntityLooks(this);
  private readonly planner: Planner;

  constructor(painter: Painter) {
    this.painter = painter;
    this.looks = new QuadLooks(painter.queue);
    this.leaves = new Leaves(this);
    this.images = new DrawnImages(painter.images);
    this.planner = new Planner(this);
    painter.effect = (node, at): void => {
      if (painter.baking) painter.baking.defer({ kind: 'deferredEffect', node } as never, at);
      else this.paintNode(node, at);
    };
    Object.assign(painter, {
      deferredEffect: ({ node }: Deferred, at: Placement) => this.paintNode(node, at),
    });
  }

  /** Calls `paint` for each camera. If the scene has any effect, it returns what takes the place of plain batches. */
  compose(
    world: World,
    scene: Scene,
    blend: Blend,
    paint: (placed: Hierarchy) => void,
  ): Partial<Frame> | undefined {
    const { painter, looks } = this;
    this.world = world;
    this.blend = blend;
    this.surfaces = [];
    this.hidden = [];
    looks.reset();
    this.leaves.reset();
    const canvas = this.addSurface(painter.queue.clip[2], painter.queue.clip[3]);
    canvas.background = packColor(scene.background ?? 0) & 0xffffff;
    canvas.screenScale = painter.screen.scale;
    canvas.worldScale = painter.camera.scale;
    const camera = new Placement().copy(painter.camera);
    this.shots = [{ surface: canvas, camera, zoom: painter.zoom, layers: [MAIN_LAYER] }];
    this.images.begin();
    for (const shot of this.shots) this.shoot(shot, paint);
    const seconds = (scene.elapsedMs ?? ((world.ticks - blend.lag) * 1000) / 60) / 1000;
    return this.planner.plan(seconds);
  }

  /** Whether this is the first painting of the frame, in which all that doesn't depend on a camera is done. */
  get primary(): boolean {
    return this.shot === this.shots[0];
  }

  addSurface(width: number, height: number): Surface {
    const surface = new Surface(this.surfaces.length, width, height);
    this.surfaces.push(surface);
    return surface;
  }

  /** A surface of at least this size, in steps that let one whose size changes keep its texture. */
  addRoomySurface(width: number, height: number): Surface {
    return this.addSurface(roomy(width), roomy(height));
  }

  paintNode(node: RenderNode, at: Placement): void {
    const { looks, painter } = this;
    if (
      node.kind === 'branch' &&
      (painter.zoom < (node.minZoom ?? 0) || painter.zoom >= (node.maxZoom ?? Infinity))
    )
      return;
    const outer = looks.current;
    const { zoom } = painter;
    const look = new Site(this, undefined, node, at).apply(usesOf(node.effect), outer);
    looks.enter(look);
    visitPlaced(node, this.visitorFor(look), at, painter.screen);
    looks.enter(outer);
    if (look.surface !== outer.surface) this.aimAt(outer.surface, zoom);
  }

  /** Has what follows culled and placed for a surface. */
  aimAt({ bounds, screenScale }: Surface, zoom: number): void {
    const { painter } = this;
    painter.queue.clip = bounds;
    painter.screen.set(screenScale, 0, 0, screenScale, 0, 0);
    painter.zoom = zoom;
  }

  visitorFor(look: Look): NodeVisitor {
    return look.coat?.needsBox ? this.leaves.visitor : this.painter;
  }

  private shoot(shot: Shot, paint: (placed: Hierarchy) => void): void {
    const { painter, looks, entities } = this;
    this.shot = shot;
    this.aimAt(shot.surface, shot.zoom);
    painter.camera.copy(shot.camera);
    const base = new Look(shot.surface);
    base.inLayers = shot.layers?.includes(MAIN_LAYER) ?? true;
    base.inPicture = !shot.image;
    looks.enter(base);
    this.hierarchy.begin(
      this.world,
      this.blend,
      shot.camera,
      painter.screen,
      shot.roots && Uint32Array.from(shot.roots),
    );
    if (this.primary) entities.gather(this.world);
    painter.affected = entities.apply(base) ? entities : undefined;
    paint(this.hierarchy);
    looks.settle();
    if (painter.affected) entities.assignQuads();
  }
}

export const roomy = (length: number): number => Math.max(Math.ceil(length / 64), 1) * 64;
