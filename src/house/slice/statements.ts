// Which pieces of a body can be left out one by one.
import { callOf, callOrAssignmentOf, lastName, qualifierOf, unwrap, type Call } from '../../source/expressions';
import { child, descendants, enclosing, field, namedChildren, namesIn, type Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';

const BLOCKS = ['block', 'constructor_body'];
const CLOSURES = ['lambda_expression', 'lambda_literal', 'anonymous_function', 'class_body'];
/** Kotlin functions that run their lambda at once. The first two give back their receiver, whatever the lambda does. */
const KEEPS_RECEIVER = /^(apply|also)$/;
const SCOPE_FUNCTIONS = /^(apply|also|let|run|with)$/;
const MAY_HAVE_SCOPE = /\b(apply|also|let|run|with)\b/;

export const isBlock = ({ type }: Node): boolean => BLOCKS.includes(type);

export const isIf = ({ type }: Node): boolean => type === 'if_statement' || type === 'if_expression';

export const isCase = ({ type }: Node): boolean => /^(when_entry|switch_block_statement_group|switch_rule)$/.test(type);

export const isLocal = ({ type }: Node): boolean => /^(local_variable|property)_declaration$/.test(type);

export const isReturn = ({ type }: Node): boolean => type.startsWith('return_');

export const isJump = (node: Node): boolean => isReturn(node) || node.type.startsWith('throw_');

/** Whether the statement is an override's call to the method that it overrides. */
export function isSuperCall(statement: Node, method: string): boolean {
  const call = callOf(unwrap(isReturn(statement) ? (namedChildren(statement).at(-1) ?? statement) : statement));
  return call?.receiver?.text === 'super' && call.name.text === method;
}

export const keepsReceiver = (call: Call): boolean => KEEPS_RECEIVER.test(call.name.text) && call.lambda !== undefined;

function callWithLambda(node: Node): Call | undefined {
  const holder = node.type === 'lambda_literal' ? node.parent?.parent : undefined;
  return holder && callOf(holder);
}

/** The `x.apply { }`, `with(x) { }` or the like whose lambda this is. */
export function scopeCallOf(lambda: Node): Call | undefined {
  const call = callWithLambda(lambda);
  return call && SCOPE_FUNCTIONS.test(call.name.text) ? call : undefined;
}

/** What `this` means in the lambda of `apply`, `run` or `with`. */
export function receiverInside(lambda: Node): Node | undefined {
  const call = scopeCallOf(lambda);
  return call && /^(apply|run|with)$/.test(call.name.text) ? (call.receiver ?? call.args[0]) : undefined;
}

export function implicitReceiver(node: Node): Node | undefined {
  for (let each = node.parent; each; each = each.parent) {
    const receiver = each.type === 'lambda_literal' ? receiverInside(each) : undefined;
    if (receiver) return receiver;
  }
  return undefined;
}

/** Code that runs later, if at all: a listener, a callback. */
export function isDeferred(node: Node): boolean {
  if (!CLOSURES.includes(node.type)) return false;
  return !scopeCallOf(node) && !looksLike('transactionBlock', callWithLambda(node)?.name.text ?? '');
}

/** The `then` and `else` of an `if`. */
export function branchesOf(node: Node): Node[] {
  return namedChildren(node).filter((each) => each !== field(node, 'condition'));
}

export function statementsOf(container: Node): Node[] {
  return namedChildren(container).filter(({ type }) => type !== 'lambda_parameters');
}

/** The statements inside the lambdas of an expression, where dropping one cannot change its value. */
export function statementsWithin(node: Node, isValueUsed: boolean): Node[] {
  if (!MAY_HAVE_SCOPE.test(node.text)) return [];
  const isWhole = (each: Node): boolean => CLOSURES.includes(each.type) || isBlock(each);
  const holders = descendants(node, isWhole).filter(({ type }) => type === 'annotated_lambda');
  return holders.flatMap((each) => {
    const lambda = child(each, 'lambda_literal');
    const call = lambda && scopeCallOf(lambda);
    const isFree = call && (keepsReceiver(call) || (!isValueUsed && call.node === unwrap(node)));
    return lambda && isFree ? statementsOf(lambda).flatMap(statementsFrom) : [];
  });
}

/** A statement, or those of a block, with all inside them. Loops, `try`, `switch` and `when` stay or go whole. */
export function statementsFrom(node: Node): Node[] {
  if (isBlock(node)) return statementsOf(node).flatMap(statementsFrom);
  return [node, ...(isIf(node) ? branchesOf(node).flatMap(statementsFrom) : statementsWithin(node, false))];
}

/** The nodes that run when the statement does, apart from the statements inside it. */
export function partsOf(statement: Node, statements: Set<Node>): Node[] {
  return descendants(statement, (node) => statements.has(node) || isDeferred(node));
}

export function statementsAround(node: Node, statements: Set<Node>): Node[] {
  return enclosing(node).filter((each) => statements.has(each));
}

/** What `it`, or the name given in its place, means in the lambda of `also` or `let`. */
export function lambdaArgument(name: Node): Node | undefined {
  return enclosing(name)
    .map(scopeCallOf)
    .find(
      (call) =>
        /^(also|let)$/.test(call?.name.text ?? '') &&
        (namesIn(child(call?.lambda, 'lambda_parameters'))[0] ?? 'it') === name.text,
    )?.receiver;
}

/** The `bar` of `bar.show()`, of `binding.bar.title = text`, of `getBar().show()` and of `bar.apply { show() }`. */
export function subjectOf(statement: Node): Node | undefined {
  const name = callOrAssignmentOf(statement)?.name;
  const receiver = name && (qualifierOf(name) ?? implicitReceiver(name));
  return receiver && (callOf(unwrap(receiver))?.name ?? lastName(unwrap(receiver)));
}
