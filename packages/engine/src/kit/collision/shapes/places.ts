import { ChildOf, type Entity, type Store, type World } from '@tickwork/ecs-core';
import { ScreenSpace, Transform } from '@tickwork/render';
import { poseOf } from '../../pose.ts';
import { Collider } from '../components.ts';
import { Form } from './form.ts';

const COLUMNS = ['x', 'y', 'width', 'height', 'radius', 'startX', 'startY', 'savedX', 'savedY'] as const;

/**
 * The forms of all colliders during a step, as columns by entity. They have parents and offsets worked in, so the
 * solver knows of neither. Positions are rounded as a Transform's are.
 */
export class Places {
  x = new Float32Array(0);
  y = new Float32Array(0);
  width = new Float32Array(0);
  height = new Float32Array(0);
  radius = new Float32Array(0);
  screen = new Uint8Array(0);
  /** Where each was when the step began. */
  startX = new Float32Array(0);
  startY = new Float32Array(0);
  /** Where each one's Transform has it. */
  savedX = new Float32Array(0);
  savedY = new Float32Array(0);
  readonly collider: Store<typeof Collider.schema>;
  private readonly corners: number[][] = [];
  private readonly scratch = new Form();
  private readonly world: World;

  constructor(world: World) {
    this.world = world;
    this.collider = world.store(Collider);
  }

  /** Reads every collider, and notes that as its start. */
  begin(): void {
    const { world } = this;
    const at = world.store(Transform);
    if (this.x.length !== at.x.length) {
      for (const name of COLUMNS) this[name] = new Float32Array(at.x.length);
      this.screen = new Uint8Array(at.x.length);
    }
    const colliders = world.query(Transform, Collider);
    const { width, height, radius, points, offsetX, offsetY } = this.collider;
    for (let i = 0; i < colliders.length; i++) {
      const it = colliders[i];
      this.x[it] = this.savedX[it] = at.x[it] + offsetX[it];
      this.y[it] = this.savedY[it] = at.y[it] + offsetY[it];
      this.width[it] = radius[it] * 2 || width[it];
      this.height[it] = radius[it] * 2 || height[it];
      this.radius[it] = radius[it];
      this.screen[it] = 0;
      if (points[it]) this.read(it);
    }
    for (const entity of world.query(Transform, Collider, ScreenSpace)) this.screen[entity] = 1;
    this.readChildren();
    const end = (colliders.at(-1) ?? -1) + 1;
    this.startX.set(this.x.subarray(0, end));
    this.startY.set(this.y.subarray(0, end));
  }

  /** Reads again the colliders of these, which have no parent, after a change of their positions. */
  readMoved(entities: readonly Entity[]): void {
    const at = this.world.store(Transform);
    const { points, offsetX, offsetY } = this.collider;
    for (let i = 0; i < entities.length; i++) {
      const it = entities[i];
      this.x[it] = this.savedX[it] = at.x[it] + offsetX[it];
      this.y[it] = this.savedY[it] = at.y[it] + offsetY[it];
      if (points[it]) this.read(it);
    }
  }

  readChildren(): void {
    for (const entity of this.world.query(Transform, Collider, ChildOf)) this.read(entity);
  }

  /** Moves the Transforms of these as far as their forms have moved. */
  save(entities: readonly Entity[]): void {
    const { world, x, y, savedX, savedY } = this;
    const at = world.store(Transform);
    const anyChildren = world.query(Transform, Collider, ChildOf).length > 0;
    for (let i = 0; i < entities.length; i++) {
      const it = entities[i];
      const dx = x[it] - savedX[it];
      const dy = y[it] - savedY[it];
      const parent = anyChildren && world.parent(it);
      const axes = parent ? poseOf(world, parent) : undefined;
      if (dx || axes) at.x[it] += axes ? axes.localX(dx, dy) : dx;
      if (dy || axes) at.y[it] += axes ? axes.localY(dx, dy) : dy;
      savedX[it] = x[it];
      savedY[it] = y[it];
    }
  }

  isBox(entity: Entity): boolean {
    return !this.radius[entity] && !this.collider.points[entity];
  }

  cornersOf(entity: Entity): number[] | undefined {
    return this.collider.points[entity] && this.corners[entity];
  }

  /** Fills in a form as an entity's. */
  form(entity: Entity, into: Form): Form {
    into.set(this.x[entity], this.y[entity], this.width[entity], this.height[entity], this.radius[entity]);
    into.corners = this.cornersOf(entity);
    return into;
  }

  private read(entity: Entity): void {
    if (this.collider.points[entity]) this.corners[entity] ??= [];
    const form = this.scratch.read(this.world, entity, this.corners[entity]);
    this.x[entity] = this.savedX[entity] = form.x;
    this.y[entity] = this.savedY[entity] = form.y;
    this.width[entity] = form.width;
    this.height[entity] = form.height;
    this.radius[entity] = form.radius;
    this.screen[entity] = Number(form.screen);
  }
}
