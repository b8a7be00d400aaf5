import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { goals } from '../../src/data/goals.ts';
import { title } from '../../src/data/structures.ts';
import { saveGame } from '../../src/saves/games.ts';
import { playCampaign } from './campaign-play.ts';

const figure = (value) => Math.round(value).toLocaleString('en');

export const minutesWaited = ({ waited }) => (waited.stock + waited.science + waited.flow) / 60;

function demandOf({ demand }) {
  const rates = Object.entries(demand.perMinute ?? {});
  return rates.map(([item, rate]) => `${figure(rate)} ${title(item).toLowerCase()}`).join(', ');
}

/** The README's table. Each figure is a total since the start. */
export function tableOf(records) {
  const header = ['Goal', 'A minute', 'Built', 'Standing for', 'Placings', 'Minutes', 'Of them waiting'];
  const rows = records.map((record, i) => [
    `${i + 1}. ${goals[i].title}`,
    demandOf(goals[i]),
    ...[record.built, record.represented, record.placings, record.minutes, minutesWaited(record)].map(figure),
  ]);
  const widths = header.map((name, column) =>
    Math.max(name.length, ...rows.map((row) => row[column].length)),
  );
  const rule = widths.map((width) => '-'.repeat(width));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [header, rule, ...rows].map(line).join('\n');
}

/** Plays a planet and prints its table. With a folder, it writes the save from the start of each goal there. */
export async function measure(planet, folder) {
  if (folder) mkdirSync(folder, { recursive: true });
  const { records } = await playCampaign(planet, (index, { world }) => {
    const name = index + 1 < goals.length ? `goal-${index + 2}` : 'won';
    if (folder) writeFileSync(join(folder, `${name}.save`), saveGame(world));
  });
  const waits = Object.entries(records.at(-1).waited).map(
    ([cause, time]) => `${figure(time / 60)} for ${cause}`,
  );
  console.log(`Planet ${planet}\n\n${tableOf(records)}\n\nMinutes of waiting: ${waits.join(', ')}.\n`);
}
