// The script of the frame in which an example runs.
import { type RunningGame, startGame } from '@tickwork/engine';
import { develop } from '@tickwork/engine/dev';
import { faultOf } from './playing/faults.ts';
import { loadGame } from './playing/load-game.ts';
import type { Player, PlayerWindow, PlayRequest } from './playing/protocol.ts';
import { gateSound } from './playing/sound-gate.ts';
import { createWatchdog } from './playing/watchdog.ts';

// The example's own line may lie below many of the engine's.
Object.assign(Error, { stackTraceLimit: 100 });

/** Beside the inspector, a game in a narrow frame would have no room. pages/player.njk shortens the game to match. */
const BELOW_THE_GAME = '@media (width < 520px) { aside { top: 35dvh; width: auto; border: 0 } }';

function play({ program, title, onFault, onInspector, onLeave }: PlayRequest): Player {
  const openGate = gateSound();
  const tools = develop();
  const report = (error: unknown): void => onFault(faultOf(error, program.files));
  addEventListener('error', (event) => {
    // Without an error, it is a browser's remark, such as that of a ResizeObserver.
    if (event.error !== null) report(event.error);
  });
  addEventListener('unhandledrejection', ({ reason }) => report(reason));
  addEventListener('blur', onLeave);

  new MutationObserver(() => {
    const inspector = document.querySelector('tickwork-inspector');
    inspector?.shadowRoot?.append(
      Object.assign(document.createElement('style'), { textContent: BELOW_THE_GAME }),
    );
    onInspector(inspector !== null);
  }).observe(document.documentElement, { childList: true });

  let running: RunningGame | undefined;
  const start = async (): Promise<void> => {
    running = await startGame(await loadGame(program, createWatchdog(report)), { assetBase: '..' });
    Object.assign(running.renderer.canvas, { role: 'application', ariaLabel: title });
    if (document.hasFocus()) running.renderer.canvas.focus({ preventScroll: true });
  };
  const started = start().catch(report);

  return {
    engage(isEngaged) {
      document.body.inert = !isEngaged;
      openGate(isEngaged);
    },
    focus() {
      window.focus();
      running?.renderer.canvas.focus({ preventScroll: true });
    },
    toggleInspector: () => void started.then(tools.toggleInspector),
    stop() {
      running?.stop();
      // A game that is still loading has a context too, and a browser would free it only when it collects the frame.
      for (const canvas of document.querySelectorAll('body > canvas'))
        (canvas as HTMLCanvasElement).getContext('webgl')?.getExtension('WEBGL_lose_context')?.loseContext();
    },
  };
}

(window as PlayerWindow).play = play;
