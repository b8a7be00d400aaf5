export { type Analysis, analyse } from './analysis/analyse.ts';
export type { Conflict } from './analysis/conflicts.ts';
export type { LeftRecursion } from './analysis/left-recursion.ts';
export {
  createGrammar,
  END,
  type Grammar,
  type GrammarSymbol,
  type Lookahead,
  nonterminal,
  type Rule,
  type RuleInput,
  terminal,
} from './definition/grammar.ts';
export { type CompareOptions, type Comparison, compareGrammars } from './languages/compare.ts';
export { type Recognition, recognise } from './languages/earley.ts';
export { randomSentence, shortestSentence } from './languages/sentences.ts';
export { Parse, type ParseInput, parse } from './parsing/parse.ts';
export { type AnimationStep, toSteps } from './parsing/steps.ts';
export { type ParseError, type Tree, type TreeNode, toNodes, toTokens, walk } from './parsing/tree.ts';
export type { RuleOrigin } from './reading/expand.ts';
export type { Notation, ReadingRemark } from './reading/notation.ts';
export { interpretGrammar, type Reading, readGrammar } from './reading/read-grammar.ts';
