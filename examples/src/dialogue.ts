// Dialogue: a box that types its text, and then offers choices. Return or a click hurries it.
import { defineGame } from '@tickwork/engine';
import { markup } from '@tickwork/engine/text';
import { button, column, image, label, menu, row, ui, type Widgets } from '@tickwork/engine/ui';

interface Line {
  text: string;
  next?: string;
  choices?: Record<string, string>;
}

const LINES: Record<string, Line> = {
  greeting: {
    text: 'A visitor! Nobody has come down to this beach since the [color=#9fd0ff]great tide[/color] took the pier, and most of my stock with it.',
    next: 'offer',
  },
  offer: {
    text: 'I do have one [icon=items:3] [color=gold]brass key[/color] left. Yours for [b]12[/b] [icon=items].',
    choices: { 'Buy it': 'thanks', 'What does it open?': 'secret', 'No, thank you': 'greeting' },
  },
  secret: { text: '[i]If I knew that, it would cost 50.[/i]', next: 'offer' },
  thanks: { text: 'A pleasure. Mind the gulls on your way out.', next: 'greeting' },
};

interface State {
  line: string;
}

function dialogueBox(state: State): Widgets {
  const { text, next = state.line, choices = {} } = LINES[state.line];
  function say(line: string): void {
    state.line = line;
  }
  return menu({ anchor: 'bottom', width: 'fill', onConfirm: () => say(next) }, [
    row({ gap: 20, align: 'start' }, [
      image('crab', { width: 96 }),
      column({ width: 'fill' }, [
        label('Pinch, the trader', { color: 'gold' }),
        label(markup(text), { typewriter: 45 }),
        Object.entries(choices).map(([choice, line]) => button(choice, () => say(line))),
      ]),
    ]),
  ]);
}

export default defineGame({
  background: '#3a6f8f',
  assets: {
    sprites: { crab: { image: 'crab.png', frames: 2 }, items: { image: 'ui/items.png', frames: 6 } },
  },
  init: (): State => ({ line: 'greeting' }),
  plugins: [ui({ widgets: dialogueBox })],
});
