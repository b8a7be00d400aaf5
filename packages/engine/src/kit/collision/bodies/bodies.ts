import type { Entity, Ref, Store, World } from '@tickwork/ecs-core';
import { Time } from '../../../game/time.ts';
import { Body, Gravity, Velocity } from '../components.ts';
import { Crushed, SolidHit } from '../events.ts';
import { Places } from '../shapes/places.ts';
import { STEEP } from '../shapes/sweep.ts';
import type { Touch } from '../solids/hit.ts';
import { type Gait, Navigator } from '../solids/navigator.ts';
import { energyOf, holdEnergy, reboundSpeed } from './energy.ts';
import { LastPlaces } from './last-places.ts';
import { accelerate } from './speed.ts';

/** How far around a body its advance looks for solids, so that small pushes later in the step need not. */
const CLEARING = 2;
const [FLOOR, CEILING, LEFT, RIGHT] = [1, 2, 4, 8];

/** A world's bodies during a step: how each moves by itself, and turns at the solids that it meets. */
export class Bodies {
  readonly world: World;
  readonly places: Places;
  readonly navigator: Navigator;
  readonly last: LastPlaces;
  readonly body: Store<typeof Body.schema>;
  readonly velocity: Store<typeof Velocity.schema>;
  seconds = 0;
  gravity = { x: 0, y: 0 };
  /** The bodies that a solid has shoved in this step, and those that have been left without room. */
  readonly shoved = new Set<Entity>();
  readonly crushed = new Set<Entity>();
  /** By entity: the x and y of a place with no solid near it in this step, or NaN. */
  private clearings = new Float32Array(0);
  // The advance under way: where it began, the sides that touch or did, and whether it has bounced against gravity.
  private fromX = 0;
  private fromY = 0;
  private sides = 0;
  private bounced = false;
  private touches = 0;
  private anySlanted = false;
  private leanings = 0;
  private lastSolid: Entity = 0;

  constructor(world: World) {
    this.world = world;
    this.places = new Places(world);
    this.navigator = new Navigator(world, this.places);
    this.last = new LastPlaces(world);
    this.body = world.store(Body);
    this.velocity = world.store(Velocity);
  }

  begin(): void {
    this.seconds = this.world.resource(Time).tickMs / 1000;
    this.gravity = this.world.resource(Gravity);
    this.navigator.gravityY = this.gravity.y;
    this.shoved.clear();
    this.crushed.clear();
    this.places.begin();
    if (this.clearings.length !== this.places.x.length * 2)
      this.clearings = new Float32Array(this.places.x.length * 2);
    this.clearings.fill(Number.NaN);
    this.last.begin(this.places.x.length);
  }

  /** Moves one by its velocity. */
  advance(entity: Entity): void {
    const { body, velocity, navigator, places, seconds } = this;
    const still = velocity.y[entity] === 0;
    const gait = this.gaitOf(entity);
    const rubs = body.friction[entity] > 0 && this.rubs(entity);
    accelerate(body, velocity, entity, this.gravity, seconds, rubs);
    const dx = velocity.x[entity] * seconds;
    const dy = velocity.y[entity] * seconds;
    if (!(body.mass[entity] > 0 && this.findClearing(entity, dx, dy, gait)))
      navigator.survey(entity, dx, dy, gait);
    if (navigator.maybeSunk) {
      if (!this.surface(entity, still)) return;
      navigator.survey(entity, dx, dy, gait);
    }
    const wall = body.wall[entity];
    this.sides =
      body.grounded[entity] * FLOOR + body.ceiling[entity] * CEILING + (wall < 0 ? LEFT : wall * RIGHT);
    this.forgetTouches(entity);
    this.fromX = places.x[entity];
    this.fromY = places.y[entity];
    this.bounced = false;
    this.touches = this.leanings = 0;
    this.anySlanted = false;
    const energy = navigator.anyNear && body.bounce[entity] ? energyOf(this, entity, -1) : 0;
    navigator.travel(entity, dx, dy, gait, 0, this.rebound);
    if (this.bounced && body.bounce[entity] <= 1) holdEnergy(this, [entity], energy);
    if (this.touches > 1 && dy > 0) this.restIfWedged(entity);
    if (rubs && dx === 0 && this.anySlanted) this.restIfRough(entity);
  }

  /** Moves one without a change of its velocity, as far as the solids allow. */
  shift(entity: Entity, dx: number, dy: number, ignored: Entity = 0): void {
    if (this.isClear(entity, Math.abs(dx) + Math.abs(dy))) {
      this.places.x[entity] += dx;
      this.places.y[entity] += dy;
      return;
    }
    const gait = this.gaitOf(entity) === 'sliding' ? 'sliding' : 'walking';
    this.navigator.survey(entity, dx, dy, gait);
    this.navigator.travel(entity, dx, dy, gait, ignored);
  }

  /** Whether a body is known to have no solid within a distance. A crowd asks this many times of each. */
  isClear(entity: Entity, distance: number): boolean {
    const { places, clearings } = this;
    const away =
      Math.abs(places.x[entity] - clearings[entity * 2]) +
      Math.abs(places.y[entity] - clearings[entity * 2 + 1]);
    return away + distance < CLEARING;
  }

  forgetTouches(entity: Entity): void {
    const { body } = this;
    body.wall[entity] = body.grounded[entity] = body.ceiling[entity] = 0;
    body.floor[entity] = 0 as Ref;
  }

  /** What a tick of gravity adds to a body's speed along a direction. */
  pull(entity: Entity, x: number, y: number): number {
    return (this.gravity.x * x + this.gravity.y * y) * this.body.gravityScale[entity] * this.seconds;
  }

  /** Whether gravity holds a body against a ceiling. */
  standsUpsideDown(entity: Entity): boolean {
    return this.body.ceiling[entity] > 0 && this.pull(entity, 0, 1) < 0;
  }

  /** Reports those that have just been crushed, and notes where the standing ones are. */
  finish(entities: readonly Entity[]): void {
    const { body, places, crushed, last } = this;
    for (let i = 0; i < entities.length; i++) {
      const entity = entities[i];
      const isCrushed = crushed.size > 0 && crushed.has(entity);
      if (isCrushed && !body.crushed[entity]) this.world.emit(Crushed, entity);
      body.crushed[entity] = Number(isCrushed);
      if (body.grounded[entity] || this.standsUpsideDown(entity))
        last.note(entity, places.x[entity], places.y[entity]);
    }
    last.finish();
  }

  private findClearing(entity: Entity, dx: number, dy: number, gait: Gait): boolean {
    this.navigator.survey(entity, dx, dy, gait, CLEARING);
    if (this.navigator.anyNear) return false;
    this.clearings[entity * 2] = this.places.x[entity];
    this.clearings[entity * 2 + 1] = this.places.y[entity];
    return true;
  }

  /** Whether friction with a floor slows a body. A ball rolls off another, however rough they are. */
  private rubs(entity: Entity): boolean {
    const { world, body, places } = this;
    if (!body.grounded[entity]) return this.standsUpsideDown(entity);
    const floor = places.radius[entity] > 0 && world.deref(body.floor[entity]);
    return !(floor && places.radius[floor] > 0 && world.has(floor, Body));
  }

  /** Two sides can hold a body between them, even if each is too steep to be a floor, and leave it speed that it can't use. */
  private restIfWedged(entity: Entity): void {
    const { body, places, velocity } = this;
    const moved = Math.abs(places.x[entity] - this.fromX) + Math.abs(places.y[entity] - this.fromY);
    const fall = this.pull(entity, 0, 1) * this.seconds;
    const rocks = body.grounded[entity] && body.bounce[entity] > 0 && this.leanings === LEFT + RIGHT;
    if (!(moved < fall / (rocks ? 2 : 50))) return;
    const speed = Math.abs(velocity.x[entity]) + Math.abs(velocity.y[entity]);
    if (body.grounded[entity] && !(this.anySlanted && speed < this.pull(entity, 0, 1))) return;
    velocity.x[entity] = velocity.y[entity] = 0;
    if (body.grounded[entity]) return;
    body.grounded[entity] = 1;
    body.floor[entity] = this.world.ref(this.lastSolid);
  }

  /** Friction that would take away all that a body has gained on a slant holds it, or it would creep. */
  private restIfRough(entity: Entity): void {
    const { body, places, velocity, seconds } = this;
    const pull = Math.abs(this.pull(entity, 0, 1));
    const isSlow =
      Math.abs(velocity.x[entity]) <= body.friction[entity] * seconds && Math.abs(velocity.y[entity]) < pull;
    if (!isSlow || !this.rubs(entity) || Math.abs(places.y[entity] - this.fromY) > pull * seconds) return;
    places.x[entity] = this.fromX;
    places.y[entity] = this.fromY;
    velocity.x[entity] = velocity.y[entity] = 0;
  }

  private gaitOf(entity: Entity): Gait {
    const { body } = this;
    if (!this.navigator.solids.anyPolygon) return 'sliding';
    const down = Math.sign(this.pull(entity, 0, 1));
    if (!(body.maxSlope[entity] > 0 && down)) return 'sliding';
    const falling = this.velocity.y[entity] * down;
    const afoot = (down > 0 ? body.grounded : body.ceiling)[entity] && falling >= 0;
    // What bounces does so off the slope itself, and a ball goes on to roll.
    if (body.bounce[entity] > 0 && (this.places.radius[entity] > 0 || !afoot || falling > 0))
      return 'sliding';
    return afoot ? 'afoot' : 'walking';
  }

  /** Gets a body out of any solids that it is in. If there is no way, it is crushed, and stays where it is. */
  private surface(entity: Entity, still: boolean): boolean {
    const { body, places, navigator, velocity } = this;
    const stayedPut = this.last.sinceY(entity, places.startY[entity]) < 0.01;
    if (!navigator.escape.free(entity, body.crushed[entity] > 0 || this.shoved.has(entity))) {
      this.crushed.add(entity);
      velocity.x[entity] = velocity.y[entity] = 0;
      return false;
    }
    if (!still || body.dropThrough[entity] || !(this.pull(entity, 0, 1) > 0)) return true;
    // A body may be passing through a one-way solid. It isn't if it has grown where it stood, or starts a hair too low.
    const floor = this.world.deref(body.floor[entity]);
    if (!floor) navigator.riseFromOneWay(entity, places.height[entity] / 4);
    else if (stayedPut) navigator.riseFromOneWay(entity, places.height[entity] / 2, floor);
    return true;
  }

  private readonly rebound: Touch = (entity, hit, pushX, pushY) => {
    const { body, velocity, places } = this;
    const { solid, cell, normalX, normalY } = hit;
    this.touches++;
    if (normalX) this.leanings |= normalX > 0 ? LEFT : RIGHT;
    this.anySlanted ||= normalX !== 0 && normalY !== 0;
    this.lastSolid = solid;
    const speed = Math.max(-(velocity.x[entity] * normalX + velocity.y[entity] * normalY), 0);
    const into = Math.min(velocity.x[entity] * pushX + velocity.y[entity] * pushY, 0);
    const pull = body.bounce[entity] > 0 && into < 0 ? this.pull(entity, -pushX, -pushY) : 0;
    let change = into * (1 + body.bounce[entity]);
    if (pull) {
      const covered =
        ((this.fromX - places.x[entity]) * pushX + (this.fromY - places.y[entity]) * pushY) / this.seconds;
      const wasResting = this.sides & FLOOR && -into < 1.01 * pull;
      change = into - (wasResting ? 0 : reboundSpeed(-into, pull, covered, body.bounce[entity]));
      this.bounced ||= change < into;
    }
    velocity.x[entity] -= change * pushX;
    velocity.y[entity] -= change * pushY;

    const isFloor = -pushY >= this.navigator.level;
    const isCeiling = pushY >= STEEP;
    const isWall = Math.abs(pushX) > STEEP || !(isFloor || isCeiling);
    if (isWall) body.wall[entity] = -Math.sign(pushX);
    if (isCeiling) body.ceiling[entity] = 1;
    if (isFloor) {
      body.grounded[entity] = 1;
      body.floor[entity] = this.world.ref(solid);
    }
    const side = isFloor ? FLOOR : isCeiling ? CEILING : pushX > 0 ? LEFT : RIGHT;
    const isNew =
      !(this.sides & side) || (change < into && (side === FLOOR || side === CEILING) && pull !== 0);
    if (isNew)
      this.world.emit(SolidHit, {
        body: entity,
        solid,
        cell,
        normalX: normalX + 0,
        normalY: normalY + 0,
        speed,
      });
    this.sides |= side;
  };
}
