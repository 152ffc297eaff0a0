import { flatten, is, isAmong, splitAt, type Token } from '../../source/tokens';
import { callMethod, regexOf, textOf, type Value } from './values';

/** Gives the value of a dotted name, or with `args` of a call of it. Undefined when it is not known statically. */
export type Lookup = (names: string[], args?: Value[]) => Value;

/** Starts the name that asks a `Lookup` whether a plugin is applied. No script can spell it. */
export const PLUGIN_APPLIED = '<applied>';

// What these read is absent from an ordinary build unless the files say otherwise, so a fallback after them holds.
const OPTIONAL_READERS = ['findProperty', 'gradleProperty', 'properties', 'System', 'environmentVariable'];
const PROPERTY_READERS = [
  'property',
  'findProperty',
  'getProperty',
  'gradleProperty',
  'get',
  'findVersion',
  'findLibrary',
  'findBundle',
  'findPlugin',
];
const CATALOG_SECTIONS: Record<string, string[]> = {
  findVersion: ['versions'],
  findBundle: ['bundles'],
  findPlugin: ['plugins'],
};
/** Those that bind least come first. */
const BINARY_OPERATORS = [['||'], ['&&'], ['==', '!='], ['?:'], ['+'], ['as']];
const OPERATORS = new Set([...BINARY_OPERATORS.flat(), 'if', '?', '!']);
// Longer expressions are no constant that anyone wrote by hand, and each operator costs a level of recursion.
const MAX_TOKENS = 200;

function evaluateString(token: Token, lookup: Lookup): Value {
  const parts = token.children.map((part) =>
    part.kind === 'string' ? part.text : textOf(evaluate(part.children, lookup)),
  );
  return parts.includes(undefined) ? undefined : parts.join('');
}

function evaluateCollection(items: Token[][], lookup: Lookup): Value {
  const isEntry = (item: Token[]): boolean => is(item[1], ':', 'to');
  if (!items.some(isEntry)) return items.map((item) => evaluate(item, lookup));
  return new Map(items.filter(isEntry).map((item) => [item[0]?.text ?? '', evaluate(item.slice(2), lookup)]));
}

function evaluateArguments(group: Token, lookup: Lookup): Value[] {
  const withoutLabel = (item: Token[]): Token[] =>
    is(item[0], 'separator') && is(item[1], '=') ? item.slice(2) : item;
  return splitAt(group.children, ',').map((item) => evaluate(withoutLabel(item), lookup));
}

function callFunction(names: string[], group: Token, lookup: Lookup): Value {
  const name = names.at(-1) ?? '';
  const receiver = names.slice(0, -1);
  if (/^(list|set|array|map|mutableList|mutableSet)Of$|^files$/.test(name))
    return evaluateCollection(splitAt(group.children, ','), lookup);
  const args = evaluateArguments(group, lookup);
  const [first] = args;
  if (name === 'Regex') return regexOf(first);
  if (name === 'file' || name === 'File') {
    const base = receiver.includes('rootProject') ? [lookup(['rootDir'])] : [];
    const parts = [...base, ...args].map(textOf);
    return parts.includes(undefined) ? undefined : parts.join('/');
  }
  if (receiver.length === 0 && ['extra', 'release'].includes(name)) return first;
  if (/^(withId|withPlugin|hasPlugin)$/.test(name)) return lookup([PLUGIN_APPLIED, textOf(first) ?? '']);
  if (name === 'hasProperty' && typeof first === 'string' && /^(project|rootProject)?$/.test(receiver.join()))
    return lookup([...receiver, 'ext', first]) !== undefined;
  if (PROPERTY_READERS.includes(name) && typeof first === 'string' && receiver[0] !== 'System') {
    const key = name.startsWith('find') && name !== 'findProperty' ? first.split(/[-_.]/) : [first];
    return lookup([...receiver, ...(CATALOG_SECTIONS[name] ?? []), ...key]);
  }
  return (receiver.length > 0 ? callMethod(lookup(receiver), name, args) : undefined) ?? lookup(names, args);
}

function evaluateLiteral(token: Token, lookup: Lookup): Value {
  if (token.kind === 'string') return evaluateString(token, lookup);
  if (token.kind === 'number') return token.text;
  if (is(token, '(', '{')) return evaluate(token.children, lookup);
  return is(token, '[') ? evaluateCollection(splitAt(token.children, ','), lookup) : undefined;
}

/** A literal or a name, then any number of `.member`, `.call(…)` and `[index]`. */
function evaluateChain(tokens: Token[], lookup: Lookup): Value {
  const head = tokens[0];
  if (!head) return undefined;
  if (is(head, 'true', 'false')) return callMethod(head.text, 'toBoolean', []);
  // A name stays unresolved for as long as it grows, since `libs.versions` alone has no value.
  let names = head.kind === 'word' ? [head.text] : undefined;
  let value = names ? undefined : evaluateLiteral(head, lookup);
  for (let at = 1; at < tokens.length; at += 1) {
    const token = tokens[at] as Token;
    const previous = at > 1 ? tokens[at - 1] : undefined;
    if (is(token, '.', '?.', '!!')) continue;
    if (is(token, '(')) {
      value = names
        ? callFunction(names, token, lookup)
        : callMethod(value, previous?.text ?? '', evaluateArguments(token, lookup));
      names = undefined;
      continue;
    }
    const isMember = token.kind === 'word' && is(previous, '.', '?.');
    const key = isMember ? token.text : is(token, '[') ? textOf(evaluate(token.children, lookup)) : undefined;
    if (key === undefined) return undefined;
    if (names) names.push(key);
    else if (!is(tokens[at + 1], '(')) value = callMethod(value, key, []);
  }
  return names ? lookup(names) : value;
}

function evaluateBinary(operator: string, left: Value, right: () => Value): Value {
  if (operator === 'as') return left;
  const other = right();
  if (operator === '&&' || operator === '||') {
    const decisive = operator === '||';
    if (left === decisive || other === decisive) return decisive;
    return left === !decisive && other === !decisive ? !decisive : undefined;
  }
  if (operator === '+' && Array.isArray(left)) return [...left, other];
  const [a, b] = [textOf(left), textOf(other)];
  if (a === undefined || b === undefined) return undefined;
  return operator === '+' ? a + b : (a === b) === (operator === '==');
}

function choose(condition: Token[], yes: Token[], no: Token[], lookup: Lookup): Value {
  const holds = evaluate(condition, lookup);
  return typeof holds === 'boolean' ? evaluate(holds ? yes : no, lookup) : undefined;
}

/** The value of a constant expression in Groovy or Kotlin; undefined for anything that needs Gradle to run. */
export function evaluate(expression: Token[], lookup: Lookup): Value {
  const tokens = expression.filter((token) => token.kind !== 'newline' && !is(token, 'new'));
  if (tokens.length > MAX_TOKENS) return undefined;
  if (tokens.length === 1 || !tokens.some((token) => isAmong(token, OPERATORS))) return evaluateChain(tokens, lookup);
  if (is(tokens[0], 'if')) {
    const otherwise = tokens.findIndex((token) => is(token, 'else'));
    return otherwise < 0
      ? undefined
      : choose(tokens.slice(1, 2), tokens.slice(2, otherwise), tokens.slice(otherwise + 1), lookup);
  }
  const question = tokens.findIndex((token) => is(token, '?'));
  const colon = tokens.findIndex((token, index) => index > question && is(token, ':'));
  if (question > 0 && colon > 0) {
    return choose(tokens.slice(0, question), tokens.slice(question + 1, colon), tokens.slice(colon + 1), lookup);
  }
  for (const operators of BINARY_OPERATORS) {
    const at = tokens.findLastIndex((token) => is(token, ...operators));
    if (at <= 0) continue;
    const right = (): Value => evaluate(tokens.slice(at + 1), lookup);
    const left = evaluate(tokens.slice(0, at), lookup);
    if (!is(tokens[at], '?:')) return evaluateBinary(tokens[at]?.text ?? '', left, right);
    return left ?? (flatten(tokens.slice(0, at)).some((token) => is(token, ...OPTIONAL_READERS)) ? right() : undefined);
  }
  if (!is(tokens[0], '!')) return evaluateChain(tokens, lookup);
  const operand = evaluate(tokens.slice(1), lookup);
  return typeof operand === 'boolean' ? !operand : undefined;
}
