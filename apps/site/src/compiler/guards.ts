import type { Function as FunctionNode, Program, Statement } from 'acorn';
import MagicString from 'magic-string';
import { CALL_GUARD, LOOP_GUARD } from '../playing/protocol.ts';
import { Visitor } from './estree.ts';

/** Makes each loop and function ask whether to give up, since nothing outside can interrupt a page's thread. */
export function addGuards(code: string, program: Program): string {
  const text = new MagicString(code);
  const guardLoop = ({ body }: { body: Statement }): void => {
    text.appendLeft(body.start, `{${LOOP_GUARD}();`).prependLeft(body.end, '}');
  };
  const guardCall = ({ body }: FunctionNode): void => {
    if (body.type === 'BlockStatement') text.appendLeft(body.start + 1, `${CALL_GUARD}();`);
    else text.appendLeft(body.start, `(${CALL_GUARD}(), `).prependLeft(body.end, ')');
  };
  new Visitor({
    WhileStatement: guardLoop,
    DoWhileStatement: guardLoop,
    ForStatement: guardLoop,
    ForInStatement: guardLoop,
    ForOfStatement: guardLoop,
    FunctionDeclaration: guardCall,
    FunctionExpression: guardCall,
    ArrowFunctionExpression: guardCall,
  }).visit(program);
  return text.toString();
}
