const CJK = '\\u2e80-\\u9fff\\uf900-\\ufaff\\uff00-\\uffef\\u{20000}-\\u{3ffff}';
/**
 * A character that no line ends with: an opening bracket or a joiner, or one before what no line begins with. That is
 * a space, a closing bracket, an accent, a long-vowel or repeat mark (Lm), a stop or a comma, or a small kana.
 */
const GLUED =
  '\\p{Ps}\\s*|[\\p{Pi}\\xa0\\u202f\\u200d]|.(?=[\\s\\p{Pe}\\p{Pf}\\p{M}\\p{Lm}\\p{Term}\\p{EMod}\\u200d…・〜～ぁぃぅぇぉっゃゅょァィゥェォッャュョ])';

/** A line may break after each: a word with its spaces, or a CJK character with its punctuation. */
export const WORDS = /* @__PURE__ */ RegExp(`(?:${GLUED}|[^\\s${CJK}](?![${CJK}]))*.`, 'gsu');
/** What a word that is longer than a line breaks into. */
const LETTERS = /* @__PURE__ */ RegExp(`(?:${GLUED}){0,9}(?:\\p{RI}{2}|.)`, 'gsu');

/** Breaks a paragraph into lines, which keep their last spaces. `fits` is asked about a range of the paragraph. */
export function wrap(paragraph: string, fits: (start: number, end: number) => boolean): string[] {
  const lines = [''];
  let end = 0;
  const fitsAfter = (line: string, text: string): boolean =>
    fits(end - line.length, end + text.trimEnd().length);
  for (const word of paragraph.match(WORDS) ?? []) {
    for (const part of fitsAfter('', word) ? [word] : (word.match(LETTERS) as string[])) {
      const line = lines[lines.length - 1];
      if (line.trim() && part.trim() && !fitsAfter(line, part)) lines.push(part);
      else lines[lines.length - 1] += part;
      end += part.length;
    }
  }
  return lines;
}
