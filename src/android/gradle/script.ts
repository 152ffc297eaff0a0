import type { Evidence } from '../../base/evidence';
import { dialectOf, is, isAmong, splitAt, tokenize, type Token } from '../../source/tokens';

/** A condition that must hold (or fail) for a statement to run. */
export interface Guard {
  condition: Token[];
  expected: boolean;
}

/** One assignment, call or block opener, in either DSL. */
export interface Statement extends Required<Evidence> {
  /** Enclosing blocks, then its own dotted name: `android { a.b = 1 }` gives android, a, b. */
  names: string[];
  /** The last of `names`. */
  name: string;
  isAssignment: boolean;
  /** What is assigned or passed. */
  value: Token[];
  tokens: Token[];
  guards: Guard[];
  /** The trailing `{ … }`, if any. */
  block?: Token;
}

interface Context {
  path: string;
  names: string[];
  guards: Guard[];
}

const MODIFIERS = new Set(
  'def val var const final static private public protected internal override open abstract String int boolean'.split(
    ' ',
  ),
);
const DECLARATIONS = new Set(['object', 'class', 'interface', 'fun']);
const SELECTORS = ['getByName', 'named', 'create', 'register', 'maybeCreate', 'getAt'];
const CONTINUES_AFTER = new Set([',', '=', '+', '+=', '.', '?.', '?', ':', '?:', '&&', '||', 'else', 'to']);
const CONTINUES_BEFORE = new Set(['.', '?.', '?', ':', '?:', '&&', '||', 'else', '{']);

function continuesWith(statement: Token[], next: Token): boolean {
  const last = statement.at(-1);
  return (
    isAmong(last, CONTINUES_AFTER) || isAmong(next, CONTINUES_BEFORE) || (is(last, '(') && is(statement.at(-2), 'if'))
  );
}

function splitStatements(tokens: Token[]): Token[][] {
  const statements: Token[][] = [];
  let current: Token[] = [];
  let afterNewline = false;
  for (let at = 0; at < tokens.length; at += 1) {
    const token = tokens[at] as Token;
    if (token.kind === 'newline') {
      afterNewline = true;
      continue;
    }
    const isSeparator = token.kind === 'symbol' && is(token, ';', '->');
    const ends = isSeparator || (afterNewline && !continuesWith(current, token));
    if (ends && current.length > 0) {
      statements.push(current);
      current = [];
    }
    if (!isSeparator) current.push(token);
    afterNewline = false;
  }
  if (current.length > 0) statements.push(current);
  return statements;
}

function soleString(group: Token | undefined): string | undefined {
  const first = group?.children[0];
  return group?.children.length === 1 && first?.kind === 'string' ? first.text : undefined;
}

/** Reads `a.b["c"].getByName("d")` as a, b, c, d. `project(":x")` stays one name, so it can be told from a block. */
function readName(tokens: Token[], start: number): { names: string[]; next: number } {
  const names: string[] = [];
  let at = start;
  for (let token = tokens[at]; token?.kind === 'word' || token?.kind === 'string'; token = tokens[at]) {
    const selected = is(tokens[at + 1], '(') ? soleString(tokens[at + 1]) : undefined;
    const isProject =
      selected !== undefined && is(token, 'project', 'findProject') && is(tokens[at + 2], '.', '?.', '{');
    if (selected !== undefined && (isProject || SELECTORS.includes(token.text))) {
      names.push(isProject ? `project(:${selected.replace(/^:/, '')})` : selected);
      at += 2;
    } else {
      names.push(token.text);
      at += 1;
    }
    const index = is(tokens[at], '[') && tokens[at]?.start === token.end ? soleString(tokens[at]) : undefined;
    if (index !== undefined) {
      names.push(index);
      at += 1;
    }
    if (!is(tokens[at], '.', '?.')) break;
    at += 1;
  }
  return { names, next: at };
}

function readConditional(tokens: Token[], context: Context, into: Statement[]): void {
  let guards = context.guards;
  for (const branch of splitAt(tokens, 'else')) {
    const condition = is(branch[0], 'if') ? branch[1]?.children : undefined;
    const body = condition ? branch.slice(2) : branch;
    const inner = { ...context, guards: condition ? [...guards, { condition, expected: true }] : guards };
    if (is(body[0], '{')) readBlock(body[0]?.children ?? [], inner, into);
    else readPlain(body, inner, into);
    if (condition) guards = [...guards, { condition, expected: false }];
  }
}

/** A block that waits for a plugin is a condition. So is a `when` or `switch`, whose branches are not told apart. */
function guardsOf(names: string[], tokens: Token[]): Guard[] {
  const name = names.at(-1) ?? '';
  if (/^(withId|withPlugin)$/.test(name)) return [{ condition: tokens.slice(0, -1), expected: true }];
  return /^(when|switch)$/.test(name) ? [{ condition: [], expected: true }] : [];
}

function readPlain(tokens: Token[], context: Context, into: Statement[]): void {
  let start = 0;
  while (MODIFIERS.has(tokens[start]?.text ?? '') && tokens[start + 1]?.kind === 'word') start += 1;
  if (isAmong(tokens[start], DECLARATIONS) && tokens[start + 1]?.kind === 'word') start += 1;
  const { names: own, next } = readName(tokens, start);
  const subject = is(tokens[0], 'with') ? readName(tokens[1]?.children ?? [], 0).names : [];
  const block = is(tokens.at(-1), '{') ? tokens.at(-1) : undefined;
  const rest = tokens.slice(next, block ? -1 : undefined);
  const operator = is(rest[0], '=', '+=', ':', 'by') ? rest.findIndex((token) => is(token, '=', '+=', 'by')) : -1;
  const isCall = is(rest[0], '(') && !is(rest[1], '+', ',');
  const names = context.names.concat(subject, own[0] === 'it' ? own.slice(1) : own);
  into.push({
    path: context.path,
    line: tokens[0]?.line ?? 1,
    names,
    name: names.at(-1) ?? '',
    isAssignment: operator >= 0,
    value: isCall ? (rest[0]?.children ?? []) : rest.slice(operator + 1),
    tokens,
    guards: context.guards,
    block,
  });
  if (!block) return;
  const blocks = subject.length > 0 ? names.slice(0, -1) : names;
  const guards = context.guards.concat(guardsOf(own, tokens));
  readBlock(block.children, { path: context.path, names: blocks, guards }, into);
}

function readBlock(tokens: Token[], context: Context, into: Statement[]): void {
  for (const statement of splitStatements(tokens)) {
    (is(statement[0], 'if') ? readConditional : readPlain)(statement, context, into);
  }
}

/** Every statement of a build script or build-logic source, nested ones included, in source order. */
export function parseScript(source: string, path: string): Statement[] {
  const statements: Statement[] = [];
  readBlock(tokenize(source, dialectOf(path)), { path, names: [], guards: [] }, statements);
  return statements;
}

export function evidenceOf({ path, line }: Required<Evidence>): Evidence {
  return { path, line };
}
