import type { World } from '@tickwork/ecs-core';
import { type Color, type Gfx, translate, View } from '@tickwork/render';
import { focusedBox } from './input/focus.ts';
import type { Box, Paint } from './layout/box.ts';
import { boxAt, boxWithId, isUsable, type Screen } from './screen.ts';
import { drawSkin } from './skin.ts';
import { peekHands, Ui } from './state.ts';
import type { Skin } from './theme.ts';

/** In front of what a game puts in screen space, and behind a transition. */
const DEPTH = 1e6;
const DISABLED_OPACITY = 0.45;
const CARRIED_OPACITY = 0.8;

interface Pointed extends Paint {
  readonly hovered: Box | undefined;
  readonly pressed: Box | undefined;
}

function skinOf(box: Box, { focused, hovered, pressed }: Pointed): Skin | undefined {
  if (!box.body.control) return box.body.skin;
  if (box === pressed) return box.theme.pressed;
  return box === focused || box === hovered ? box.theme.focused : box.theme.button;
}

function drawBox(box: Box, paint: Pointed, outerInk: Color | undefined): void {
  if (box.hidden || box.outOfSight) return;
  const { body, theme } = box;
  const { disabled, opacity = 1, theme: own } = box.widget.options;
  const skin = skinOf(box, paint);
  const ink = skin?.textColor ?? own?.textColor ?? outerInk ?? theme.textColor;
  const drawChildren = (): void => {
    for (const child of box.children) drawBox(child, paint, ink);
  };
  const draw = (): void => {
    if (skin) drawSkin(paint, skin, box.rect);
    body.draw?.(box, paint, ink);
    if (body.around) body.around(box, paint, drawChildren);
    else drawChildren();
  };
  if (body.menu?.dim) {
    const { width, height } = paint.world.resource(View);
    paint.gfx.rect([0, 0, width, height], { color: theme.backdrop, opacity });
  }
  if (disabled || opacity !== 1)
    paint.gfx.group({ opacity: opacity * (disabled ? DISABLED_OPACITY : 1) }, draw);
  else draw();
}

export function drawScreen(world: World, screen: Screen, gfx: Gfx): void {
  if (screen.roots.length === 0) return;
  const state = world.resource(Ui);
  const { press, mouse } = peekHands(world) ?? {};
  const at = press?.at ?? mouse;
  const under = at && boxAt(screen, at);
  const usable = under && isUsable(under) ? under : undefined;
  const held = boxWithId(screen, press?.control);
  const carried = press?.mode === 'carry' ? held : undefined;
  const focused = focusedBox(screen, state);
  // Elsewhere the focus follows the pointer, and is the one thing that is lit.
  const hoverShows = !usable?.menu || usable.body.control?.field || focused?.body.control?.field;
  const paint: Pointed = {
    gfx,
    world,
    state,
    focused,
    hovered: (carried ? usable?.body.control?.drop : hoverShows) ? usable : undefined,
    pressed: press?.mode === 'click' && held === usable ? held : undefined,
  };
  gfx.group({ screen: true, z: DEPTH }, () => {
    for (const root of screen.roots) drawBox(root, paint, undefined);
    if (!press || !carried) return;
    const transform = translate(press.at[0] - press.start[0], press.at[1] - press.start[1]);
    gfx.group({ transform, opacity: CARRIED_OPACITY }, () => drawBox(carried, paint, undefined));
  });
}
