export { parseJson } from '../format/parse-json.ts';

/** A part of a file, as JSON has it. */
// biome-ignore lint/suspicious/noExplicitAny: the readers check each field that they use
export type Raw = Record<string, any>;
