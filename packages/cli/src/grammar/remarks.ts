import type { Notation, ReadingRemark } from '@tickwork/grammar';

const forShell = (word: string): string => (/^[\p{L}\p{N}_/]+$/u.test(word) ? word : `'${word}'`);

function flagsFor(notation: Notation): string[] {
  return Object.entries(notation).flatMap(([key, value]) => {
    const flag = key.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
    if (typeof value === 'boolean') return value ? `--${flag}` : `--no-${flag}`;
    return [value].flat().map((word) => `--${flag} ${forShell(word)}`);
  });
}

/** A remark in words, with the flag that asks for the other reading. */
export function remarkText({ line, message, other }: ReadingRemark): string {
  const remedy = other ? ` To read it as ${other.meaning}, use ${flagsFor(other.notation).join(' ')}.` : '';
  return `line ${line}: ${message}${remedy}`;
}
