// How the steady builder draws Modules: rows of machines, and works of other Modules.
import { portsOf } from '@tickwork/sim';
import { portsOfRow, rowOf } from '../../src/data/machine-rows.ts';
import { boundsOfAll } from '../../src/play/areas.ts';
import { lockOf } from '../../src/play/economy.ts';
import { SECONDS } from './hands.ts';
import { beltFor, link, linkToPort } from './lines.ts';

/** By name: the product, how many machines, and the row of the same shape that it can be edited from. */
const ROWS = {
  'Iron row': ['iron_plate', 8],
  'Steel row': ['steel', 8, 'Iron row'],
  'Copper row': ['copper_plate', 8, 'Iron row'],
  'Gear row': ['gear', 4],
  'Wire row': ['wire', 4, 'Gear row'],
  'Plastic row': ['plastic', 4, 'Gear row'],
  'Pipe row': ['pipe', 2],
  'Red row': ['red_science', 4],
  'Circuit row': ['circuit', 4, 'Red row'],
  'Green row': ['green_science', 4, 'Red row'],
  'Battery row': ['battery', 4, 'Red row'],
  'Blue row': ['blue_science', 4, 'Red row'],
  'Frame row': ['frame', 8],
  'Processor row': ['processor', 8, 'Frame row'],
  'Motor row': ['motor', 8],
  'Satellite row': ['satellite', 8, 'Motor row'],
  'Robot row': ['robot', 8],
};

/** By name: its Modules, in columns from the Sources to the Sink. */
const WORKS = {
  'Red works': [['Gear row'], ['Red row']],
  'Circuit works': [['Wire row'], ['Circuit row']],
  'Green works': [['Circuit works', 'Pipe row'], ['Green row']],
  'Iron smeltery': [['Iron row', 'Iron row']],
  'Copper smeltery': [['Copper row', 'Copper row']],
  'Circuit block': [['Circuit works', 'Circuit works']],
  'Circuit plant': [['Circuit block', 'Circuit block']],
  'Steel mill': [['Steel row', 'Steel row']],
  'Motor works': [['Gear row', 'Pipe row', 'Wire row'], ['Motor row']],
  'Frame works': [['Steel mill', 'Plastic row'], ['Frame row']],
  'Processor works': [['Circuit block', 'Plastic row'], ['Processor row']],
  'Processor plant': [['Processor works', 'Processor works']],
  'Blue works': [['Processor works', 'Motor works'], ['Blue row']],
  'Robot works': [['Frame works', 'Motor works', 'Battery row', 'Circuit works'], ['Robot row']],
  'Satellite works': [['Robot works', 'Processor works', 'Frame works'], ['Satellite row']],
};

function drawRow(hands, row) {
  const { cell, cellWidth, count, inputs, output } = row;
  const width = count * cellWidth;
  for (const part of cell) hands.place(part);
  const area = boundsOfAll(cell);
  hands.repeat(area, { x: cellWidth, y: area.y }, count - 1);
  for (const port of portsOfRow(row)) hands.place(port);
  for (const { y, belt } of [...inputs, output].filter((lane) => lane.belt)) {
    const isStraight = (parts) => parts.length === width && parts.every((part) => part.y === y);
    const ends = [0, width - 1].map((x) => ({ x, y }));
    hands.drag(belt, [ends], isStraight);
  }
}

function alterRow(hands, row, model) {
  const [{ x, y, recipe }] = row.cell;
  hands.command('editModule', model.id);
  const corner = { x: -1, y: row.inputs[0].y };
  const alter = (tile, settings) =>
    hands.command('alter', { x: tile.x - corner.x, y: tile.y - corner.y }, settings);
  for (const source of portsOfRow(row).slice(0, -1)) alter(source, { item: source.item });
  for (let i = 0; recipe && i < row.count; i++) alter({ x: x + i * row.cellWidth, y }, { recipe });
}

/** Places a Source, with splitters until it has an outlet for each taker, and returns the tile behind each outlet. */
function fanOut(hands, item, y, count) {
  hands.place({ type: 'source', x: 0, y, item });
  for (let i = 1; i < count; i++) hands.place({ type: 'splitter', x: i, y: y + i - 1 });
  return Array.from({ length: count }, (_, i) => ({ x: Math.min(i + 1, count - 1), y: y + i }));
}

function drawWorks(hands, columns) {
  const placements = [];
  let x = 1;
  for (const column of columns) {
    x += 2 + 3 * Math.min(column.flatMap(({ inputs }) => inputs).length, 7);
    let y = 0;
    for (const module of column) {
      placements.push(...hands.place({ type: 'module', x, y, module }));
      y += module.height + 1;
    }
    x += Math.max(...column.map(({ width }) => width));
  }
  const ports = placements.flatMap(portsOf);
  const inputs = ports.filter(({ role }) => role === 'input');
  const outputs = ports.filter(({ role }) => role === 'output');
  const givers = new Map();
  let sourceY = 0;
  for (const item of new Set(inputs.map((port) => port.item))) {
    const takers = inputs.filter((port) => port.item === item);
    const output = outputs.find((port) => port.item === item);
    if (!output) sourceY = Math.max(sourceY, takers[0].y);
    const tiles = output ? [output] : fanOut(hands, item, sourceY, takers.length);
    if (!output) sourceY += takers.length + 2;
    for (const [i, taker] of takers.entries()) givers.set(taker, tiles[i]);
  }
  for (const taker of inputs) {
    const from = givers.get(taker);
    givers.delete(taker);
    const blocks = (part, giver) => part.y === giver.y && part.x > giver.x && part.x <= giver.x + 2;
    // A belt beyond the Sources would take them off the edge.
    const allows = (part) => part.x > 0 && ![...givers.values()].some((giver) => blocks(part, giver));
    linkToPort(hands, beltFor(taker.perMinute), from, taker, inputs, allows);
  }
  const [first, second] = outputs.filter(({ item }) => item === outputs.at(-1).item);
  const sink = { type: 'sink', x: x + (second ? 2 : 0), y: first.y };
  hands.place(sink);
  if (!second) return;
  const [belt] = link(hands, beltFor(first.perMinute + second.perMinute), first, sink);
  link(hands, beltFor(second.perMinute), second, belt);
}

/** Returns a way to get a Module by its name, which draws it and those in it if they are new. */
export function libraryOf(hands) {
  const library = new Map();
  return function design(name) {
    const known = library.get(name);
    if (known && !known.unfolded && !lockOf(hands.world, 'folding')) library.set(name, hands.fold(known));
    if (known) return library.get(name);
    const [item, count, modelName] = ROWS[name] ?? [];
    const model = modelName && design(modelName);
    const columns = WORKS[name]?.map((column) => column.map(design));
    if (model) alterRow(hands, rowOf(item, count), model);
    else {
      hands.pass(SECONDS.planningModule);
      hands.command('clearBlueprint');
      if (columns) drawWorks(hands, columns);
      else drawRow(hands, rowOf(item, count));
    }
    library.set(name, hands.makeModule(name));
    return library.get(name);
  };
}
