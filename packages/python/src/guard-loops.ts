const COMMENT_OR_STRING = String.raw`#.*|"""(?:[^\\]|\\[\s\S])*?"""|'''(?:[^\\]|\\[\s\S])*?'''|"(?:[^\\"\n]|\\[\s\S])*"|'(?:[^\\'\n]|\\[\s\S])*'`;
const WORD = String.raw`[\p{L}\p{N}_]`;
/** A `while`, unless its condition starts with an assignment. */
const WHILE = new RegExp(String.raw`${COMMENT_OR_STRING}|^[ \t]*while(?!${WORD})(?!\s*${WORD}+\s*:=)`, 'gmu');
const TOKEN = new RegExp(String.raw`${COMMENT_OR_STRING}|\\\n|${WORD}+|[()\[\]{}:\n]`, 'gu');

const guardWhile = (source: string): string =>
  source.replace(WHILE, (token) =>
    /^[#"']/.test(token) ? token : `${token} (_lap(_laps, 0) or _more_laps()) and `,
  );

function guardItems(items: string): string {
  // The compiler makes a plain counter of a range, and must be left to report a loop over nothing.
  if (/^\s*(?:range\s*\(|$)/.test(items)) return items;
  return /\b(?:count|cycle|repeat)\(/.test(items) ? ` _timed((${items}), 1000)` : ` _watched((${items}))`;
}

/** Wraps what each `for` statement loops over: the text from its `in` to its colon. */
function guardFor(source: string): string {
  const parts: string[] = [];
  let copied = 0;
  let depth = 0;
  let awaited: 'for' | 'in' | ':' | '\n' = 'for';
  let start = 0;
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else if (depth > 0) continue;
    else if (token === '\n') awaited = 'for';
    else if (awaited === 'for') awaited = token === 'for' ? 'in' : '\n';
    else if (token === 'lambda') awaited = '\n';
    else if (awaited === 'in' && token === 'in') {
      start = index + token.length;
      awaited = ':';
    } else if (awaited === ':' && token === ':') {
      parts.push(source.slice(copied, start), guardItems(source.slice(start, index)));
      copied = index;
      awaited = '\n';
    }
  }
  return parts.join('') + source.slice(copied);
}

/**
 * Makes each loop ask library/_lifecycle.py now and then whether to give up, since nothing outside can
 * interrupt this interpreter. Lines keep their numbers.
 */
export const guardLoops = (source: string): string => guardFor(guardWhile(source));
