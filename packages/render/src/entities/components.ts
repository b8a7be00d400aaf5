import { bool, component, type Field, f32, obj, type Part, str, tag, u32 } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { colorField } from '../color/color.ts';
import type { Point } from '../math/matrix.ts';
import type { NameOf } from '../names.ts';
import type { RenderNode } from '../nodes/node.ts';

function oneOf<Word extends string>(what: string, ...words: Word[]): Field<Word, Word[]> {
  const convert = (word: Word): Word => {
    if (!words.includes(word)) throw new Error(unknownName(what, word, words));
    return word;
  };
  return { kind: 'str', initial: () => words[0], convert };
}

/** An interface, so that the declarations keep the name and a game's own `KnownNames` count. */
export interface SpriteNameField extends Field<string, string[], NameOf<'sprite'>> {}

export const Transform = component('Transform', {
  x: f32,
  y: f32,
  z: f32,
  rotation: f32,
  scaleX: f32(1),
  scaleY: f32(1),
});

/** A named image, or the entity's Picture if it names none. The anchor is the point that lies at the position. */
export const Sprite = component('Sprite', {
  image: str as SpriteNameField,
  frame: u32,
  tint: colorField('white'),
  opacity: f32(1),
  flipX: bool,
  flipY: bool,
  additive: bool,
  anchorX: f32(0.5),
  anchorY: f32(0.5),
});

export const Animation = component('Animation', {
  first: u32,
  count: u32,
  ticksPerFrame: f32(8),
  loop: bool(true),
  elapsedTicks: u32,
});

const plainShape = component('Shape', {
  shape: oneOf('shape', 'rect', 'circle', 'line', 'triangle', 'polygon'),
  width: f32(32),
  height: f32(32),
  cornerRadius: f32,
  radius: f32(16),
  points: obj<readonly Point[]>(),
  thickness: f32,
  color: colorField('red'),
  opacity: f32(1),
  additive: bool,
});

/**
 * A rectangle or circle centred on the position, or a line, triangle or polygon through `points`. Without `shape`,
 * a `radius` makes a circle, and `points` a line or a polygon.
 */
export const Shape: typeof plainShape = Object.assign(
  (values: Parameters<typeof plainShape>[0] = {}): Part => {
    const { radius, points } = values;
    const implied = points
      ? points.length > 2
        ? 'polygon'
        : 'line'
      : radius === undefined
        ? 'rect'
        : 'circle';
    return { component: Shape, values: { ...values, shape: values.shape ?? implied } };
  },
  plainShape,
);

/** Text, centred on the position unless it is aligned otherwise. */
export const Text = component('Text', {
  text: str,
  size: f32(24),
  font: str,
  color: colorField('white'),
  opacity: f32(1),
  align: oneOf('alignment', 'center', 'left', 'right'),
  verticalAlign: oneOf('alignment', 'middle', 'top', 'bottom'),
  maxWidth: f32,
});

/** A tree of render nodes, with its origin at the position. */
export const Drawing = component('Drawing', { node: obj<RenderNode>(), opacity: f32(1) });

/** The entity and its descendants are not drawn. */
export const Hidden = tag('Hidden');

/** The entity and its descendants are in view coordinates, in front of the world. */
export const ScreenSpace = tag('ScreenSpace');
