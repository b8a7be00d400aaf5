import { Time } from '../../game/time.ts';
import { button, element, setText } from '../dom.ts';
import type { LiveGame } from '../live-game.ts';
import type { Pane } from './pane.ts';

const megabytes = (bytes: number): string => (bytes / 2 ** 20).toFixed(bytes < 10 * 2 ** 20 ? 1 : 0);

/** Pause, step and the timeline. */
export function transport(live: LiveGame): Pane {
  const toGame = (): void => live.stage.renderer.canvas.focus({ preventScroll: true });
  const play = button('Pause', () => {
    live.paused = !live.paused;
    if (!live.paused) toGame();
  });
  play.className = 'main';
  const back = button('‹ Back', () => live.seek(live.world.ticks - 1), 'One tick back');
  const step = button('Step ›', () => live.stepOnce(), 'One tick on');
  const takeOver = button(
    'Take over',
    () => {
      live.takeOver();
      toGame();
    },
    'Drop the rest of the recording, and play on from here',
  );
  // A drag sends more positions than can be reached, so each frame goes only to the last.
  let wanted: number | undefined;
  const slider = element('input', {
    type: 'range',
    ariaLabel: 'Timeline',
    onpointerdown() {
      live.paused = true;
    },
    oninput() {
      wanted = slider.valueAsNumber;
    },
  });
  const [position, memory] = [element('span'), element('span')];
  const root = element(
    'div',
    { className: 'transport' },
    element('div', { className: 'bar' }, play, back, step, takeOver),
    slider,
    element('div', { className: 'bar note' }, position, memory),
  );

  return {
    root,
    refresh() {
      if (wanted !== undefined) live.seek(wanted);
      wanted = undefined;
      const { world, length, inPast, keyframes, rewinds } = live.timeline;
      const seconds = Math.floor(world.resource(Time).elapsedMs / 1000);
      const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
      Object.assign(slider, { max: length, value: world.ticks, disabled: !rewinds });
      setText(play, !live.paused ? 'Pause' : inPast ? 'Replay' : 'Play');
      setText(position, `${clock} · tick ${world.ticks}${inPast ? ` of ${length}` : ''}`);
      const history = `History: ${megabytes(keyframes.bytes)} of ${megabytes(keyframes.budgetBytes)} MB`;
      setText(memory, rewinds ? history : "This game can't be rewound");
      takeOver.disabled = !inPast;
      back.disabled = world.ticks === 0 || !rewinds;
    },
  };
}
