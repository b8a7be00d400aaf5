import { fail, type Reader } from './notation.ts';
import { blank, lineCounter, NAME, QUOTED } from './patterns.ts';

const SECTION_MARK = /^%%[ \t]*$/m;
const DECLARATION = /^[ \t]*%(?:token|start|left|right|nonassoc|precedence|type)[ \t<].*/gm;
const ASSIGNS_RESULT = /\{[^{}]{0,200}\$\$\s*=/;
const BRACE = new RegExp(String.raw`[{}]|//.*|/\*[^]*?(?:\*/|$)|${QUOTED}|${NAME}`, 'gu');

function withoutActions(text: string, reader: Reader): string {
  const lineAt = lineCounter(text);
  const kept: string[] = [];
  let depth = 0;
  let from = 0;
  for (const { 0: mark, index } of text.matchAll(BRACE)) {
    if (mark === '{' && depth++ === 0) {
      if (kept.length === 0) {
        const message = 'what is in braces is taken for yacc actions, and left out.';
        reader.remarks.push({ level: 'note', line: lineAt(index), message });
      }
      kept.push(text.slice(from, index));
      from = index;
    } else if (mark === '}' && depth > 0 && --depth === 0) {
      kept.push(blank(text.slice(from, index + 1)));
      from = index + 1;
    }
  }
  if (depth > 0) fail(lineAt(from), 'the { of this action is never closed.');
  return kept.join('') + text.slice(from);
}

/** Of a yacc file, the rules alone and the declared start. Any other text is left as it is. */
export function yaccRules(text: string, reader: Reader): { text: string; start?: string } {
  const start = /^[ \t]*%start[ \t]+([\w.-]+)/m.exec(text)?.[1];
  const [declarations, section] = text.split(SECTION_MARK, 2);
  let rules = text;
  if (section !== undefined) {
    // An extract may have only the mark that follows the rules.
    const rulesComeFirst = !/:/.test(section) && /:/.test(declarations);
    rules = rulesComeFirst ? declarations : blank(declarations) + section;
  }
  if (section !== undefined || ASSIGNS_RESULT.test(rules)) rules = withoutActions(rules, reader);
  return { text: rules.replace(DECLARATION, '').replace(/%prec[ \t]+[^\s;|]+/g, ''), start };
}
