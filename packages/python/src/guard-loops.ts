/** Comments and strings, which are passed over, and `while`, unless its condition starts with an assignment. */
const TOKEN =
  /#.*|"""(?:[^\\]|\\[\s\S])*?"""|'''(?:[^\\]|\\[\s\S])*?'''|"(?:[^\\"\n]|\\[\s\S])*"|'(?:[^\\'\n]|\\[\s\S])*'|^[ \t]*while(?![\p{L}\p{N}_])(?!\s*[\p{L}\p{N}_]+\s*:=)/gmu;

/**
 * Makes each `while` ask library/_lifecycle.py now and then whether to give up, since nothing outside can
 * interrupt this interpreter. Lines keep their numbers.
 */
export const guardLoops = (source: string): string =>
  source.replace(TOKEN, (token) =>
    /^[#"']/.test(token) ? token : `${token} (_lap(_laps, 0) or _more_laps()) and `,
  );
