// Module: a smelter's parts, and below them the one structure that they become. Both make plates at the same rate.
import { defineGame } from '@tickwork/engine';
import { factoryOf, factoryPlugin, modularise, moveBlueprint, type Placement } from '@tickwork/sim';

const COLORS: Record<string, string> = { furnace: '#a8483a', module: '#7a5bd6', arm: '#a8842c' };

const PARTS: Placement[] = [
  { type: 'source', x: 0, y: 0, item: 'iron_ore' },
  { type: 'arm', x: 1, y: 0 },
  { type: 'furnace', x: 2, y: 0 },
  { type: 'arm', x: 4, y: 0 },
  { type: 'sink', x: 5, y: 0 },
];

const result = modularise({ blueprint: PARTS, durationTicks: 4800, name: 'Smelter' });
if (!result.ok) throw new Error(result.message);
const { module } = result;

export default defineGame({
  background: '#151a2b',
  plugins: [factoryPlugin({ speed: 12 })],
  init({ world, setView }) {
    factoryOf(world).paste([
      ...moveBlueprint(PARTS, { x: 3, y: 1 }),
      { type: 'source', x: 1, y: 5, item: 'iron_ore' },
      { type: 'belt', x: 2, y: 5 },
      { type: 'module', x: 3, y: 5, module },
      { type: 'sink', x: 9, y: 5 },
    ]);
    setView([0, 0, 12, 9]);
  },
  draw(_, gfx, { world }) {
    const factory = factoryOf(world);
    for (const structure of factory.structuresIn()) {
      const { type } = factory.placement(structure);
      const { x, y, width, height } = factory.footprint(structure);
      const label = type === 'sink' ? `sink\n${factory.itemsPassed(structure)}` : type;
      const done = (width - 0.3) * factory.progress(structure);
      gfx.rect([x + 0.04, y + 0.04, width - 0.08, height - 0.08], {
        color: COLORS[type] ?? '#44506b',
        cornerRadius: 0.12,
      });
      gfx.rect([x + 0.15, y + height - 0.24, done, 0.08], { color: 'white' });
      gfx.text(label, [x + width / 2, y + height / 2], {
        size: 0.26,
        align: 'center',
        verticalAlign: 'middle',
      });
    }
    gfx.text(`Measured: ${module.outputs[0].perMinute} plates a minute`, [6, 7.6], {
      size: 0.4,
      align: 'center',
    });
  },
});
