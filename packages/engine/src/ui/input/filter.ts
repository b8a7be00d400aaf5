import type { World } from '@tickwork/ecs-core';
import type { Point } from '@tickwork/render';
import { Time } from '../../game/time.ts';
import { HELD } from '../../input/buttons.ts';
import type { InputEvent } from '../../input/events.ts';
import { InputState } from '../../input/input-state.ts';
import { type Command, commandFor } from '../settings.ts';
import { REQUEST, type Request } from '../state.ts';
import { dragTo, hover, letGo, pressAt, turnWheel } from './pointer.ts';
import { answer } from './requests.ts';
import { Turn } from './turn.ts';

const FIRST_REPEAT_MS = 400;
const REPEAT_MS = 90;
const REPEATING = ['up', 'down', 'left', 'right'];
/** A stick that has moved the focus must come back this far before it can again. */
const STICK_AT_REST = 0.3;
/** The keys that keep their meaning while a text field has the focus. */
const LEAVING_KEYS = ['Up', 'Down', 'Tab', 'Return', 'NumpadEnter', 'Escape'];

type Event<Type> = InputEvent & { type: Type };

/** Gives widgets the first look at a tick's input. A press that they take is dropped, and so is its release. */
class Filter extends Turn {
  readonly passed: InputEvent[] = [];

  /** Returns whether the event was for the widgets. */
  takes(event: InputEvent): boolean {
    switch (event.type) {
      case 'key':
        return event.state === 'Pressed' ? this.takesKey(event.key) : this.release(event.key);
      case 'typed':
        return this.takesCharacter(event.char);
      case 'gamepad':
        return this.takesGamepad(event);
      case 'mouseMoved':
        this.hands.mouse = [event.x, event.y];
        this.drag('MouseLeft', this.hands.mouse);
        hover(this, this.hands.mouse);
        return false;
      case 'mouseExited':
        this.hands.mouse = undefined;
        return false;
      case 'mouseButton': {
        const name = `Mouse${event.button}`;
        return event.state === 'Pressed' ? this.takesPress(name, this.mouse) : this.release(name);
      }
      case 'mouseWheel':
        return turnWheel(this, this.mouse, event.y);
      case 'touch': {
        const name = `Touch ${event.id}`;
        if (event.phase === 'start') return this.takesPress(name, [event.x, event.y]);
        this.drag(name, [event.x, event.y]);
        return event.phase === 'end' ? this.release(name) : this.hands.taken.has(name);
      }
      case 'command':
        if (event.name === REQUEST) answer(this, event.value as Request);
        return event.name === REQUEST;
      default:
        return false;
    }
  }

  repeatHeld(): void {
    const { repeat } = this.hands;
    if (!repeat) return;
    repeat.dueMs -= this.world.resource(Time).tickMs;
    if (repeat.dueMs > 0) return;
    repeat.dueMs = REPEAT_MS;
    this.obey(repeat.command);
  }

  private get mouse(): Point {
    const { x, y } = this.world.resource(InputState).mouse;
    return this.hands.mouse ?? [x, y];
  }

  private commandOf(control: string): Command | undefined {
    const command = commandFor(this.world, control);
    const menu = command && this.screen.menu?.body.menu;
    return menu && (command !== 'back' || menu.onBack) ? command : undefined;
  }

  private begin(name: string, command: Command): void {
    const isDown = (key: string): boolean => {
      const last = this.passed.findLast(
        (event): event is Event<'key'> => event.type === 'key' && event.key === key,
      );
      const held = last ? last.state === 'Pressed' : this.world.resource(InputState).buttons[key] & HELD;
      return Boolean(held) || this.hands.taken.has(key);
    };
    this.hands.taken.set(name, command);
    this.hands.repeat = REPEATING.includes(command) ? { name, command, dueMs: FIRST_REPEAT_MS } : undefined;
    this.obey(command, isDown('LShift') || isDown('RShift'));
  }

  private release(name: string): boolean {
    const { hands } = this;
    if (hands.repeat?.name === name) hands.repeat = undefined;
    if (hands.press?.pointer === name) letGo(this, hands.press);
    return hands.taken.delete(name);
  }

  private takesKey(key: string): boolean {
    const { focused } = this;
    const field = focused?.body.control?.field;
    if (focused && field && !LEAVING_KEYS.includes(key)) {
      this.hands.taken.set(key, undefined);
      if (!this.screen.locked && !focused.hidden) this.change(() => field.key(focused, key));
      return true;
    }
    const command = this.commandOf(key);
    if (command) this.begin(key, command);
    return command !== undefined;
  }

  private takesCharacter(char: string): boolean {
    // It comes from a key such as W or Space, which has done its work.
    if ([...this.hands.taken].some(([name, command]) => command && !name.startsWith('Gamepad'))) return true;
    const { focused } = this;
    const field = focused?.body.control?.field;
    if (focused && field && !this.screen.locked && !focused.hidden)
      this.change(() => field.type(focused, char));
    return field !== undefined;
  }

  private takesGamepad(event: Event<'gamepad'>): boolean {
    const name = `Gamepad${event.control} ${event.pad}`;
    if (this.hands.taken.has(name)) return event.value >= STICK_AT_REST || this.release(name);
    const command = this.commandOf(`Gamepad${event.control}`);
    const last = this.passed.findLast(
      (it): it is Event<'gamepad'> =>
        it.type === 'gamepad' && it.pad === event.pad && it.control === event.control,
    );
    const seenByGame = last?.value ?? this.world.resource(InputState).values[name] ?? 0;
    // What was down before the menu opened stays the game's until it is let go.
    if (!command || seenByGame >= 0.5) return false;
    if (seenByGame > 0) this.passed.push({ ...event, value: 0 });
    if (event.value >= 0.5) this.begin(name, command);
    return true;
  }

  private takesPress(name: string, at: Point): boolean {
    const taken = pressAt(this, name, at);
    if (taken) this.hands.taken.set(name, undefined);
    return taken;
  }

  private drag(name: string, at: Point): void {
    if (this.hands.press?.pointer === name) dragTo(this, this.hands.press, at);
  }
}

export function filterInput(world: World, events: readonly InputEvent[]): InputEvent[] {
  const filter = new Filter(world);
  for (const event of events) if (!filter.takes(event)) filter.passed.push(event);
  filter.repeatHeld();
  return filter.passed;
}
