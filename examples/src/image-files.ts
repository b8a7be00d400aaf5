// Image files: one animation, written in four formats and read back from their bytes.
import { defineGame } from '@tickwork/engine';
import { generateSprite, presets } from '@tickwork/sprite-gen';
import { documentFromImage, exportDocument, readDocument, renderFrame } from '@tickwork/sprite-gen/files';

const FORMATS = ['aseprite', 'gif', 'png', 'jpeg'] as const;

const strip = generateSprite(presets.robot, { seed: 4, frames: 4 });
const original = documentFromImage(strip, 4);

const copies = FORMATS.map((format) => {
  const [file] = exportDocument(original, format, { name: 'robot', scale: 2, quality: 40 });
  const { document } = readDocument(file.bytes);
  const frames = document.frames.map((_, frame) => renderFrame(document, frame));
  return { file, frames };
});

export default defineGame({
  background: '#39425e',
  draw(_, gfx, { world }) {
    for (const [index, { file, frames }] of copies.entries()) {
      const x = 50 + (index % 2) * 380;
      const y = 70 + Math.floor(index / 2) * 270;
      const frame = frames[Math.floor(world.ticks / 12) % frames.length];
      gfx.sprite(frame, [x, y, 192, 192]);
      gfx.text(file.name, [x + 204, y + 50], { size: 22 });
      const facts = `${file.bytes.length} bytes\nFrames: ${frames.length}`;
      gfx.text(facts, [x + 204, y + 86], { size: 18, color: '#b9c4e8' });
    }
  },
});
