import type { World } from '@tickwork/ecs-core';
import { type Point, View } from '@tickwork/render';
import { contextOf } from '../game/context.ts';
import { GameState } from '../game/launch.ts';
import { isChangingScene, openScenes } from '../kit/scenes.ts';
import type { Box } from './layout/box.ts';
import { placeAnchored } from './layout/places.ts';
import { Tree } from './layout/tree.ts';
import { measureWidth } from './layout/widths.ts';
import { settingsOf } from './settings.ts';
import { Ui } from './state.ts';

/** All the widgets that a world shows now, laid out. It follows from the state, and is never stored. */
export interface Screen {
  readonly roots: readonly Box[];
  /** In the order of drawing. */
  readonly boxes: readonly Box[];
  /** The last menu, which has the keys and the gamepads. */
  readonly menu: Box | undefined;
  /** What can have its focus. */
  readonly controls: readonly Box[];
  /** Its typewriters that haven't finished. */
  readonly typing: readonly Box[];
  /** While scenes are changing, presses on widgets do nothing. */
  readonly locked: boolean;
}

/** Under which the progress of a typewriter is kept, so that another text starts afresh. */
export const typingKey = ({ id, widget }: Box): string => `${id}\n${widget.label}`;

function growTree(world: World): Tree {
  const settings = settingsOf.get(world);
  const state = world.resource(GameState);
  const context = world.derived(contextOf);
  const tree = new Tree(world, settings?.theme);
  tree.add('', settings?.widgets?.(state, context));
  const scenes = openScenes(world);
  for (const [index, [name, scene]] of scenes.entries()) {
    const boxes = tree.add(`${index} ${name}`, scene?.widgets?.(state, context));
    if (index === scenes.length - 1) break;
    for (const box of boxes) {
      box.inert = true;
      box.hidden = box.menu !== undefined;
    }
  }
  return tree;
}

/** A list with nothing to focus takes the focus itself, so that keys can scroll it. */
function controlsOf(menu: Box | undefined, boxes: readonly Box[]): Box[] {
  const own = boxes.filter((box) => menu && box.menu === menu && !box.widget.options.disabled);
  const scrollers = new Set(own.filter(({ body }) => body.control).map(({ scroller }) => scroller));
  return own.filter((box) => box.body.control || (box.overflow > 0 && !scrollers.has(box)));
}

export function screenOf(world: World): Screen {
  const { roots, boxes } = growTree(world);
  const { scroll, typed } = world.resource(Ui);
  const { width, height } = world.resource(View);
  for (const root of roots) {
    measureWidth(root);
    placeAnchored(root, [0, 0, width, height], scroll);
  }

  const menu = boxes.findLast(({ body, hidden }) => body.menu && !hidden);
  const typing = boxes.filter(
    (box) =>
      box.body.typewriter &&
      menu &&
      box.menu === menu &&
      (typed.get(typingKey(box)) ?? 0) < box.body.typewriter.letters,
  );
  const dimmed = boxes.findLastIndex(({ body, hidden }) => body.menu?.dim && !hidden);
  for (const [index, box] of boxes.entries()) {
    const own = box.menu;
    if (own ? own !== menu : index < dimmed && !menu?.closest((around) => around === box)) box.inert = true;
    if (box.body.control && own === menu && typing.length > 0) box.hidden = true;
    if (box.body.control?.field && !own)
      throw new Error(`Put the text field "${box.widget.label}" in a menu, which gives it the keys.`);
  }
  return { roots, boxes, menu, controls: controlsOf(menu, boxes), typing, locked: isChangingScene(world) };
}

/** The widget that takes a press at this point, which the game then doesn't see. */
export function boxAt({ boxes }: Screen, point: Point): Box | undefined {
  return boxes.findLast((box) => {
    const { solid, control, menu } = box.body;
    if (box.hidden) return false;
    if (menu?.dim) return true;
    const cuts = (around: Box): unknown => around.body.around && !around.contains(point);
    return (solid || control) && box.contains(point) && !box.closest(cuts);
  });
}

export const isUsable = (box: Box): boolean =>
  box.body.control !== undefined && !box.hidden && !box.inert && !box.widget.options.disabled;

export const boxWithId = ({ boxes }: Screen, id: string | undefined): Box | undefined =>
  id === undefined ? undefined : boxes.find((box) => box.id === id);
