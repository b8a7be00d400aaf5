import { bool, component, type Entity, event, f32, tag } from '@tickwork/ecs-core';
import type { MouseButton } from '../../input/events.ts';

/**
 * The pointer can hover over the entity and click it, and with `draggable` move it. Its area is that of its Sprite,
 * Shape or Text, or else `width` by `height` about its position.
 */
export const Clickable = /* @__PURE__ */ component(
  'Clickable',
  {
    /** Whether the pointer can move it. */
    draggable: bool,
    /** With a `height` above 0 too, its area is that rectangle, whatever it draws. */
    width: f32,
    /** Of that rectangle. */
    height: f32,
  },
  { system: 'tickwork clickables', plugin: 'clickables()' },
);

/** On the nearest Clickable under the pointer. During a drag, that is the one beneath what is dragged. */
export const Hovered = /* @__PURE__ */ tag('Hovered');

/** On the entity that the pointer is moving. */
export const Dragged = /* @__PURE__ */ tag('Dragged');

/** A button went down and up again on a Clickable, without a drag. */
export const Clicked = /* @__PURE__ */ event<{
  entity: Entity;
  /** Which button it was. */
  button: MouseButton;
}>('Clicked');

/** A drag has ended, over the Clickable `onto` if there is one. `from` is the Transform's position before it. */
export const Dropped = /* @__PURE__ */ event<{
  entity: Entity;
  /** The Clickable beneath, if any. */
  onto: Entity | undefined;
  /** Its position before the drag. */
  from: [x: number, y: number];
}>('Dropped');
