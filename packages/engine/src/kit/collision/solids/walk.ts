import type { Entity } from '@tickwork/ecs-core';
import { rotate } from '@tickwork/render';
import type { Places } from '../shapes/places.ts';
import { type FreeSlide, MAX_TURNS } from './free-slide.ts';
import type { Touch } from './hit.ts';

/** A body steps over a lip this high, since shapes that are drawn by hand never quite line up. A small one is held to a share of its height. */
const LIP = 1;
const LIP_SHARE = 1 / 8;
const STEEPEST = 85;

/**
 * Moves a body among slopes as legs would. It keeps its speed across, climbs what isn't too steep, and stands where
 * it lands.
 */
export class Walk {
  /** A surface can be walked on if its normal points up by this much. */
  level = 1;
  private maxSlope = 0;
  /** The rise of the steepest slope, for each unit across. */
  private rise = 0;
  private lip = LIP;
  /** The way that the body falls along y: 1, or −1 if it walks on ceilings. */
  private down = 1;
  /** Whether the move under way has gone over a lip, whose corner is steep to a circle. */
  private onLip = false;
  private readonly places: Places;
  private readonly free: FreeSlide;

  constructor(places: Places, free: FreeSlide) {
    this.places = places;
    this.free = free;
  }

  /** Takes on a body's steepest slope, and returns how far up or down a move by `dx` can then take it. */
  prepare(mover: Entity, maxSlope: number, down: number, dx: number): number {
    this.down = down;
    this.lip = Math.min(LIP, this.places.height[mover] * LIP_SHARE);
    if (maxSlope !== this.maxSlope) {
      // A little more, so that a slope of just that angle counts.
      const [[cos], [sin]] = rotate(Math.min(maxSlope, STEEPEST) + 0.1);
      this.maxSlope = maxSlope;
      this.level = cos;
      this.rise = sin / cos;
    }
    return Math.abs(dx) * this.rise + this.lip;
  }

  /** With `keepsFooting`, it follows the ground down. */
  move(mover: Entity, dx: number, dy: number, ignored: Entity, keepsFooting: boolean, touch?: Touch): void {
    const { free, places, down } = this;
    const startY = places.y[mover];
    this.onLip = false;
    this.stride(mover, dx, ignored, keepsFooting, touch);
    const climbed = Math.max((startY - places.y[mover]) * down, 0);
    const drop = (climbed + Math.abs(dx) * this.rise + this.lip) * down + dy;
    const meetsGround = keepsFooting && free.cast(mover, 0, drop, ignored);
    if (meetsGround && (this.isLevel() || this.onLip)) this.land(mover, drop, touch);
    else this.fall(mover, dy, ignored, touch);
  }

  private isLevel(): boolean {
    return -this.free.hit.normalY * this.down >= this.level;
  }

  private stride(mover: Entity, dx: number, ignored: Entity, onFoot: boolean, touch?: Touch): void {
    const { free } = this;
    const { hit } = free;
    let rest = dx;
    let climb = 0;
    // A fast body crosses many sides of a curve in one move.
    for (let turn = 0; turn < 4 * MAX_TURNS && rest; turn++) {
      const met = free.cast(mover, rest, rest * climb, ignored);
      free.go();
      if (!met) return;
      rest *= 1 - free.stop;
      if (this.isLevel()) {
        climb = -hit.normalX / hit.normalY;
        if (!onFoot) touch?.(mover, hit, 0, -this.down);
      } else if (onFoot && this.clearsLip(mover, rest, ignored)) climb = 0;
      else {
        if (free.cast(mover, rest, rest * climb, ignored)) touch?.(mover, hit, -Math.sign(dx), 0);
        return;
      }
    }
  }

  /** Lifts a body over a lip, if there is ground to stand on beyond it. */
  private clearsLip(mover: Entity, rest: number, ignored: Entity): boolean {
    const { free, lip, down } = this;
    const { x, y, radius } = this.places;
    const [startX, startY] = [x[mover], y[mover]];
    const ahead = Math.sign(rest) * (lip / 4 + Math.sqrt(2 * radius[mover] * lip));
    const { hit } = free;
    const isBorne = free.cast(mover, 0, lip * down, ignored) && hit.normalY * down < 0;
    const slope = isBorne ? (hit.normalX / hit.normalY) * down : 0;
    const lift = lip + Math.min(Math.max(ahead * slope, 0), 2 * Math.abs(ahead));
    if (free.cast(mover, 0, -lift * down, ignored)) return false;
    y[mover] -= lift * down;
    let meetsGround = free.cast(mover, ahead, 0, ignored);
    x[mover] += ahead;
    meetsGround ||= free.cast(mover, 0, (lift + lip) * down, ignored);
    const clear = meetsGround && this.isLevel();
    x[mover] = startX;
    y[mover] = clear ? startY - lip * down : startY;
    this.onLip ||= clear;
    return clear;
  }

  /** Ends a cast straight down on level ground, without the least move sideways. */
  private land(mover: Entity, dy: number, touch?: Touch): void {
    const { hit, stop, sunk } = this.free;
    this.places.y[mover] += dy * stop + sunk / hit.normalY;
    touch?.(mover, hit, 0, -this.down);
  }

  private fall(mover: Entity, dy: number, ignored: Entity, touch?: Touch): void {
    const { free } = this;
    const { hit } = free;
    let restX = 0;
    let restY = dy;
    let lastSide = 0;
    for (let turn = 0; turn < MAX_TURNS && restY; turn++) {
      const met = free.cast(mover, restX, restY, ignored);
      if (met && turn === 0 && this.isLevel()) {
        this.land(mover, dy, touch);
        return;
      }
      free.go();
      if (!met) return;
      // A crack between two steep sides bears a body too.
      if (this.isLevel() || (dy * this.down > 0 && hit.normalX * lastSide < 0)) {
        touch?.(mover, hit, 0, -this.down);
        return;
      }
      touch?.(mover, hit, hit.normalX, hit.normalY);
      lastSide = hit.normalX;
      const into = restX * hit.normalX + restY * hit.normalY;
      restX = (restX - into * hit.normalX) * (1 - free.stop);
      restY = (restY - into * hit.normalY) * (1 - free.stop);
    }
  }
}
