import { createGrammar, type Grammar, nonterminal, terminal } from './grammar.ts';

const MAX_CHARACTERS = 2_000_000;
const ARROW = /->|→|::=/;
const EPSILON = /^(?:ε|ϵ|epsilon)$/i;
/** A comment, a bar, an arrow, a quoted terminal or a bare word. A quote inside a word is a prime: `E'`. */
const WORD = /#.*|\||->|→|::=|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|(?:(?!->|→|::=)[^\s|])+/gs;

const isArrow = (word: string): boolean => !isQuoted(word) && ARROW.test(word);
const isQuoted = (word: string): boolean => word[0] === "'" || word[0] === '"';
const clip = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

function wordsOf(line: string, fail: (message: string) => never): string[] {
  const words: string[] = [];
  for (const [word] of line.matchAll(WORD)) {
    if (word[0] === '#') break;
    if (isQuoted(word)) {
      if (!/^(['"])(?:\\.|[^\\])*\1$/s.test(word)) fail(`the quote in ${clip(word)} is never closed.`);
      if (word.length === 2) fail(`${word} is an empty terminal. For an empty alternative, write ε.`);
    }
    words.push(word);
  }
  return words;
}

/** Reads lines such as `E -> T Rest | ε`. Rules get the ids 0, 1, 2, … Throws, naming the line, on a mistake. */
export function readGrammar(text: string): Grammar {
  if (text.length > MAX_CHARACTERS) {
    throw new Error(`The grammar is over the limit of ${MAX_CHARACTERS} characters.`);
  }
  const alternatives: { head: string; words: string[] }[] = [];
  const lines = text.normalize().split(/\r\n?|\n/);
  for (const [index, line] of lines.entries()) {
    const fail = (message: string): never => {
      throw new Error(`Line ${index + 1}: ${message}`);
    };
    let words = wordsOf(line.replace(/[\u200b\u2060]/g, ''), fail);
    if (words.length === 0) continue;
    let head = alternatives.at(-1)?.head;
    if (words[0] === '|') words = words.slice(1);
    else {
      const arrow = words.findIndex(isArrow);
      if (arrow < 0) fail(`"${clip(line.trim())}" has no arrow. Write a rule as: Name -> a b | c`);
      if (arrow !== 1) fail(`a rule needs exactly one name before "${words[arrow]}".`);
      head = words[0];
      if (isQuoted(head)) fail(`${clip(head)} is quoted, which makes it a terminal. It can't head a rule.`);
      if (/^(?:ε|ϵ|epsilon)$/.test(head)) fail(`${head} means "nothing". It can't head a rule.`);
      words = words.slice(2);
    }
    if (head === undefined) return fail('"|" continues a rule, but no rule comes before it.');
    alternatives.push({ head, words: [] });
    for (const word of words) {
      if (isArrow(word)) fail(`a second "${word}". Start a new line, or quote it to make it a terminal.`);
      if (word === '|') alternatives.push({ head, words: [] });
      else alternatives[alternatives.length - 1].words.push(word);
    }
  }
  if (alternatives.length === 0) throw new Error('There are no rules. Write one as: Name -> a b | c');

  const heads = new Set(alternatives.map(({ head }) => head));
  const symbolsOf = (word: string) => {
    if (isQuoted(word)) return [terminal(word.slice(1, -1).replace(/\\(['"\\])/g, '$1'))];
    if (heads.has(word)) return [nonterminal(word)];
    return EPSILON.test(word) ? [] : [terminal(word)];
  };
  return createGrammar(alternatives.map(({ head, words }) => ({ head, body: words.flatMap(symbolsOf) })));
}
