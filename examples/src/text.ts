// Text: any script, wrapped and aligned. Click it and type.
import { defineGame } from '@tickwork/engine';

const PARAGRAPH =
  'Words are packed into the same atlas as sprites and shapes, so all of this is a single draw call.';

export default defineGame({
  background: '#1b2030',
  init: () => ({ typed: [] as string[] }),
  event({ typed }, event) {
    if (event.type === 'typed') typed.push(event.char);
    if (event.type === 'key' && event.key === 'Back' && event.state === 'Pressed') typed.pop();
  },
  draw({ typed }, gfx) {
    gfx.text('Déjà vu 🍔', [400, 40], { size: 72, color: 'gold', align: 'center' });
    gfx.text(PARAGRAPH, [50, 180], { maxWidth: 330 });
    gfx.text('こんにちは世界\nשלום עולם\nمرحبا بالعالم', [750, 170], {
      size: 36,
      align: 'right',
      color: '#4cc9f0',
    });
    gfx.rect([40, 380, 720, 180], { color: '#2a3148', cornerRadius: 12 });
    gfx.text(`${typed.join('')}_`, [60, 395], { size: 32, font: 'monospace', maxWidth: 680 });
  },
});
