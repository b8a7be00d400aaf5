import type { World } from '@tickwork/ecs-core';
import { layOutText, lettersOf, type TextLayout } from '@tickwork/render/text';
import { fontOf } from '../../assets/fonts/measure-text.ts';
import type { Editing } from '../state.ts';

/** The one line of a text field, of which a part may be out of view. Offsets are in UTF-16 units. */
export class TextLine {
  readonly text: string;
  readonly anchor: number;
  readonly caret: number;
  /** The part that is in view. */
  readonly first: number;
  readonly last: number;
  /** Where the caret can be. */
  private readonly stops = [0];
  private readonly layOut: (text: string) => TextLayout;
  private readonly room: number;

  constructor(
    world: World,
    style: { font: string; size: number },
    room: number,
    value: string,
    editing?: Editing,
  ) {
    this.layOut = (text) => layOutText(text, style, fontOf(world, style.font));
    this.room = room;
    this.text = editing?.draft?.text ?? value;
    const { stops } = this;
    const reach = [0];
    for (const letter of lettersOf(this.text)) {
      stops.push(stops[stops.length - 1] + letter.length);
      reach.push(reach[reach.length - 1] + this.layOut(letter).width);
    }
    const stopAt = (offset = Infinity): number =>
      Math.max(
        stops.findLastIndex((stop) => stop <= offset),
        0,
      );
    const caret = stopAt(editing?.caret);
    const leastFor = (stop: number): number => reach.findIndex((length) => reach[stop] - length <= room);
    const kept = Math.min(stopAt(editing?.first ?? 0), caret, leastFor(stops.length - 1));
    const first = editing ? Math.max(kept, leastFor(caret)) : 0;
    this.anchor = stops[stopAt(editing?.anchor)];
    this.caret = stops[caret];
    this.first = stops[first];
    this.last = stops[reach.findLastIndex((length) => length - reach[first] <= room)];
  }

  get shown(): string {
    return this.text.slice(this.first, this.last);
  }

  /** The stop that is a letter before or after the caret. */
  beside(direction: number): number {
    return this.stops[this.stops.indexOf(this.caret) + direction] ?? this.caret;
  }

  /** The stop that is nearest to a distance from the left edge. Beyond the edges it is one out of view. */
  stopNear(distance: number): number {
    const [line] = this.layOut(this.shown).lines;
    const { stops } = this;
    if (distance < 0 || distance > this.room) {
      const atStart = distance < 0 !== line.leftward;
      const edge = atStart ? this.first : this.last;
      return stops[stops.indexOf(edge) + (atStart ? -1 : 1)] ?? edge;
    }
    let x = line.leftward ? this.room - line.width : 0;
    let stop = 0;
    for (const { cells, level } of line.pieces) {
      const leftward = level % 2 === 1;
      for (const { offset, letter, width } of leftward ? [...cells].reverse() : cells) {
        if (distance < x + width / 2) return this.first + offset + (leftward ? letter.length : 0);
        stop = offset + (leftward ? 0 : letter.length);
        x += width;
      }
    }
    return this.first + stop;
  }
}
