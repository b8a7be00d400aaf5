import { shared } from '@tickwork/ecs-core';
import { unknownName } from '@tickwork/ecs-core/text';
import { createGrammar, type Grammar } from '../definition/grammar.ts';
import { withoutComments } from './comments.ts';
import { definitionsOf } from './definitions.ts';
import { warnOfDoubts } from './doubts.ts';
import { markEbnf } from './ebnf.ts';
import { dropEmpties, dropEndMarker } from './empty.ts';
import { expand, type RuleOrigin } from './expand.ts';
import { choicesOf, nest, sequencesOf } from './items.ts';
import { cutJoined } from './joined.ts';
import { chooseBar, dropTerminators, unstack } from './layout.ts';
import type { Notation, Reader, ReadingRemark } from './notation.ts';
import { tokenise } from './tokens.ts';
import { yaccRules } from './yacc.ts';

const MAX_CHARACTERS = 2_000_000;

/** A grammar, and how its text was understood. */
export interface Reading {
  /** What was read. */
  readonly grammar: Grammar;
  /** Notes and warnings on how it was read. */
  readonly remarks: readonly ReadingRemark[];
  /** By rule id. */
  readonly origins: readonly RuleOrigin[];
  /** Whether symbols were written without spaces, as input may then be too. */
  readonly joined: boolean;
}

const tidy = (text: string): string =>
  text
    .normalize()
    .replace(/^\ufeff|[\u200b\u2060]/g, '')
    .replace(/\r\n?/g, '\n');

/** Reads as `readGrammar` does, and says what it took each doubtful thing to mean. */
export function interpretGrammar(source: string, notation: Notation = {}): Reading {
  if (source.length > MAX_CHARACTERS) {
    throw new Error(`The grammar is over the limit of ${MAX_CHARACTERS} characters.`);
  }
  const reader: Reader = { notation, remarks: [] };
  const yacc = yaccRules(tidy(source), reader);
  const definitions = definitionsOf(withoutComments(yacc.text, reader));
  const heads = new Set(definitions.map(({ head }) => head));
  const start = yacc.start ?? definitions[0].head;
  if (!heads.has(start)) throw new Error(`%start: ${unknownName('rule', start, heads)}`);

  const terminated = dropTerminators(definitions, reader);
  unstack(definitions, terminated, reader);
  const tokens = tokenise(definitions, chooseBar(definitions, reader), reader);
  const isEbnf = markEbnf(tokens, terminated || definitions[0].arrow === '=', reader);
  const written = tokens.map((rule) => nest(rule, isEbnf));
  const choices = choicesOf(written);
  dropEmpties(choices, heads, reader);
  const joined = cutJoined(sequencesOf(choices), heads, reader);
  const endMarker = dropEndMarker(written, choices, start, reader);
  warnOfDoubts(choices, heads, reader);

  const { rules, origins } = expand(written);
  const grammar = createGrammar(rules, start);
  return {
    grammar: endMarker === undefined ? grammar : shared({ ...grammar, endMarker }),
    remarks: reader.remarks.sort((a, b) => a.line - b.line),
    origins,
    joined,
  };
}

/** Reads rules such as `E -> T Rest | ε`, in BNF, EBNF or yacc's notation. Throws, naming the line, on a mistake. */
export function readGrammar(text: string, notation?: Notation): Grammar {
  return interpretGrammar(text, notation).grammar;
}
