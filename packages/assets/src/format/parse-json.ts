import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';

/** Reads JSON as people edit it, with comments and trailing commas. An error names its line and column. */
export function parseJson(text: string): unknown {
  if (!text.trim()) throw new Error('it is empty');
  try {
    return JSON.parse(text);
  } catch {
    // The slower parser is more lenient, and knows the place.
  }
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  if (errors.length === 0) return value;
  const lines = text.slice(0, errors[0].offset).split('\n');
  const reason = printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new Error(
    `it isn't JSON at line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${reason}`,
  );
}
