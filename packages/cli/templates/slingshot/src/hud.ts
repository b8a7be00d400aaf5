import type { Context, GameGfx, Point } from '@tickwork/engine';
import { INK } from './art.ts';
import { levels } from './levels.ts';
import { HEIGHT, type State, WIDTH } from './state.ts';

const RETRY = { x: WIDTH - 116, y: 14, width: 100, height: 44 };
const MIDDLE = WIDTH / 2;
const CREAM = '#fff8e7';
const CENTRED = { screen: true, align: 'center', verticalAlign: 'middle', color: INK } as const;

export function wantsRetry({ mouse, keys }: Context): boolean {
  const isOver = mouse.screenX >= RETRY.x && mouse.screenY <= RETRY.y + RETRY.height;
  return keys.pressed('R') || (mouse.pressed('Left') && isOver);
}

function drawStar(gfx: GameGfx, x: number, y: number, color: string): void {
  const points = Array.from({ length: 10 }, (_, corner): Point => {
    const radius = corner % 2 === 0 ? 32 : 15;
    const angle = (corner * Math.PI) / 5;
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });
  gfx.polygon(points, { color, screen: true });
}

function drawPanel(gfx: GameGfx, title: string, advice: string): void {
  gfx.rect([0, 0, WIDTH, HEIGHT], { color: INK, opacity: 0.35, screen: true });
  gfx.rect([MIDDLE - 210, 140, 420, 240], { color: CREAM, cornerRadius: 22, screen: true });
  gfx.text(title, [MIDDLE, 188], { ...CENTRED, size: 36 });
  gfx.text(advice, [MIDDLE, 344], { ...CENTRED, size: 20 });
}

function drawResult(state: State, gfx: GameGfx): void {
  const isLast = state.level === levels.length - 1;
  if (state.outcome === 'lost') drawPanel(gfx, 'Out of acorns', 'Click or tap to try again');
  else if (isLast) drawPanel(gfx, 'The meadow is free!', 'Click or tap to play again');
  else drawPanel(gfx, 'Level cleared!', 'Click or tap to go on');
  const stars = state.outcome === 'won' ? state.acorns + 1 : 0;
  for (let star = 0; star < 3; star++) {
    drawStar(gfx, MIDDLE + (star - 1) * 80, 270, star < stars ? '#ffbe2e' : '#e2d8c3');
  }
}

export function drawHud(state: State, gfx: GameGfx): void {
  const { name, hint, acorns } = levels[state.level];
  gfx.text(`${state.level + 1}. ${name}`, [20, 14], { size: 26, color: INK, screen: true });
  gfx.text(`Score ${state.score}`, [20, 48], { size: 18, color: INK, screen: true });
  gfx.rect([RETRY.x, RETRY.y, RETRY.width, RETRY.height], { color: CREAM, cornerRadius: 22, screen: true });
  gfx.text('Retry', [RETRY.x + RETRY.width / 2, RETRY.y + RETRY.height / 2], { ...CENTRED, size: 20 });
  if (state.acorns === acorns) gfx.text(hint, [MIDDLE, HEIGHT - 19], { ...CENTRED, size: 20, color: CREAM });
  if (state.outcome !== 'playing') drawResult(state, gfx);
}
