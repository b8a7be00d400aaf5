import type { World } from '@tickwork/engine';
import { answer, currentSpeech } from '@tickwork/engine/kit';
import { markup } from '@tickwork/engine/text';
import { button, column, image, label, menu, row, type Widgets } from '@tickwork/engine/ui';
import { GOLD } from './assets.ts';

/** In the order of the frames of `faces`. */
const SPEAKERS = ['Maren', 'Pim', 'Wren'];

export function speechBox(world: World): Widgets {
  const speech = currentSpeech(world);
  if (!speech) return [];
  const { speaker, text, choices } = speech;
  const onConfirm = () => answer(world);
  // A clear backdrop lets a click anywhere go on.
  return menu({ anchor: 'bottom', width: 320, dim: true, theme: { backdrop: 'transparent' }, onConfirm }, [
    row({ gap: 8, align: 'start' }, [
      speaker && image('faces', { frame: SPEAKERS.indexOf(speaker), scale: 2 }),
      column({ width: 'fill', gap: 2 }, [
        speaker && label(speaker, { color: GOLD }),
        label(markup(text), { typewriter: 60, iconSize: 12 }),
        choices.map((choice) => button(choice, () => answer(world, choice))),
      ]),
    ]),
    choices.length === 0 && label('>', { anchor: 'bottomRight', margin: 4, color: GOLD }),
  ]);
}
