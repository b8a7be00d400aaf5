import { createRandom, type Random } from '@tickwork/ecs-core';
import type { Point, Size } from '@tickwork/render';
import type { Binding } from '../input/actions.ts';
import type { InputEvent, MouseButton } from '../input/events.ts';
import type { GamepadControl } from '../input/gamepad-controls.ts';
import { type Key, keyNames } from '../input/keys.ts';
import type { ControlsRead } from './controls-read.ts';

const TYPED = 'abcxyz 019é';

/** Taps, holds and points at random, with the controls that a game reads. */
export class RandomPlayer {
  private readonly random: Random;
  private readonly controls: ControlsRead;
  /** Each held control's last tick, and the event that lets it go. */
  private readonly held = new Map<Binding, { until: number; release: InputEvent }>();

  constructor(seed: number | string, controls: ControlsRead) {
    this.random = createRandom(`player ${seed}`);
    this.controls = controls;
  }

  /** The input of a tick. `targets` are the places of what is drawn, which are worth pointing at. */
  play(tick: number, view: Size, targets: () => Point[]): InputEvent[] {
    const { random, held } = this;
    const events: InputEvent[] = tick === 0 ? [{ type: 'mouseEntered' }] : [];
    for (const [control, { until, release }] of held) {
      if (until > tick) continue;
      events.push(release);
      held.delete(control);
    }
    const somewhere = (): Point => {
      const drawn = random.chance(0.5) ? targets() : [];
      const [x, y] =
        drawn.length > 0 ? random.pick(drawn) : [random.range(0, view.width), random.range(0, view.height)];
      return [Math.round(x), Math.round(y)];
    };
    if (random.chance(0.1)) {
      const [x, y] = somewhere();
      events.push({ type: 'mouseMoved', x, y });
    }
    if (random.chance(0.01)) events.push({ type: 'mouseWheel', x: 0, y: random.pick([-100, 100]) });
    if (random.chance(0.02)) events.push({ type: 'typed', char: random.pick([...TYPED]) });
    const control = random.chance(0.15) ? this.choose() : undefined;
    if (control && !held.has(control)) {
      const [press, release] = this.eventsOf(control, somewhere);
      events.push(press);
      held.set(control, { until: tick + random.int(1, random.chance(0.5) ? 4 : 60), release });
    }
    return events;
  }

  private choose(): Binding {
    const { random, controls } = this;
    const guesses = controls.guesses();
    if (guesses.length === 0 || random.chance(0.5)) return random.pick(controls.list());
    return random.chance(0.7) ? random.pick(guesses) : random.pick(keyNames);
  }

  private eventsOf(control: Binding, somewhere: () => Point): [press: InputEvent, release: InputEvent] {
    if (control === 'Touch' || typeof control !== 'string') {
      const [left, top, width = 0, height = 0] = control === 'Touch' ? somewhere() : control.touch;
      const finger = {
        type: 'touch',
        id: this.random.int(0, 1e6),
        x: left + width / 2,
        y: top + height / 2,
      } as const;
      return [
        { ...finger, phase: 'start' },
        { ...finger, phase: 'end' },
      ];
    }
    if (control.startsWith('Gamepad')) {
      const pad = {
        type: 'gamepad',
        pad: 0,
        control: control.slice('Gamepad'.length) as GamepadControl,
      } as const;
      return [
        { ...pad, value: 1 },
        { ...pad, value: 0 },
      ];
    }
    const button = control.startsWith('Mouse')
      ? ({ type: 'mouseButton', button: control.slice('Mouse'.length) as MouseButton } as const)
      : ({ type: 'key', key: control as Key } as const);
    return [
      { ...button, state: 'Pressed' },
      { ...button, state: 'Released' },
    ];
  }
}
