// Makes the code behind a back arrow close the screen, with as much of the sample's own way as can stay.
import { callOf } from '../../source/expressions';
import { resourcesIn } from '../../source/resources';
import { descendants, enclosing, namedChildren, namesIn, type Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';
import { Exits, directStatements } from './exits';
import type { HabitKeeper } from './keep-habits';
import type { Portability } from './portability';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { isBlock, isCase, isDeferred, isIf, isJump, isLocal, isReturn, statementsAround } from './statements';
import { isScreen } from '../find/roles';
import { variableOf } from '../../source/declarations';

const DEFAULT_CASE = /^(default|else)\b/;

const leavesBranch = (node: Node): boolean => isJump(node) || /^(break|yield)_statement$/.test(node.type);

/** A Kotlin branch may end in its value. */
const endsBranch = (statement: Node): boolean => leavesBranch(statement) || /^(true|false)$/.test(statement.text);

/** A case of a `when` or a `switch` whose value is used, or what follows the `=` of a method that has a type. */
function isValueUsed(code: Node): boolean {
  if (!isCase(code))
    return (
      code.parent?.type === 'function_body' && !isBlock(code) && /\): |NavigateUp/.test(code.parent.parent?.text ?? '')
    );
  const choice = enclosing(code).find(({ type }) => /^(when|switch)_expression$/.test(type));
  return !/^(block|expression_statement)$/.test(choice?.parent?.type ?? '');
}

/** Whether the branch still ends as it did, once all but its last words are gone. */
function canEndWithout(code: Node, gone: Node[], ending: Node[]): boolean {
  const locals = gone.filter(isLocal).flatMap((local) => variableOf(local).names);
  if (ending.flatMap(namesIn).some((name) => locals.includes(name))) return false;
  const leavesInside = gone.some((statement) => descendants(statement, isDeferred).some(leavesBranch));
  return ending.length > 0 || !(leavesInside || isValueUsed(code));
}

/** The statements of a block, of a lambda, or of a case after its label. */
function statementsIn(code: Node): Node[] {
  if (!isCase(code)) return directStatements(code);
  const body = code.type === 'when_entry' ? namedChildren(code).slice(-1) : namedChildren(code).slice(1);
  return body.flatMap((each) => (isBlock(each) ? directStatements(each) : each));
}

export class Closing {
  private readonly exits: Exits;

  constructor(
    private readonly selection: Selection,
    private readonly context: RuleContext,
    private readonly portability: Portability,
    private readonly habits: HabitKeeper,
  ) {
    this.exits = new Exits(context, portability);
  }

  closes(code: Node): boolean {
    return this.exits.among(directStatements(code)).length > 0;
  }

  /** `code` is a case, the block of an `if`, or a handler's whole body. False where it cannot be made to close. */
  keepIn(code: Node): boolean {
    if (this.worksAnywhere(code)) return this.keepWhole(code);
    return this.keepExitAlone(code) || this.replace(code);
  }

  /** Android's own way out takes the place of the sample's, which leads to a screen of its own or to emptied code. */
  replace(code: Node): boolean {
    const { selection, portability } = this;
    const statements = statementsIn(code);
    const [first, ...others] = statements.filter((each) => !endsBranch(each));
    const jumps = statements.filter(endsBranch);
    if (!first || selection.replacements.has(first) || !this.isSurelyBack(code)) return false;
    if (!canEndWithout(code, [first, ...others], jumps)) return false;
    if (this.isWorkingHabit(first) || !jumps.every((jump) => portability.isPortable(jump))) return false;
    if (isCase(code) && !this.keepCase(code, (each) => each === code)) return false;
    // The body of Java's `v -> leave()` is no statement, and takes no semicolon.
    const end = this.isJava(first) && /[;}]$/.test(first.text) ? ';' : '';
    selection.replacements.set(first, this.plainExitAt(first) + end);
    for (const statement of others) selection.discard(statement);
    for (const statement of [first, ...jumps]) selection.keep(statement);
    return true;
  }

  private isJava(node: Node): boolean {
    return this.context.resolver.ownerOf(node)?.file.language === 'java';
  }

  private plainExitAt(node: Node): string {
    const { resolver, sample } = this.context;
    const owner = resolver.ownerOf(node);
    if (owner && sample.roles.get(owner) === 'activity') return 'finish()';
    return this.isJava(node) ? 'getActivity().onBackPressed()' : 'activity?.onBackPressed()';
  }

  /** The same corner of the bar may open a drawer. */
  private isSurelyBack(code: Node): boolean {
    const { habits, resolver, sample } = this.context;
    const owner = resolver.ownerOf(code);
    const hasDrawer =
      habits.own.shown.visible.some(({ name }) => looksLike('hubView', name)) || /drawer/i.test(code.text);
    return habits.manyTake('back') && !hasDrawer && isScreen(owner && sample.roles.get(owner));
  }

  private isWorkingHabit(statement: Node): boolean {
    const { resolver, inheritance } = this.context;
    const isKept = [statement, ...statementsAround(statement, this.selection.statements).slice(0, 1)].some(
      (each) => this.selection.has(each) && !isIf(each),
    );
    const own = descendants(statement)
      .flatMap((node) => callOf(node) ?? [])
      .flatMap((call) => resolver.bodiesBehind(call))
      .filter((target) => inheritance.originOf(target) === 'own');
    return isKept && (own.length === 0 || own.some((target) => this.habits.keepStatements(target)));
  }

  keepExit(code: Node): boolean {
    const plain = this.exits.among(directStatements(code));
    const exit = plain.length > 0 ? plain : this.liftedExit(code);
    for (const statement of exit) this.selection.keep(statement);
    return exit.length > 0;
  }

  /** The `finish()` of `if (hasChanges) ask(); else finish();` */
  private liftedExit(code: Node): Node[] {
    const { selection } = this;
    const [only, ...others] = directStatements(code);
    if (!only || others.length > 0 || !isIf(only)) return [];
    const exit = this.exits.among(descendants(only).filter((node) => selection.statements.has(node)));
    return exit[0] && (selection.has(exit[0]) || selection.lifts.lift(exit[0])) ? exit : [];
  }

  /** The statements that close the screen and give the result, where the others are the sample's own. */
  private keepExitAlone(code: Node): boolean {
    if (isCase(code) || !this.keepExit(code)) return false;
    for (const jump of directStatements(code).filter(isReturn))
      if (this.portability.isPortable(jump)) this.selection.keep(jump);
    return true;
  }

  private keepWhole(code: Node): boolean {
    return isCase(code) ? this.keepCase(code) : this.keepStatements(code);
  }

  /** A method of the sample's own would be emptied, and the arrow would still do nothing. */
  private worksAnywhere(code: Node): boolean {
    const { resolver, inheritance } = this.context;
    const calls = descendants(code).flatMap((node) => callOf(node) ?? []);
    const targets = calls.flatMap((call) => resolver.targetsOf(call));
    // Such as a stream of taps, which only the sample's presenter reads.
    const tellsOwnField = calls.some(({ receiver }) =>
      (receiver ? resolver.declarationsOf(receiver) : []).some(
        ({ node, value }) => value && resolver.members.has(node) && !resolver.roleOf(receiver),
      ),
    );
    const testsScreen = descendants(code).some(({ type }) => /^(instanceof|is)_expression$/.test(type));
    // Such as a question whether to throw the sample's input away.
    const saysSomething = resourcesIn(descendants(code), 'string').length > 0;
    const leadsOn = calls.some(({ name }) => name.text === 'navigate');
    return (
      !leadsOn &&
      !testsScreen &&
      !tellsOwnField &&
      !saysSomething &&
      this.portability.isPortable(code) &&
      targets.every((target) => inheritance.originOf(target) !== 'own')
    );
  }

  /** It stays with the default case, and the others go. */
  private keepCase(wanted: Node, isSettled: (code: Node) => boolean = () => false): boolean {
    const { selection } = this;
    const cases = wanted.parent?.children.filter(isCase) ?? [];
    const staying = cases.filter((each) => each === wanted || DEFAULT_CASE.test(each.text));
    const [statement] = statementsAround(wanted, selection.statements);
    if (!statement || selection.has(statement) || !staying.every((each) => isSettled(each) || this.worksAnywhere(each)))
      return false;
    selection.keep(statement);
    for (const each of cases) if (!staying.includes(each)) selection.leaveOut(each);
    return true;
  }

  private keepStatements(code: Node): boolean {
    const statements = descendants(code).filter((node) => this.selection.statements.has(node));
    for (const statement of statements) this.selection.keep(statement);
    return statements.length > 0;
  }
}
