import { bool, component, type Field, f32, obj, type Part, str, tag, u32 } from '@tickwork/ecs-core';
import { followed } from '@tickwork/ecs-core/inspect';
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
  /** To the right. */
  x: f32,
  /** Down. */
  y: f32,
  /** Depth: higher is nearer. */
  z: followed(f32),
  /** Degrees, clockwise. */
  rotation: followed(f32),
  /** Stretches it across. Below 0, it is mirrored. */
  scaleX: followed(f32(1)),
  /** Stretches it down. */
  scaleY: followed(f32(1)),
});

/** A named image, or the entity's Picture if it names none. The anchor is the point that lies at the position. */
export const Sprite = component('Sprite', {
  /** The name of a declared sprite. */
  image: followed(str as SpriteNameField),
  /** Counted from 0, and wrapped to the image's number of frames. */
  frame: followed(u32),
  /** Multiplies the image's colours. */
  tint: followed(colorField('white')),
  /** From 0 to 1. */
  opacity: followed(f32(1)),
  /** Mirrors it from left to right. */
  flipX: followed(bool),
  /** Mirrors it from top to bottom. */
  flipY: followed(bool),
  /** Adds light instead of covering. */
  additive: followed(bool),
  /** The part of the image that lies at the position, from 0 at its left to 1 at its right. */
  anchorX: followed(f32(0.5)),
  /** The same, from 0 at its top to 1 at its bottom. */
  anchorY: followed(f32(0.5)),
});

export const Animation = component('Animation', {
  /** The frame that it starts at. */
  first: u32,
  /** How many frames it has, or 0 for all. */
  count: u32,
  /** How long each shows. */
  ticksPerFrame: f32(8),
  /** Without it, it stays on its last frame, and `AnimationEnded` carries the entity. */
  loop: bool(true),
  /** How long it has played. Set it to 0 to start again. */
  elapsedTicks: u32,
});

const plainShape = component('Shape', {
  /** Which kind it is. By default, that follows from `radius` and `points`, or else is `rect`. */
  shape: oneOf('shape', 'rect', 'circle', 'line', 'triangle', 'polygon'),
  /** Of a rectangle. */
  width: f32(32),
  /** Of a rectangle. */
  height: f32(32),
  /** Rounds a rectangle's corners. */
  cornerRadius: f32,
  /** Of a circle. */
  radius: f32(16),
  /** Of a line, a triangle or a polygon, from the position. */
  points: obj<readonly Point[]>(),
  /** Above 0, only the outline is drawn, this thick. */
  thickness: f32,
  /** Of the fill, or of the outline. */
  color: colorField('red'),
  /** From 0 to 1. */
  opacity: f32(1),
  /** Adds light instead of covering. */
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
  /** What it says. */
  text: str,
  /** The size of the font. */
  size: f32(24),
  /** A CSS font family, after `bold` or `italic` if wanted. The bundled font by default. */
  font: str,
  /** Of the letters. */
  color: colorField('white'),
  /** From 0 to 1. */
  opacity: f32(1),
  /** Where the position is on each line. */
  align: oneOf('alignment', 'center', 'left', 'right'),
  /** Where the position is on the whole text's height. */
  verticalAlign: oneOf('alignment', 'middle', 'top', 'bottom'),
  /** Above 0, lines wrap at this width. */
  maxWidth: f32,
});

/** A tree of render nodes, with its origin at the position. */
export const Drawing = component('Drawing', {
  /** What to draw. */
  node: obj<RenderNode>(),
  /** From 0 to 1. */
  opacity: f32(1),
});

/** The entity and its descendants are not drawn. */
export const Hidden = tag('Hidden');

/** The entity and its descendants are in view coordinates, in front of the world. */
export const ScreenSpace = tag('ScreenSpace');
