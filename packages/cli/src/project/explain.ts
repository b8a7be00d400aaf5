import { stripVTControlCharacters } from 'node:util';
import { messageOf } from '../errors.ts';

/** A failed build as a message. */
export function explain(error: unknown): string {
  // The bundler's report would say these twice.
  const { errors = [] } = Object(error) as { errors?: { plugin?: string; message: string }[] };
  if (errors.length > 0 && errors.every(({ plugin }) => plugin?.startsWith('tickwork:')))
    return errors.map(({ message }) => message).join('\n');
  const message = stripVTControlCharacters(messageOf(error))
    .replace(/\n\s+at .*/g, '')
    .trim();
  return /failed to resolve import "[^./]/i.test(message)
    ? `${message}\nHave you run "npm install"?`
    : message;
}
