import { InvalidArgumentError } from 'commander';

/** Reads a flag's value as a whole number. */
export function wholeNumber(text: string): number {
  if (/^\d{1,9}$/.test(text.trim())) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

/** Reads a flag's value as a width and a height. One number is a square. */
export function pixelSize(text: string): { width: number; height: number } {
  const size = /^(\d+)(?:\s*[x×]\s*(\d+))?$/i.exec(text.trim());
  if (size) return { width: Number(size[1]), height: Number(size[2] ?? size[1]) };
  throw new InvalidArgumentError('It must be a width and a height, such as 96x64.');
}
