import { is, splitAt, type Token } from '../../source/tokens';
import type { Build } from './build';
import { findConstant } from './build-logic';
import { PLUGIN_APPLIED, evaluate } from './evaluate';
import { catalogAlias, helperFormula } from './helpers';
import type { Statement } from './script';
import { statementsNamed } from './statement-index';
import { callMethod, textOf, textsOf, type Value } from './values';

export interface ProjectIdentity {
  /** Such as `:feature:auth`. */
  path: string;
  dir: string;
}

// Ways to reach a variable that do not change which one is meant.
const QUALIFIERS = new Set(
  'project rootProject this target it ext extra properties providers gradle settings'.split(' '),
);
const SCOPE_FUNCTIONS = ['apply', 'run', 'with'];
const MAX_DEPTH = 20;
// Helpers that each call the next one twice would otherwise take for ever.
const MAX_CALLS = 10_000;

const membersOf = (owner: Value, members: string[]): Value =>
  members.reduce((value: Value, member) => callMethod(value, member, []), owner);

/** The names of `a.b.c`; undefined for any other expression. */
function dottedName(tokens: Token[]): string[] | undefined {
  const isDotted = tokens.every((token, at) => (at % 2 === 0 ? token.kind === 'word' : is(token, '.')));
  return isDotted && tokens.length > 0 ? tokens.filter((token) => !is(token, '.')).map(({ text }) => text) : undefined;
}

function isInside(inner: Statement, outer: Statement): boolean {
  return inner.path === outer.path && outer.names.slice(0, -1).every((block, at) => inner.names[at] === block);
}

/** What the statement gives the variable, if it is one that `from` can see. */
function assignedTo(name: string, statement: Statement, from: Statement): Token[] | undefined {
  const { names, tokens, value, isAssignment } = statement;
  // `extra.apply { set("sdk", 36) }` is the same as `extra.set("sdk", 36)`.
  const owner = names.slice(0, -1).findLast((block) => !SCOPE_FUNCTIONS.includes(block));
  const isExtra = owner === 'ext' || owner === 'extra';
  if (statement.name !== name) {
    const [key, given] = isExtra ? splitAt(value, ',') : [];
    return key?.[0]?.text === name ? given : undefined;
  }
  const isDeclaration = is(tokens[0], 'def', 'val', 'var', 'final', 'const', 'private', 'String');
  const isVisible = names.length === 1 || (isDeclaration && isInside(from, statement));
  return isExtra || (isAssignment && isVisible) ? value : undefined;
}

/** The variables that one Gradle module's scripts can see. */
export class Scope {
  private readonly known = new Map<string, Value>();
  private depth = 0;
  private callsLeft = MAX_CALLS;

  /** `layers` are searched in order: the module's own statements, then the root script's. Either may still grow. */
  constructor(
    private readonly build: Build,
    private readonly project: ProjectIdentity,
    private readonly layers: Statement[][],
    private readonly isApplied: (plugin: string) => boolean | undefined,
  ) {}

  /** The value of an expression that is written in the statement `from`. */
  evaluate(tokens: Token[], from: Statement): Value {
    return evaluate(tokens, (names, args) => (args ? this.call(names, args, from) : this.lookup(names, from)));
  }

  text(statement: Statement): string | undefined {
    return textOf(this.evaluate(statement.value, statement));
  }

  /** Each argument, with lists opened. */
  texts(statement: Statement): (string | undefined)[] {
    return textsOf(splitAt(statement.value, ',').map((argument) => this.evaluate(argument, statement)));
  }

  /** False only when a condition around the statement is known to keep it from running. */
  mayRun(statement: Statement): boolean {
    return statement.guards.every(({ condition, expected }) => this.evaluate(condition, statement) !== !expected);
  }

  /** True only when every condition around the statement is known to let it run. */
  willRun(statement: Statement): boolean {
    return statement.guards.every(({ condition, expected }) => this.evaluate(condition, statement) === expected);
  }

  /**
   * Of rival statements, last first: the one that is sure to run, since a condition that cannot be read mostly guards a
   * special build. Without one, those that may run must agree.
   */
  decide(rivals: Statement[], valueOf: (statement: Statement) => Value): { value: Value; statement?: Statement } {
    const possible = rivals.filter((statement) => this.mayRun(statement));
    const certain = possible.find((statement) => this.willRun(statement));
    const [value, ...others] = (certain ? [certain] : possible).map(valueOf);
    return { value: others.every((other) => other === value) ? value : undefined, statement: certain ?? possible[0] };
  }

  /** Drops what was worked out, after a layer has grown. */
  forget(): void {
    this.known.clear();
  }

  private lookup(names: string[], from: Statement): Value {
    if (names[0] === PLUGIN_APPLIED) return this.isApplied(names[1] ?? '');
    const key = `${names.join('.')} in ${from.path} ${from.names.slice(0, -1).join()}`;
    if (this.known.has(key) || this.depth >= MAX_DEPTH) return this.known.get(key);
    // A variable that leads back to itself finds this entry, and is unknown.
    this.known.set(key, undefined);
    this.depth += 1;
    const start = names.findIndex((name) => !QUALIFIERS.has(name));
    const value = start < 0 ? undefined : this.resolve(names.slice(start), names.slice(0, start), from);
    this.depth -= 1;
    this.known.set(key, value);
    return value;
  }

  /** A helper of the build logic. In its body, a name that is no parameter may be a member of its receiver. */
  private call(names: string[], args: Value[], from: Statement): Value {
    const key = JSON.stringify([names, textsOf(args), from.path]);
    if (this.known.has(key) || this.depth >= MAX_DEPTH || this.callsLeft <= 0) return this.known.get(key);
    const formula = helperFormula(this.build, names.at(-1) ?? '');
    if (!formula) return undefined;
    const { declaration, parameters, result } = formula;
    this.callsLeft -= 1;
    this.depth += 1;
    const value = evaluate(result, (inner, innerArgs) => {
      if (innerArgs) return this.call(inner, innerArgs, declaration);
      const [first = '', ...members] = inner;
      if (parameters.includes(first)) return membersOf(args[parameters.indexOf(first)], members);
      const onReceiver = [...names.slice(0, -1), ...(first === 'this' ? members : inner)];
      return this.lookup(onReceiver, from) ?? this.lookup(inner, declaration);
    });
    this.depth -= 1;
    this.known.set(key, value);
    return value;
  }

  private resolve(names: string[], qualifiers: string[], from: Statement): Value {
    const [name = '', ...members] = names;
    const ofRoot = qualifiers.includes('rootProject');
    const layers = ofRoot ? this.layers.slice(-1) : this.layers;
    const isBare = qualifiers.length === 0;
    const variable =
      (isBare && /\.(kt|java|groovy)$/.test(from.path)
        ? this.variable(name, [this.build.script(from.path)], from)
        : undefined) ??
      this.builtIn(name, ofRoot) ??
      this.variable(name, layers, from) ??
      (ofRoot ? undefined : this.build.property(this.project.dir, name)?.value) ??
      this.build.property(this.build.root, name)?.value;
    const value = membersOf(variable, members);
    if (value !== undefined) return value;
    const catalog = members.length > 0 && /^\w+$/.test(name) ? this.build.catalog(name) : undefined;
    if (catalog) return catalog.get(members.join('.'));
    const declared =
      this.memberAssignment(names, layers) ?? (isBare ? findConstant(this.build, names, from) : undefined);
    return declared ? this.evaluate(declared.value, declared) : this.throughAlias(names, layers, from);
  }

  /** After `deps.compat = compat`, `deps.compat.bar` is `compat.bar`. A property can stand for a catalog in the same way. */
  private throughAlias(names: string[], layers: Statement[][], from: Statement): Value {
    const [name = '', ...members] = names;
    if (members.length === 0) return undefined;
    for (let length = names.length - 1; length > 0; length -= 1) {
      const [owner, rest] = [names.slice(0, length), names.slice(length)];
      const assignments =
        length > 1
          ? [this.memberAssignment(owner, layers)]
          : statementsNamed(layers, name).filter((each) => each.name === name && assignedTo(name, each, from));
      const [assignment] = assignments;
      if (!assignment) continue;
      const alias = dottedName(assignment.value);
      const value = alias ? this.lookup([...alias, ...rest], assignment) : undefined;
      return value ?? (length > 1 ? membersOf(this.evaluate(assignment.value, assignment), rest) : undefined);
    }
    const catalog = catalogAlias(this.build, name);
    return catalog && this.lookup([...catalog, ...members], from);
  }

  private builtIn(name: string, ofRoot: boolean): string | undefined {
    const { path, dir } = this.project;
    if (name === 'rootDir' || name === 'settingsDir') return this.build.root;
    if (name === 'projectDir') return ofRoot ? this.build.root : dir;
    if (name === 'name' && (ofRoot || path === ':')) {
      return this.build.settings.find(({ names }) => names.join() === 'rootProject,name')?.value[0]?.text;
    }
    if (name === 'name') return path.split(':').at(-1);
    return name === 'path' ? path : undefined;
  }

  private variable(name: string, layers: Statement[][], from: Statement): Value {
    const assigned = (statement: Statement): Token[] | undefined => assignedTo(name, statement, from);
    // `val x: String by project` has no value of its own, so the search goes on.
    const passesOn = ({ tokens, value }: Statement): boolean =>
      tokens.some((token) => is(token, 'by')) && !is(value[1], '(');
    const rivals = statementsNamed(layers, name).filter((each) => each !== from && assigned(each) && !passesOn(each));
    return this.decide(rivals, (statement) => this.evaluate(assigned(statement) ?? [], statement)).value;
  }

  /** A map filled entry by entry (`versions.appcompat = …`), or a setting read back (`defaultConfig.applicationId`). */
  private memberAssignment(names: string[], layers: Statement[][]): Statement | undefined {
    const suffix = `.${names.join('.')}`;
    if (names.length < 2) return undefined;
    return statementsNamed(layers, names.at(-1) ?? '').find(
      (statement) => !statement.block && `.${statement.names.join('.')}`.endsWith(suffix),
    );
  }
}
