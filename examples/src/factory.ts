// Factory: ore becomes plates, and plates become gears. Click a belt or an arm to turn it.
import { defineGame, vec } from '@tickwork/engine';
import { factoryOf, factoryPlugin, type Placement, type Rotation } from '@tickwork/sim';

const COLORS: Record<string, string> = { belt: '#2b3350', furnace: '#a8483a', assembler: '#3f76c4' };
const ITEM_COLORS: Record<string, string> = { iron_ore: '#c98b4b', iron_plate: '#dfe6f5', gear: '#5fd3a6' };

function belts(x: number, y: number, length: number, rotation: Rotation): Placement[] {
  return Array.from({ length }, (_, step) => ({ type: 'belt', x: x + step, y, rotation }));
}

function smelter(x: number): Placement[] {
  return [
    { type: 'arm', x, y: 2, rotation: 1 },
    { type: 'furnace', x, y: 3 },
    { type: 'arm', x, y: 5, rotation: 1 },
  ];
}

const BLUEPRINT: Placement[] = [
  { type: 'source', x: 1, y: 1, item: 'iron_ore' },
  ...belts(2, 1, 6, 0),
  ...smelter(4),
  ...smelter(7),
  ...belts(4, 6, 7, 0),
  { type: 'arm', x: 11, y: 6 },
  { type: 'assembler', x: 12, y: 5, recipe: 'gear' },
  { type: 'arm', x: 13, y: 8, rotation: 1 },
  ...belts(2, 9, 12, 2),
  { type: 'sink', x: 1, y: 9 },
];

export default defineGame({
  background: '#151a2b',
  plugins: [factoryPlugin({ speed: 8 })],
  init({ world, setView }) {
    factoryOf(world).paste(BLUEPRINT);
    factoryOf(world).advance(4000);
    setView([0, 0, 16, 12]);
  },
  update(_, { world, mouse }) {
    const factory = factoryOf(world);
    if (mouse.pressed('Left')) factory.rotate(factory.at(mouse.x, mouse.y));
  },
  draw(_, gfx, { world }) {
    const factory = factoryOf(world);
    for (const structure of factory.structuresIn()) {
      const { type, rotation } = factory.placement(structure);
      const { x, y, width, height } = factory.footprint(structure);
      const middle = [x + width / 2, y + height / 2];
      const color = COLORS[type] ?? '#44506b';
      gfx.rect([x + 0.04, y + 0.04, width - 0.08, height - 0.08], { color, cornerRadius: 0.15 });
      if (type === 'belt' || type === 'arm') {
        const reach = type === 'arm' ? factory.progress(structure) * 2 - 1 : 0.4;
        const tip = vec.add(middle, vec.fromAngle(rotation * 90, reach));
        gfx.line(middle, tip, { color: type === 'arm' ? 'gold' : '#44506b', thickness: 0.14, z: 1 });
      } else gfx.text(type, middle, { size: 0.28, align: 'center', verticalAlign: 'middle' });
      factory.beltItems(structure, (item, ...at) => gfx.circle(at, 0.18, { color: ITEM_COLORS[item], z: 2 }));
    }
    gfx.text(`Gears made: ${factory.statistics().gear.produced}`, [1, 10.5], { size: 0.6 });
  },
});
