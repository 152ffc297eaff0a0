// One view of the expressions that Java and Kotlin share.
import { child, descendants, field, isName, namedChildren, type Node } from './syntax';

export interface Call {
  node: Node;
  /** The method, or the class that is constructed. */
  name: Node;
  receiver?: Node;
  /** Each with its label, if it has one. */
  args: Node[];
  lambda?: Node;
}

export interface Assignment {
  target: Node;
  value: Node;
}

const SELECTIONS = ['field_access', 'navigation_expression', 'scoped_type_identifier', 'method_reference'];
const WRAPPERS = ['expression_statement', 'parenthesized_expression', 'value_argument', 'cast_expression'];

/** What stands before the dot, when the name follows one. */
export function qualifierOf(name: Node): Node | undefined {
  const { parent } = name;
  if (parent?.type === 'method_invocation') return name.field === 'name' ? field(parent, 'object') : undefined;
  if (parent?.type === 'user_type') return parent.children[parent.children.indexOf(name) - 2];
  const first = parent?.children[0];
  if (!parent || !SELECTIONS.includes(parent.type) || first === name) return undefined;
  // The Kotlin grammar reads `!a.b` as `(!a).b`.
  return first?.type === 'unary_expression' && first.children[0]?.type === '!' ? first.children[1] : first;
}

/** Whether the name is the one that a declaration brings in, and not a use of one. */
export function isDeclaredName(name: Node): boolean {
  const { parent } = name;
  if (name.field === 'name') return parent?.type !== 'method_invocation';
  return (
    /^(variable_declaration|parameter|class_parameter)$/.test(parent?.type ?? '') &&
    child(parent, 'identifier') === name
  );
}

/** The `b` of `b` and of `a.b`. */
export function lastName(node: Node | undefined): Node | undefined {
  if (!node || isName(node)) return node;
  if (node.type === 'generic_type') return lastName(node.children[0]);
  return SELECTIONS.includes(node.type) || node.type === 'user_type' ? node.children.findLast(isName) : undefined;
}

/** The expression without brackets, casts, labels and `!!`. */
export function unwrap(node: Node): Node {
  const isPostfixed = node.type === 'as_expression' || (node.type === 'unary_expression' && node.text.endsWith('!!'));
  if (!isPostfixed && !WRAPPERS.includes(node.type)) return node;
  const inner = isPostfixed ? node.children[0] : namedChildren(node).at(-1);
  return inner ? unwrap(inner) : node;
}

/** The `Api` of Kotlin's `given as Api`. */
export function castTypeOf(node: Node | undefined): Node | undefined {
  return node?.type === 'as_expression' ? namedChildren(node).at(-1) : undefined;
}

export function isThis(node: Node): boolean {
  return /^(\w+\.)?this(@\w+)?$/.test(unwrap(node).text);
}

function calleeOf(node: Node): Node | undefined {
  switch (node.type) {
    case 'method_invocation':
      return field(node, 'name');
    case 'object_creation_expression':
      return lastName(field(node, 'type'));
    case 'explicit_constructor_invocation':
    case 'constructor_delegation_call':
      return child(node, 'super', 'this');
    case 'call_expression':
    case 'constructor_invocation':
      return lastName(node.children[0]);
    default:
      return undefined;
  }
}

export function callOf(node: Node): Call | undefined {
  if (node.children.length < 2) return undefined;
  const name = calleeOf(node);
  const first = node.children[0] as Node;
  const mayCallCall = first.type === 'call_expression';
  if (!name && !mayCallCall) return undefined;
  const lambda = child(child(node, 'annotated_lambda'), 'lambda_literal');
  // Kotlin's `f(a) { }` is a call of a call.
  const inner = lambda && mayCallCall ? callOf(first) : undefined;
  if (inner) return { node, name: inner.name, receiver: inner.receiver, args: inner.args, lambda };
  if (!name) return undefined;
  const args = namedChildren(child(node, 'argument_list', 'value_arguments'));
  return { node, name, receiver: qualifierOf(name), args, lambda };
}

/** The call that this name is the callee of. */
export function callNamedBy(name: Node): Call | undefined {
  return [name.parent, name.parent?.parent].map((node) => node && callOf(node)).find((call) => call?.name === name);
}

/** The `a` of Kotlin's `f(a = 1)`. */
export function labelOf(argument: Node): Node | undefined {
  return argument.type === 'value_argument' && child(argument, '=') ? argument.children[0] : undefined;
}

export function assignmentOf(node: Node): Assignment | undefined {
  if (!node.type.startsWith('assignment')) return undefined;
  const [target, value] = [field(node, 'left'), field(node, 'right')];
  return target && value ? { target, value } : undefined;
}

const isBesideTypeName = ({ type }: Node): boolean => type.includes('type_arguments') || type.includes('annotation');

/** A type's dotted name, without arguments or `?`. */
export function typeNameOf(type: Node | undefined): string {
  const parts = descendants(type, isBesideTypeName);
  const names = parts.filter(isName).map(({ text }) => text);
  return names.length > 0 ? names.join('.') : (type?.text ?? '');
}

/** `bar.setTitle(text)` and `bar.title = text` alike: the name that is called or assigned, and what it is given. */
export function callOrAssignmentOf(statement: Node): { name: Node; values: Node[] } | undefined {
  const expression = unwrap(statement);
  const call = callOf(expression);
  if (call) return { name: call.name, values: call.args.map(unwrap) };
  const assignment = assignmentOf(expression);
  const name = lastName(assignment?.target);
  return name && { name, values: assignment?.value ? [unwrap(assignment.value)] : [] };
}
