import type { Catalogue, Items, Placement } from '../../src/index.ts';
import { connect } from './connect.ts';
import {
  add,
  BACK,
  beatOf,
  contents,
  type End,
  FRONT,
  isBelt,
  isJunction,
  type Link,
  newPart,
  type Part,
  total,
} from './parts.ts';
import { step, turnLoops } from './stepping.ts';
import { work } from './work.ts';
import { armGivesWay, inputIsShut, outputIsShut, sideGivesWay } from './yielding.ts';

/** The documented rules, plainly: it visits every structure on every tick, and shares no code with the real one. */
export class Reference {
  readonly catalogue: Catalogue;
  readonly produced: Items = {};
  readonly consumed: Items = {};
  readonly fastestBeat: number;
  parts: Part[] = [];
  links: Link[] = [];
  ticks = 0;
  private readonly beats: number[];
  private connected = false;

  constructor(catalogue: Catalogue) {
    this.catalogue = catalogue;
    this.beats = Object.values(catalogue.structures).flatMap((type) =>
      'ticksPerSlot' in type ? type.ticksPerSlot : [],
    );
    this.fastestBeat = Math.min(...this.beats);
  }

  add(placement: Placement): Part {
    const part = newPart(placement, this.catalogue, this.ticks);
    this.parts.push(part);
    this.connected = false;
    return part;
  }

  remove(part: Part): Items {
    this.parts = this.parts.filter((other) => other !== part);
    this.connected = false;
    return contents(part);
  }

  change(part: Part, placement: Placement): Items {
    const { type, placement: before } = part;
    let items: Items = {};
    if (type.kind === 'arm' && placement.rotation !== part.rotation) part.left = type.swingTicks;
    if (placement.recipe !== before.recipe || placement.item !== before.item) {
      items = contents(part);
      Object.assign(part, { input: {}, output: {}, left: 0, count: 0, recipe: placement.recipe });
    }
    Object.assign(part, { placement, rotation: placement.rotation ?? 0 });
    this.connected = false;
    return items;
  }

  tick(): void {
    if (!this.connected) {
      connect(this.parts);
      this.links = this.parts.flatMap(({ links }) => links);
    }
    this.connected = true;
    this.ticks++;
    const falls = (beat: number): boolean => this.ticks % beat === 0;
    const [giving, taking, stepping]: [Link[], Link[], Part[]] = [[], [], []];
    for (const part of this.parts) {
      if (part.type.kind === 'arm') {
        if (part.left > 0 && --part.left === 0) part.since[0] = this.ticks;
        if (part.left === 0) (part.slots[0] ? giving : taking).push(part.links[0]);
        continue;
      }
      for (const link of part.links) if (link.beats.some(falls)) giving.push(link);
      if (isBelt(part) && falls(beatOf(part))) stepping.push(part);
    }
    const holdsBack = (link: Link): boolean =>
      link.owner.type.kind !== 'arm' &&
      (outputIsShut(this, link, this.ticks) || sideGivesWay(this, link, this.ticks));
    const givers = giving.filter((link) => !holdsBack(link));
    for (const link of this.inTurn(givers, 'to')) if (!inputIsShut(this, link)) this.give(link);
    for (const part of this.parts) work(this, part);
    if (this.beats.some(falls)) turnLoops(this, step(this, stepping));
    const takers = taking.filter((link) => !armGivesWay(this, link));
    for (const link of this.inTurn(takers, 'from')) {
      const item = this.offer(link);
      if (item && !outputIsShut(this, link, this.ticks + 1))
        this.swing(link.owner, this.release(link.from as End, item));
    }
  }

  private inTurn(links: Link[], end: 'from' | 'to'): Link[] {
    const since = ({ owner, from }: Link): number =>
      owner.since[owner.type.kind === 'arm' ? 0 : (from as End).port];
    return links
      .filter((link) => link[end] && ((link.owner.type.kind === 'arm' && end === 'to') || this.offer(link)))
      .sort((a, b) => since(a) - since(b) || (a[end] as End).rank - (b[end] as End).rank);
  }

  private swing(arm: Part, item: string | undefined): void {
    arm.slots[0] = item;
    arm.left = 'swingTicks' in arm.type ? arm.type.swingTicks : 0;
  }

  private give(link: Link): void {
    const { owner, from, to } = link as Link & { from: End; to: End };
    const item = owner.type.kind === 'arm' ? owner.slots[0] : this.offer(link);
    if (!item || !this.put(to, item)) return;
    if (owner.type.kind === 'arm') this.swing(owner, undefined);
    else {
      this.release(from, item);
      owner.since[from.port] = this.ticks;
    }
  }

  /** The first item at a link's start that it would carry. */
  offer({ owner, from, to }: Link): string | undefined {
    if (!from || !to) return undefined;
    const { part, port } = from;
    const { item, limit = Infinity, module } = part.placement;
    let items: (string | undefined)[];
    if (isBelt(part)) items = owner === part ? [part.slots[FRONT]] : [part.slots[FRONT], part.slots[BACK]];
    else if (isJunction(part)) items = [part.slots[3 + port]];
    else if (part.type.kind === 'source') items = part.count < limit ? [item] : [];
    else if (module) items = part.outputs[port] > 0 ? [module.outputs[port].item] : [];
    else items = Object.keys(part.output);
    return items.find((item) => item && (owner.placement.filter ?? item) === item && this.wants(to, item));
  }

  private release({ part, port }: End, item: string): string {
    part.touched = true;
    if (isBelt(part)) part.slots[part.slots[FRONT] === item ? FRONT : BACK] = undefined;
    else if (isJunction(part)) part.slots[3 + port] = undefined;
    else if (part.placement.module) part.outputs[port]--;
    else if (part.type.kind !== 'source') add(part.output, item, -1);
    else {
      part.count++;
      add(this.produced, item, 1);
    }
    return item;
  }

  private recipeFor({ recipe, type }: Part, item: string): string | undefined {
    const { recipes } = this.catalogue;
    if (recipe || type.kind !== 'furnace') return recipe;
    return Object.keys(recipes).find(
      (name) => recipes[name].madeIn === 'furnace' && recipes[name].ingredients[item],
    );
  }

  /** The stock of an item at which a machine stops wanting it; 0 if it has no use for it. */
  private stockLimit(part: Part, item: string): number {
    const { type } = part;
    if (type.kind === 'lab') return type.studies.includes(item) ? 3 : 0;
    if (type.kind === 'custom') return type.behaviour.takes[item] ?? 0;
    return 3 * (this.catalogue.recipes[this.recipeFor(part, item) ?? '']?.ingredients[item] ?? 0);
  }

  private wants({ part, port }: End, item: string): boolean {
    const { module } = part.placement;
    if (module)
      return module.inputs[port].item === item && module.inputs[port].count > 0 && part.inputs[port] <= 16;
    if (isBelt(part) || isJunction(part) || ['sink', 'hole', 'chest'].includes(part.type.kind)) return true;
    return (part.input[item] ?? 0) < this.stockLimit(part, item);
  }

  hasRoom({ part, port }: End): boolean {
    if (part.type.kind === 'chest') return total(part.output) < part.type.capacity;
    return !((isBelt(part) || isJunction(part)) && part.slots[port]);
  }

  private put(end: End, item: string): boolean {
    const { part, port } = end;
    const { type, placement } = part;
    if (!this.hasRoom(end)) return false;
    if (isBelt(part) || isJunction(part)) part.slots[port] = item;
    else if (type.kind === 'sink' || type.kind === 'hole') add(this.consumed, item, 1);
    else if (type.kind === 'chest') add(part.output, item, 1);
    else if (placement.module) {
      if (placement.module.inputs[port].item !== item) return false;
      part.inputs[port]++;
    } else {
      if (this.stockLimit(part, item) === 0) return false;
      part.recipe = this.recipeFor(part, item);
      part.touched = true;
      add(part.input, item, 1);
    }
    return true;
  }
}
