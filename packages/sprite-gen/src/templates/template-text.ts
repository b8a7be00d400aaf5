import { brushFor } from './brushes.ts';
import { parseSetting, writeSettings } from './setting-text.ts';
import { resolveSettings, type SpriteSettings } from './settings.ts';
import { checkGrid, checkRow, type Template } from './template.ts';

const VERSION = '1';
const QUOTE_OR_COMMENT = /"(?:[^"\\]|\\.)*"|\/\/.*|−/gs;
const MASK_ROW = /^[[\s,]*(?:(?:-1|[012])(?![\d-])[\s,;\]]*)+$/;

/** A line without its comment, and with plain minus signs. A quoted seed stays as it is. */
function plain(line: string): string {
  return line.replace(QUOTE_OR_COMMENT, (text) => (text[0] === '"' ? text : text === '−' ? '-' : '')).trim();
}

/** Cells may stand apart, as in `o . o`. Any other space could as well be meant as Empty. */
function closeUp(row: string): string {
  const parts = row.trim().split(/\s+/);
  if (parts.length === 1 || parts.every((part) => part.length === 1)) return parts.join('');
  throw new Error(
    `"${row.trim().slice(0, 40)}" has a space in it. Write an Empty cell as a dot, and a setting as "name: value".`,
  );
}

/**
 * Reads a template: lines of `name: value`, then the grid, each row of which may be followed by `|` and its
 * row of the accent map. `//` starts a comment. Rows of −1, 0, 1 and 2 are a pixel-sprite-generator mask.
 */
export function parseTemplate(text: string): Template {
  let settings: Partial<SpriteSettings> = {};
  const grid: string[] = [];
  const accentMap: string[] = [];

  function readLine(line: string): void {
    const setting = /^([a-z][\w -]{0,40})\s*[:=](.*)$/is.exec(line);
    if (setting?.[1].trim().toLowerCase() === 'version') {
      if (setting[2].trim() === VERSION) return;
      throw new Error(`This template is version ${setting[2].trim()}, and only ${VERSION} can be read.`);
    }
    if (setting) {
      settings = parseSetting(setting[1].trim(), setting[2].trim(), settings);
      return;
    }
    const [left, ...right] = line.split('|');
    const mask = left.length < 8192 && MASK_ROW.test(left) && left.match(/-?\d/g);
    if (mask) settings = { outline: true, ...settings };
    const row = mask ? mask.map((value) => '#.?%'[Number(value) + 1]).join('') : closeUp(left);
    const accents = closeUp(right.join('|')).toLowerCase() || undefined;
    checkRow(row, accents, (grid[0] ?? row).length);
    grid.push(row.replace(/[A-Z]/g, (symbol) => brushFor(symbol).symbol));
    accentMap.push(accents ?? '.'.repeat(row.length));
  }

  text.split(/\r\n?|\n/).forEach((raw, index) => {
    const line = plain(raw);
    try {
      if (line) readLine(line);
    } catch (error) {
      throw new Error(`Line ${index + 1}: ${(error as Error).message}`);
    }
  });
  const template = { grid, ...(accentMap.some((row) => /[^.]/.test(row)) && { accentMap }), settings };
  checkGrid(template);
  return template;
}

/** The text that `parseTemplate` reads back as this template. */
export function writeTemplate(template: Template): string {
  const { grid, accentMap, settings } = template;
  checkGrid(template);
  resolveSettings(settings);
  const rows = grid.map((row, y) => (accentMap?.[y] ? `${row} | ${accentMap[y]}` : row));
  return [`version: ${VERSION}`, ...writeSettings(settings), '', ...rows, ''].join('\n');
}
