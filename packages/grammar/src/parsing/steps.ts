import { type Tree, walk } from './tree.ts';

/**
 * One step in showing a parse. Incr moves the pointer to the open rule's next symbol. EnterPtr and ExitPtr
 * open and close a rule, given by id. StepAnim takes a token. Noop is an ε. PauseIndefinitely is the error.
 */
export type AnimationStep =
  | { readonly kind: 'Noop' | 'Incr' | 'PauseIndefinitely' }
  | { readonly kind: 'StepAnim'; readonly position: number }
  | { readonly kind: 'EnterPtr' | 'ExitPtr'; readonly rule: number };

/** The steps that act a tree out. */
export function toSteps(tree: Tree<unknown, unknown>): AnimationStep[] {
  const steps: AnimationStep[] = [];
  walk(tree, {
    enter(rule) {
      steps.push({ kind: 'Incr' }, { kind: 'EnterPtr', rule: rule.id });
      if (rule.body.length === 0) steps.push({ kind: 'Noop' });
    },
    exit: (rule) => steps.push({ kind: 'ExitPtr', rule: rule.id }),
    token: (_, position) => steps.push({ kind: 'Incr' }, { kind: 'StepAnim', position }),
    error: () => steps.push({ kind: 'PauseIndefinitely' }),
  });
  return steps;
}
