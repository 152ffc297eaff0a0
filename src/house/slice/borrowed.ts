// A habit that the sample lacks is taken from another screen, where it is one call that needs nothing of that screen's.
import { cached } from '../../base/cached';
import { lineIndentAt } from '../../edits/siblings';
import { bodyOf, type Member, type TypeDeclaration } from '../../source/declarations';
import { callOf, unwrap, type Call } from '../../source/expressions';
import { membersNamed } from '../../source/members';
import { descendants, field, isName, namesIn, type Node } from '../../source/syntax';
import { isOverride } from '../compare/hooks';
import { isScreen, type Role } from '../find/roles';
import { partOf, type Sample } from '../find/sample';
import { looksLike } from '../vocabulary';
import { directStatements } from './exits';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { sameMembersIn } from './signatures';
import { branchesOf, isBlock, isIf, isSuperCall, statementsOf } from './statements';

/** Code of another screen, with the sample's own nodes in the place of that screen's names. */
export type Borrowed = (string | Node)[];

/** A call that most of the other screens make in one hook. */
interface Habit {
  call: Call;
  statement: Node;
  hook: Member;
}

const LITERAL = /^(true|false|this|-?\d+)$/;

/** The call of `if (presenter != null) presenter.stop();` */
function withoutNullCheck(statement: Node): Node {
  const checked = isIf(statement)
    ? /^\(?\s*(\w+)\s*!=\s*null\s*\)?$/.exec(field(statement, 'condition')?.text ?? '')
    : null;
  const [only, another] = checked ? branchesOf(statement).flatMap(directStatements) : [];
  return only && !another && only.text.startsWith(`${checked?.[1]}.`) ? only : statement;
}

function habitsLackedBy(view: TypeDeclaration, role: Role, { habits }: RuleContext): Habit[] {
  const known = new Set(namesIn(view.node));
  const found: Habit[] = [];
  for (const peer of habits.others) {
    const counterpart = partOf(peer.sample, role);
    const hooks = counterpart?.file.language === view.file.language ? counterpart.members.filter(isOverride) : [];
    for (const hook of hooks) {
      for (const statement of hook.body && isBlock(hook.body) ? statementsOf(hook.body) : []) {
        const inner = withoutNullCheck(statement);
        const call = callOf(unwrap(inner));
        if (!call || call.lambda || known.has(call.name.text) || !habits.mostOthersDo(peer, inner)) continue;
        known.add(call.name.text);
        found.push({ call, statement, hook });
      }
    }
  }
  return found;
}

const presentersOf = ({ roles }: Sample): TypeDeclaration[] =>
  [...roles].flatMap(([type, role]) => (role === 'presenter' ? type : []));

class Borrower {
  constructor(
    private readonly view: TypeDeclaration,
    private readonly selection: Selection,
    private readonly context: RuleContext,
  ) {}

  borrow(habit: Habit): void {
    const { call, statement, hook } = habit;
    // The new screen has nothing to load or to inject.
    if (looksLike('waitingState', call.name.text) || looksLike('injectMethod', call.name.text)) return;
    const code = this.hasMethodFor(habit) ? this.codeOf(habit) : undefined;
    if (!code) return;
    for (const { node } of this.ownMethodsFor(call)) this.selection.keep(node);
    const [own] = sameMembersIn(this.view, hook);
    if (own) this.addTo(own, code);
    else this.addHook(hook, statement, code);
  }

  /** The presenter's own `stop()`, which the sample has and forgets to call. */
  private ownMethodsFor({ receiver, name, args }: Call): Member[] {
    const presenters = receiver && args.length === 0 ? presentersOf(this.context.sample) : [];
    const methods = presenters.map((type) =>
      membersNamed(type, name.text).find(({ kind, parameters }) => kind === 'method' && parameters.length === 0),
    );
    const isCallable = (method: Member | undefined): method is Member =>
      !!method && !/private|protected/.test(method.modifiers.join());
    return methods.every(isCallable) ? methods : [];
  }

  /** What a base declares is the same method in both screens, and so is what ends a presenter. */
  private hasMethodFor({ call, hook }: Habit): boolean {
    const { inheritance, sample } = this.context;
    if (call.receiver && !isPresenterIn(hook.owner, call.receiver)) return false;
    if (/^on(Destroy|Detach|Stop)/.test(hook.name) && this.ownMethodsFor(call).length > 0) return true;
    const presenters = presentersOf(sample);
    // The view sees only what the presenter's interface has.
    const holder = call.receiver ? (presenters.find(({ isInterface }) => isInterface) ?? presenters[0]) : this.view;
    const methods = (holder ? inheritance.bases(holder) : []).flatMap((base) => membersNamed(base, call.name.text));
    return methods.some(
      ({ kind, parameters, modifiers, isAbstract }) =>
        kind === 'method' &&
        parameters.length === call.args.length &&
        !modifiers.includes('private') &&
        (call.receiver !== undefined || !isAbstract),
    );
  }

  /** Undefined where the call has something that only the other screen knows. */
  private codeOf({ call, statement, hook }: Habit): Borrowed | undefined {
    const checked = descendants(field(statement, 'condition')).filter((node) => isName(node) && node.text !== 'null');
    const values = [checked, call.receiver ?? [], call.args].flat().filter(({ text }) => !LITERAL.test(text));
    const code: Borrowed = [];
    let at = statement.start;
    for (const value of values) {
      const own = isPresenterIn(hook.owner, value) ? this.presenterLike(value, hook.owner) : undefined;
      if (own === undefined) return undefined;
      code.push(hook.owner.file.text.slice(at, value.start), own);
      at = value.end;
    }
    return [...code, hook.owner.file.text.slice(at, statement.end)];
  }

  /** The sample's own field, or else the base's, which all screens spell alike. */
  private presenterLike(value: Node, lender: TypeDeclaration): string | Node | undefined {
    const { resolver } = this.context;
    const theirs = lender.members.find(({ kind, name }) => kind === 'field' && name === unwrap(value).text);
    const own = this.view.members.find(
      (each) => each.kind === 'field' && resolver.roleOfVariable(each) === 'presenter',
    );
    if (!theirs) return value.text;
    const mayBeNull = (variable: Member): boolean => variable.type?.text.endsWith('?') ?? false;
    if (!own || mayBeNull(own) !== mayBeNull(theirs) || unwrap(value) !== value) return undefined;
    return descendants(own.node).find((node) => isName(node) && node.text === own.name);
  }

  private addTo({ node, body }: Member, code: Borrowed): void {
    if (!body || !isBlock(body)) return;
    this.selection.keep(node);
    cached(this.selection.borrowed, body, () => []).push(code);
  }

  /** The other screen's hook, with only its call to `super` beside the habit. One without parameters needs no import. */
  private addHook(hook: Member, statement: Node, code: Borrowed): void {
    const { body, node, name, parameters, owner } = hook;
    const classBody = bodyOf(this.view.node);
    if (!body || !classBody || parameters.length > 0 || !looksLike('lifecycleMethod', name)) return;
    const members = cached(this.selection.borrowed, classBody, () => []);
    const header = owner.file.text.slice(node.start, body.start + 1).replace(/@(?!Override)\w+(\(.*\))?\s+/g, '');
    if (members.some(([first]) => first === header)) return;
    const lineStart = (at: number): string => `\n${lineIndentAt(owner.file.text, at)}`;
    const lines = statementsOf(body)
      .filter((each) => each === statement || isSuperCall(each, name))
      .flatMap((each) => [lineStart(each.start), ...(each === statement ? code : [each.text])]);
    members.push([header, ...lines, `${lineStart(node.start)}}`]);
  }
}

function isPresenterIn(view: TypeDeclaration, value: Node): boolean {
  const expression = unwrap(value);
  const name = (callOf(expression)?.name ?? expression).text;
  const declared = membersNamed(view, name)[0];
  if (declared) return declared.kind === 'field' && /Presenter/i.test(declared.type?.text ?? name);
  return looksLike('presenterVariable', name);
}

export function borrowHabits(selection: Selection, context: RuleContext): void {
  for (const [view, role] of context.sample.roles) {
    if (!isScreen(role)) continue;
    const borrower = new Borrower(view, selection, context);
    for (const habit of habitsLackedBy(view, role, context)) borrower.borrow(habit);
  }
}
