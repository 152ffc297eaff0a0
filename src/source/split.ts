// Where one statement, member or list item ends and the next begins.
import { is, isAmong, type Token } from './tokens';

const KOTLIN_CONTINUES_AFTER = new Set([
  ',',
  '=',
  '+',
  '-',
  '+=',
  '.',
  '?.',
  ':',
  '?:',
  '&&',
  '||',
  '->',
  'else',
  'to',
  'as',
  'by',
  'bind',
]);
const KOTLIN_CONTINUES_BEFORE = new Set([
  '.',
  '?.',
  ':',
  '?:',
  '&&',
  '||',
  '=',
  '{',
  'catch',
  'finally',
  'as',
  'by',
  'where',
  'constructor',
]);
const JAVA_CONTINUES_AFTER_BRACES = new Set([';', ',', '.', 'else', 'catch', 'finally']);
const IN_TYPE_ARGUMENTS = new Set(['<', '>', ',', '.', '?', '*', ':', '&', '@', '[', '(', '->']);

const withoutBreaks = (tokens: Token[]): Token[] => tokens.filter(({ kind }) => kind !== 'newline');

/** The index of the `>` that closes type arguments at `at`; undefined when the `<` there compares. */
export function endOfTypeArguments(tokens: Token[], at: number): number | undefined {
  if (!is(tokens[at], '<')) return undefined;
  let depth = 0;
  for (let each = at; tokens[each]?.kind === 'word' || isAmong(tokens[each], IN_TYPE_ARGUMENTS); each += 1) {
    if (is(tokens[each], '<')) depth += 1;
    if (is(tokens[each], '>') && --depth === 0) return each;
  }
  return undefined;
}

/** The index after the annotation at `at`, such as `@Inject`, `@get:Named("a")` or `@dagger.Module(…)`. */
export function endOfAnnotation(tokens: Token[], at: number): number {
  let end = at + 2;
  while (is(tokens[end], '.', ':') && tokens[end]?.start === tokens[end - 1]?.end) end += 2;
  return is(tokens[end], '(') ? end + 1 : end;
}

export function splitList(children: Token[]): Token[][] {
  const tokens = withoutBreaks(children);
  const items: Token[][] = [[]];
  let typeArgumentsEnd = -1;
  for (const [at, token] of tokens.entries()) {
    if (at > typeArgumentsEnd) typeArgumentsEnd = endOfTypeArguments(tokens, at) ?? -1;
    if (is(token, ',') && at > typeArgumentsEnd) items.push([]);
    else items.at(-1)?.push(token);
  }
  return items.filter(({ length }) => length > 0);
}

function isOnlyAnnotations(tokens: Token[]): boolean {
  let at = 0;
  while (is(tokens[at], '@') && !is(tokens[at + 1], 'file')) at = endOfAnnotation(tokens, at);
  return at >= tokens.length;
}

/** `get() = …` under a property. */
function isAccessor(statement: Token[], next: Token, afterNext: Token | undefined): boolean {
  const isAccessorHead =
    is(next, 'get', 'set') || (is(next, 'private', 'protected', 'internal') && is(afterNext, 'set'));
  return isAccessorHead && statement.some((token) => is(token, 'val', 'var')) && !is(statement.at(-1), '{');
}

function continuesKotlin(statement: Token[], next: Token, afterNext: Token | undefined): boolean {
  const last = statement.at(-1);
  if (is(next, 'else')) return !is(afterNext, '->');
  if (is(next, 'constructor')) return statement.some((token) => is(token, 'class')) && !is(last, '{');
  return (
    isAmong(last, KOTLIN_CONTINUES_AFTER) ||
    isAmong(next, KOTLIN_CONTINUES_BEFORE) ||
    (is(last, '(') && is(statement.at(-2), 'if', 'for', 'while')) ||
    isOnlyAnnotations(statement) ||
    isAccessor(statement, next, afterNext)
  );
}

/** `{ (view: LoginView) -> … }`: a lambda's parameters are no statement. */
function withoutLambdaParameters(children: Token[]): Token[] {
  if (!children.some(({ text }) => text === '->')) return children;
  const end = children.findIndex(
    (token) => token.kind !== 'newline' && !(token.kind === 'word' || is(token, ',', ':', '.', '?', '<', '>', '(')),
  );
  const isDeclaration = children.slice(0, end).some((token) => is(token, 'val', 'var', 'fun', 'typealias'));
  return is(children[end], '->') && !isDeclaration ? children.slice(end + 1) : children;
}

function splitKotlin(children: Token[]): Token[][] {
  const tokens = withoutBreaks(children);
  const statements: Token[][] = [[]];
  let following = 0;
  children.forEach((token, at) => {
    if (token.kind === 'newline') return;
    following += 1;
    const statement = statements.at(-1) ?? [];
    const startsLine = at > 0 && children[at - 1]?.kind === 'newline';
    if (is(token, ';')) statements.push([]);
    else if (startsLine && !continuesKotlin(statement, token, tokens[following])) statements.push([token]);
    else statement.push(token);
  });
  return statements;
}

const isLabel = (token: Token | undefined, next: Token | undefined): boolean =>
  is(token, 'case') || (is(token, 'default') && is(next, ':', '->'));

/** A branch of a `switch` runs to the next label. Labels in a row are one branch. */
function splitJava(children: Token[]): Token[][] {
  const tokens = withoutBreaks(children);
  const isSwitch = isLabel(tokens[0], tokens[1]);
  const statements: Token[][] = [[]];
  for (const [at, token] of tokens.entries()) {
    const next = tokens[at + 1];
    statements.at(-1)?.push(token);
    const endsStatement = is(token, ';')
      ? !is(next, 'else')
      : is(token, '{') && !isAmong(next, JAVA_CONTINUES_AFTER_BRACES);
    if (isSwitch ? isLabel(next, tokens[at + 2]) && !is(token, ':') : endsStatement) statements.push([]);
  }
  return statements;
}

export function splitBlock(children: Token[], isKotlin: boolean, isWhen = false): Token[][] {
  const parts = isKotlin ? splitKotlin(isWhen ? children : withoutLambdaParameters(children)) : splitJava(children);
  return parts.filter(({ length }) => length > 0);
}
