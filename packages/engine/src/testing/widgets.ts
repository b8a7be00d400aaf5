import type { World } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import type { Rect } from '@tickwork/render';
import type { InputEvent } from '../input/events.ts';
import { focusedBox } from '../ui/input/focus.ts';
import { screenOf } from '../ui/screen.ts';
import { settingsOf } from '../ui/settings.ts';
import { request, Ui } from '../ui/state.ts';
import type { Widget } from '../ui/widget.ts';

/** A widget as a test sees it. `rect` is in view coordinates. */
export interface ShownWidget extends Pick<Widget, 'kind' | 'label' | 'value'> {
  /** Where it is. */
  readonly rect: Rect;
  /** Whether the keys act on it. */
  readonly focused: boolean;
  /** Whether it refuses presses. */
  readonly disabled: boolean;
}

export function widgetsOf(world: World): ShownWidget[] {
  if (!settingsOf.has(world)) return [];
  const screen = screenOf(world);
  const focused = focusedBox(screen, world.resource(Ui));
  return screen.boxes
    .filter(({ hidden, parent }) => parent && !hidden)
    .map((box) => {
      const { kind, label, value, options } = box.widget;
      return {
        kind,
        label,
        value,
        rect: box.rect,
        focused: box === focused,
        disabled: Boolean(options.disabled),
      };
    });
}

/** Whether no transition and no typewriter keeps the player waiting. */
export function takesChoices(world: World): boolean {
  const { locked, typing } = screenOf(world);
  return !locked && typing.length === 0;
}

/** The input that presses the control with this label or id, or gives it a value. */
export function choice(world: World, name: string, value?: string | number | boolean): InputEvent {
  const { boxes, menu } = screenOf(world);
  const controls = boxes.filter(({ body, hidden, inert }) => body.control && !hidden && !inert);
  if (controls.length === 0) throw new Error(`Can't choose "${name}": no control is showing.`);
  const named = controls.filter(({ widget }) => widget.label === name || widget.options.id === name);
  if (named.length === 0)
    throw new Error(
      unknownName(
        'control',
        name,
        controls.map(({ widget }) => widget.label ?? ''),
      ),
    );
  const enabled = named.filter(({ widget }) => !widget.options.disabled);
  const box = enabled.find((it) => it.menu === menu) ?? enabled[0];
  if (!box) throw new Error(`Can't choose "${name}": it is disabled.`);

  const { kind, value: now } = box.widget;
  if (value !== undefined && (kind === 'button' || typeof value !== typeof now))
    throw new Error(`The ${kind} "${name}" takes ${kind === 'button' ? 'no value' : `a ${typeof now}`}.`);
  if (typeof value !== 'string') return request({ type: 'choose', id: box.id, value });
  return request({
    type: 'edit',
    id: box.id,
    text: value,
    editing: { anchor: value.length, caret: value.length },
  });
}
