import type { World } from '@tickwork/ecs-core';
import { audio } from '../../audio/audio.ts';
import type { Box } from '../layout/box.ts';
import { type Screen, screenOf, typingKey } from '../screen.ts';
import { type Command, settingsOf } from '../settings.ts';
import { type Hands, handsOf, Ui, type UiState } from '../state.ts';
import { focusedBox, focusOn, neighbourOf, scrollIntoView } from './focus.ts';

/** Acts on a world's widgets, within one tick. Whatever calls the game's code lays them out anew. */
export class Turn {
  readonly world: World;
  readonly state: UiState;
  readonly hands: Hands;
  private known: Screen | undefined;

  constructor(world: World) {
    this.world = world;
    this.state = world.resource(Ui);
    this.hands = handsOf(world);
  }

  get screen(): Screen {
    this.known ??= screenOf(this.world);
    return this.known;
  }

  get focused(): Box | undefined {
    return focusedBox(this.screen, this.state);
  }

  change(work: () => void, sound?: 'focus' | 'press' | 'back'): void {
    const name = sound && settingsOf.get(this.world)?.sounds?.[sound];
    if (name) audio(this.world).play(name);
    work();
    this.known = undefined;
  }

  /** `by` is absent when the menu itself has changed. Lists don't move under the pointer. */
  focus(box: Box | undefined, by?: 'keys' | 'pointer'): void {
    const { state } = this;
    const { menu, controls } = this.screen;
    if (box && !controls.includes(box)) return;
    if (box && menu) state.focus.set(menu.id, focusOn(box, controls));
    if (box?.id === state.focused) return;
    state.focused = box?.id;
    state.editing = undefined;
    if (!box) return;
    if (by !== 'pointer') scrollIntoView(box, controls, state);
    this.change(() => box.widget.options.onFocus?.(), by && 'focus');
  }

  scrollTo(list: Box, scroll: number): void {
    this.change(() => this.state.scroll.set(list.id, Math.min(Math.max(scroll, 0), list.overflow)));
  }

  /** Finishes the typewriters, or else presses a control, or else confirms the menu. */
  confirm(box: Box | undefined): void {
    const { menu, controls, typing } = this.screen;
    const hasChoices = controls.some(({ body }) => body.control);
    const onConfirm = hasChoices ? undefined : menu?.body.menu?.onConfirm;
    const press = box?.body.control ? box.body.control.press : onConfirm;
    if (typing.length > 0 && (!box || box.menu === menu)) {
      this.change(() => {
        for (const label of typing)
          this.state.typed.set(typingKey(label), label.body.typewriter?.letters ?? 0);
      });
    } else if (press) this.change(press, 'press');
  }

  obey(command: Command, backwards = false): void {
    const { menu, controls, typing, locked } = this.screen;
    const { focused } = this;
    const onBack = menu?.body.menu?.onBack;
    const control = focused?.body.control;
    if (locked) return;
    if (command === 'back') {
      if (onBack) this.change(onBack, 'back');
    } else if (command === 'confirm' && (!control?.field || control.press || typing.length > 0))
      this.confirm(focused);
    else if (!focused || typing.length > 0) return;
    else if (command === 'next' || command === 'confirm')
      this.focus(controls[controls.indexOf(focused) + (backwards ? -1 : 1)] ?? focused, 'keys');
    else
      this.move(
        focused,
        command === 'up' || command === 'down',
        command === 'up' || command === 'left' ? -1 : 1,
      );
  }

  private move(from: Box, vertical: boolean, sign: number): void {
    const step = from.body.control?.step;
    if (!vertical && step) this.change(() => step(sign), 'focus');
    else if (vertical && (sign > 0 ? from.scroll < from.overflow : from.scroll > 0))
      this.scrollTo(from, from.scroll + sign * 2 * from.theme.size);
    else this.focus(neighbourOf(from, this.screen.controls, vertical, sign) ?? from, 'keys');
  }
}
