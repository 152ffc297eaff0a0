// A habit that the sample lacks is taken from another screen, where it is one call that needs nothing of that screen's.
import { cached } from '../../base/cached';
import { bodyOf, type Member, type TypeDeclaration } from '../../source/declarations';
import { assignmentOf, callOf, lastName, typeNameOf, unwrap, type Call } from '../../source/expressions';
import { membersNamed } from '../../source/members';
import { descendants, field, isName, namesIn, type Node } from '../../source/syntax';
import { isOverride } from '../compare/hooks';
import { isScreen, type Role } from '../find/roles';
import { partOf } from '../find/sample';
import { looksLike } from '../vocabulary';
import { directStatements } from './exits';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { sameMembersIn } from './signatures';
import { branchesOf, isBlock, isIf, statementsOf } from './statements';

/** A statement that most of the other screens have in one hook. */
export interface Borrowed {
  statement: Node;
  /** The other screen's method that it is in. */
  hook: Member;
  /** That screen's names for its presenter, with the sample's. */
  names: Map<Node, Node>;
}

interface Habit extends Pick<Borrowed, 'statement' | 'hook'> {
  call: Call;
}

const LITERAL = /^(true|false|-?\d+)$/;
const TEARDOWN = /^on(Destroy|Detach|Stop|Pause)/;

/** The call of `if (presenter != null) presenter.stop();` */
function withoutNullCheck(statement: Node): Node {
  const condition = isIf(statement) ? field(statement, 'condition')?.text : undefined;
  const checked = /^\(?\s*(\w+)\s*!=\s*null\s*\)?$/.exec(condition ?? '')?.[1];
  const [only, another] = checked === undefined ? [] : branchesOf(statement).flatMap(directStatements);
  return only && !another && only.text.startsWith(`${checked}.`) ? only : statement;
}

/** A borrowed call goes at the end of its hook, so none will do that must come before the content is set. */
function movableStatements({ body }: Member): Node[] {
  const all = body && isBlock(body) && body.text.includes('\n') ? statementsOf(body) : [];
  return all.slice(all.findLastIndex(({ text }) => /\bsetContentView\(|^super\.onCreate\(/.test(text)) + 1);
}

function habitsLackedBy(view: TypeDeclaration, role: Role, { habits }: RuleContext): Habit[] {
  const known = new Set(namesIn(view.node));
  const found: Habit[] = [];
  for (const peer of habits.others) {
    const counterpart = partOf(peer.sample, role);
    const hooks = counterpart?.file.language === view.file.language ? counterpart.members.filter(isOverride) : [];
    for (const hook of hooks) {
      for (const statement of movableStatements(hook)) {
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

const isPlainToCall = ({ modifiers, node }: Member): boolean =>
  !modifiers.some((each) => /^(private|suspend)$/.test(each)) && !node.children.some(({ type }) => type === 'throws');

const mayBeNull = ({ type }: Member): boolean => type?.text.endsWith('?') ?? false;

class Borrower {
  constructor(
    private readonly view: TypeDeclaration,
    private readonly selection: Selection,
    private readonly context: RuleContext,
  ) {}

  borrow(habit: Habit): void {
    const { statement, hook } = habit;
    const place = this.placeFor(hook);
    const names = place && this.namesFor(habit);
    if (!place || !names) return;
    for (const { node } of sameMembersIn(this.view, hook)) this.selection.keep(node);
    cached(this.selection.borrowed, place, () => []).push({ statement, hook, names });
  }

  /** Undefined for a call that would not work in the sample. */
  private namesFor(habit: Habit): Borrowed['names'] | undefined {
    const { call } = habit;
    const values = call.args.filter(({ text }) => !LITERAL.test(text));
    if (call.receiver) return values.length === 0 ? this.endOfPresenter(habit) : undefined;
    if (!this.isCallOfBase(call) || values.length > 1) return undefined;
    return values[0] ? this.presenterGiven(unwrap(values[0]), habit) : new Map();
  }

  /** `register(presenter)`, at the end of the hook in which the sample makes its own. */
  private presenterGiven(theirs: Node, { call, hook }: Habit): Borrowed['names'] | undefined {
    const own = isName(theirs) ? this.presenterLike(theirs.text, hook.owner) : undefined;
    const isMade = sameMembersIn(this.view, hook)
      .flatMap(({ body }) => (body ? directStatements(body) : []))
      .some((statement) => lastName(assignmentOf(unwrap(statement))?.target)?.text === own?.text);
    return own && isMade && this.takesOwnPresenter(call) ? new Map([[theirs, own]]) : undefined;
  }

  /** The sample's presenter may be built on another base than those of the others. */
  private takesOwnPresenter({ name }: Call): boolean {
    const { sample, inheritance } = this.context;
    const presenter = partOf(sample, 'presenter');
    const { ancestors = [], libraries = [] } = presenter ? inheritance.hierarchyOf(presenter) : {};
    const supertypes = [...ancestors.map((each) => each.name), ...libraries];
    return inheritance
      .bases(this.view)
      .flatMap((base) => membersNamed(base, name.text))
      .flatMap(({ parameters }) => parameters)
      .some(({ type }) => supertypes.includes(typeNameOf(type)));
  }

  /** The block of the sample's hook, or its class body where it lacks one that takes nothing, and so needs no import. */
  private placeFor(hook: Member): Node | undefined {
    const [own] = sameMembersIn(this.view, hook);
    if (own) return own.body && isBlock(own.body) && own.body.text.includes('\n') ? own.body : undefined;
    return hook.parameters.length === 0 && looksLike('lifecycleMethod', hook.name) ? bodyOf(this.view.node) : undefined;
  }

  /** `showBackButton()`. The new screen has nothing to load or to inject. */
  private isCallOfBase({ name, args }: Call): boolean {
    if (looksLike('waitingState', name.text) || looksLike('injectMethod', name.text)) return false;
    const methods = this.context.inheritance.bases(this.view).flatMap((base) => membersNamed(base, name.text));
    const fits = (method: Member): boolean =>
      method.body !== undefined && method.parameters.length === args.length && isPlainToCall(method);
    return methods.some(fits);
  }

  /** `presenter.stop()`. Only as the screen ends is it sure that the presenter is there. */
  private endOfPresenter({ call, statement, hook }: Habit): Borrowed['names'] | undefined {
    const theirs = call.receiver && isName(call.receiver) ? call.receiver.text : undefined;
    const own = theirs !== undefined && TEARDOWN.test(hook.name) ? this.presenterLike(theirs, hook.owner) : undefined;
    const method = this.presentersMethod(call);
    if (!own || !method) return undefined;
    if (this.context.sample.roles.has(method.owner)) this.selection.keep(method.node);
    const uses = descendants(statement).filter((node) => isName(node) && node.text === theirs);
    return new Map(uses.map((use) => [use, own]));
  }

  /** The sample's own field, or a base's that the sample uses too. */
  private presenterLike(name: string, lender: TypeDeclaration): Node | undefined {
    const theirs = lender.members.find((member) => member.kind === 'field' && member.name === name);
    const own = this.view.members.find((member) => this.holdsPresenter(member));
    if (!theirs) return own ? undefined : this.inheritedPresenter(name);
    const isTheirPresenter = /presenter/i.test(typeNameOf(theirs.type) + name);
    if (!own || !isTheirPresenter || mayBeNull(own) !== mayBeNull(theirs)) return undefined;
    return descendants(own.node).find((node) => isName(node) && node.text === own.name);
  }

  private holdsPresenter(member: Member): boolean {
    if (member.kind !== 'field' || looksLike('wrapperType', member.type?.text)) return false;
    return this.context.resolver.roleOfVariable(member) === 'presenter';
  }

  private inheritedPresenter(name: string): Node | undefined {
    const { resolver } = this.context;
    return descendants(this.view.node)
      .filter((node) => isName(node) && node.text === name)
      .find((node) => resolver.declarationsOf(node).length === 0 && resolver.roleOf(node) === 'presenter');
  }

  /** The view sees only what the presenter's interface has. */
  private presentersMethod({ name, args }: Call): Member | undefined {
    const { sample, inheritance } = this.context;
    const presenters = [...sample.roles].flatMap(([type, role]) => (role === 'presenter' ? type : []));
    const seen = presenters.find(({ isInterface }) => isInterface) ?? presenters[0];
    const method = (seen ? [seen, ...inheritance.hierarchyOf(seen).ancestors] : [])
      .flatMap((type) => membersNamed(type, name.text))
      .find(({ kind, parameters }) => kind === 'method' && parameters.length === args.length);
    return method && isPlainToCall(method) && !method.modifiers.includes('protected') ? method : undefined;
  }
}

export function borrowHabits(selection: Selection, context: RuleContext): void {
  for (const [view, role] of context.sample.roles) {
    if (!isScreen(role)) continue;
    const borrower = new Borrower(view, selection, context);
    for (const habit of habitsLackedBy(view, role, context)) borrower.borrow(habit);
  }
}
