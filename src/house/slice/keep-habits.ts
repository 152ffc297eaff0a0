// Keeps what most screens of the group do, where it works without the sample's features.
import type { Member } from '../../source/declarations';
import { assignmentOf, callNamedBy, callOf, isThis, lastName, unwrap } from '../../source/expressions';
import { descendants, isName, type Node } from '../../source/syntax';
import { isText } from '../compare/fingerprint';
import { helpersCalledBy, isOverride } from '../compare/hooks';
import { isDaggerRole, isScreen } from '../find/roles';
import { looksLike } from '../vocabulary';
import { isProjectClass } from './belongings';
import { localSetUpBy, startsWaiting, usersOfLocal } from './half-habits';
import { isEvent } from './inheritance';
import type { Portability } from './portability';
import { containsName, givesValue, isConstant, resultOf } from './return-values';
import { servesFeature } from './rules/features';
import { isNeutral } from './rules/set-up';
import { ownerRoleOf, type RuleContext } from './rules/rule';
import { isWiring } from './rules/wiring';
import type { Selection } from './selection';
import { isDeferred, isJump, isLocal, isSuperCall, partsOf, statementsAround, subjectOf } from './statements';
import { isUsualBarStep } from './top-bar';
import { setsUsualProperty } from './base-state';
import { answersView } from './bound-clicks';

const passesThis = (node: Node | undefined): boolean =>
  descendants(node).some((each) => callOf(each)?.args.some(isThis));

/** `super.attachBaseContext(Fonts.wrap(base))` does more than pass the call on. */
const wrapsArgument = (superCall: Node): boolean =>
  callOf(unwrap(superCall))?.args.some((argument) => callOf(unwrap(argument))) ?? false;

export class HabitKeeper {
  /** Whether each member that was looked at has a habit in it. */
  private readonly visited = new Map<Member, boolean>();

  constructor(
    private readonly selection: Selection,
    private readonly context: RuleContext,
    private readonly portability: Portability,
  ) {}

  /** For a member that may stay for the sake of a habit. A Dagger module only serves what others need. */
  seed(member: Member): void {
    const { inheritance, habits } = this.context;
    if (isDaggerRole(ownerRoleOf(member, this.context))) return;
    if (member.kind === 'field') return this.keepField(member);
    if (member.isStatic) return;
    if (member.kind === 'constructor') this.keepDependencies(member);
    const isOwn = member.kind === 'method' && inheritance.originOf(member) === 'own';
    if (isOwn && !(habits.clearlyMostHave(member.node) && this.isSharedWhole(member))) return;
    // Its caller is out of sight, and passes them all.
    if (this.keepStatements(member) && isOwn) for (const { node } of member.parameters) this.selection.keep(node);
  }

  /** Whether any of the member's statements is a habit, those of its helpers included. */
  keepStatements(member: Member): boolean {
    const known = this.visited.get(member);
    if (known !== undefined) return known;
    this.visited.set(member, false);
    const kept = this.selection
      .statementsOf(member)
      .filter((statement) => this.hasUsualConditions(statement, member) && !startsWaiting(statement, member))
      .filter((statement) => {
        const helpers = helpersCalledBy(statement, member.owner);
        return helpers.length > 0 ? helpers.some((each) => this.keepStatements(each)) : this.stays(statement, member);
      });
    // A helper that would do nothing but log has no reason to stay.
    const isHelper = member.modifiers.includes('private');
    const stays = kept.some((statement) => !isHelper || !looksLike('logCall', statement.text));
    for (const statement of stays ? kept : []) this.selection.keep(statement);
    this.visited.set(member, stays);
    return stays;
  }

  /** Whether the other screens have the statement too, and it needs nothing of the sample's. */
  isHabit(statement: Node, member: Member): boolean {
    const { habits } = this.context;
    // Lifecycle calls come in pairs, so a lower bar for one hook could keep half of a pair.
    const hasOwnVote =
      !looksLike('lifecycleMethod', member.name) && !this.isSwitch(member) && !this.isExtraHook(member);
    const isUsual =
      habits.mostDo(statement) ||
      habits.mostCallAlike(statement) ||
      (hasOwnVote && habits.mostDoInHook(statement)) ||
      isUsualBarStep(statement, member, this.context) ||
      setsUsualProperty(statement, this.context) ||
      this.isKnownAnswer(statement, member);
    return isUsual && this.isPortable(statement);
  }

  isPortable(statement: Node): boolean {
    return this.portability.isPortable(statement, (node) => this.selection.statements.has(node));
  }

  /**
   * A method of the view's contract, or one that an annotation calls, where each screen has the same: `showMessage(text)`.
   * One that takes the app's data, or has half of a feature in it, is not.
   */
  private isSharedWhole(method: Member): boolean {
    const { context, selection } = this;
    const isInContract = isScreen(ownerRoleOf(method, context)) && context.inheritance.counterparts(method).length > 0;
    const isAnnotated = method.modifiers.some((each) => /^@(?!Override|Suppress|Subscribe)/.test(each));
    // `android:onClick` in the layout names it.
    const isClickHandler =
      method.parameters.map(({ type }) => type?.text).join() === 'View' &&
      context.resolver.callsTo(method).length === 0;
    const isBound = context.sample.views.some((root) => answersView(method, root));
    const types = [method, ...method.parameters].flatMap(({ type }) => descendants(type));
    if (isInContract && types.some((name) => isProjectClass(name, context))) return false;
    const isWhole = selection
      .statementsOf(method)
      .every((statement) => this.isHabit(statement, method) && !this.isHalfOfFeature(statement, method));
    const hasOutsideCaller = isInContract || isAnnotated || isClickHandler || isBound;
    return hasOutsideCaller && isWhole && this.portability.hasPortableSignature(method);
  }

  /** A Back handler that calls an emptied method would swallow the key, and `onError = ::show` the error. */
  private leadsNowhere(statement: Node, member: Member): boolean {
    const { resolver, inheritance } = this.context;
    const call = callOf(unwrap(statement));
    const isHandler = inheritance.originOf(member) === 'optional' && isEvent(member);
    const referred = descendants(statement)
      .filter((node) => isName(node) && !callNamedBy(node))
      .flatMap((name) => resolver.declarationsOf(name))
      .flatMap(({ node }) => resolver.members.get(node) ?? []);
    const inBackCallback =
      call?.name.text === 'addCallback' ? descendants(call.lambda).flatMap((node) => callOf(node) ?? []) : [];
    const handling = [...(call && isHandler ? [call] : []), ...inBackCallback];
    const targets = [...referred, ...handling.flatMap((each) => resolver.targetsOf(each))].filter(
      (target) => target.kind === 'method' && target.body && inheritance.originOf(target) === 'own',
    );
    return targets.length > 0 && !targets.some((target) => this.keepStatements(target) || this.keepOneLiner(target));
  }

  /** Screens may leave by `router.exit()` or by `flow.exit()`. Either will do, if the sample is not alone in its way. */
  private keepOneLiner(method: Member): boolean {
    const [only, ...others] = this.selection.statementsOf(method);
    if (!only || others.length > 0 || !this.context.habits.someHave(only) || !this.isPortable(only)) return false;
    this.selection.keep(only);
    return true;
  }

  /** An override that the base works without is an extra, unless it is how the screen is left. */
  private isExtraHook(member: Member): boolean {
    const leaves =
      looksLike('backHandler', member.name) || /^on(OptionsItemSelected|\w*NavigateUp|KeyDown)$/.test(member.name);
    return (
      !leaves && this.context.inheritance.originOf(member) === 'optional' && !this.context.habits.mostHave(member.node)
    );
  }

  /** `usesEventBus() = true`: the screens that lack it have chosen the other value. */
  private isSwitch(member: Member): boolean {
    const { value } = resultOf(member);
    return value !== undefined && isConstant(value) && this.selection.statementsOf(member).length === 1;
  }

  /** A statement that only serves others, such as a local or a `return`, stays when they do. */
  private stays(statement: Node, member: Member): boolean {
    const { selection, context } = this;
    const all = selection.statementsOf(member);
    if (isSuperCall(statement, member.name)) return wrapsArgument(statement) && this.isHabit(statement, member);
    const isResult = givesValue(member, context) && statement === resultOf(member).node;
    if (isResult) return all.length === 1 && this.isHabit(statement, member);
    const hasStatements = all.some((each) => statementsAround(each, selection.statements).includes(statement));
    if (hasStatements || isJump(statement) || isLocal(statement)) return false;
    const targets = partsOf(statement, selection.statements).flatMap(
      (node) => lastName(assignmentOf(node)?.target) ?? [],
    );
    const fillsOwnVariable = targets.some((target) => context.resolver.declarationsOf(target).length > 0);
    if (fillsOwnVariable && !passesThis(statement)) return false;
    if (!this.isHabit(statement, member) || this.isHalfOfFeature(statement, member)) return false;
    return !this.leadsNowhere(statement, member);
  }

  private isHalfOfFeature(statement: Node, member: Member): boolean {
    return (
      servesFeature(statement, member, this.portability, this.context) || this.setsUpUnusedLocal(statement, member)
    );
  }

  /** `bar.setSubtitle(null)` beside `bar.setTitle(text)`: few screens may have a bar, but those that do all say both. */
  accompaniesKeptCode(statement: Node, member: Member): boolean {
    const { selection, context } = this;
    const subject = subjectOf(statement);
    if (!subject || context.resolver.roleOf(subject) || descendants(statement).some(isDeferred)) return false;
    const isPartner = (other: Node): boolean =>
      selection.has(other) && subjectOf(other)?.text === subject.text && context.habits.goTogether(statement, other);
    if (!selection.statementsOf(member).some(isPartner)) return false;
    const hasText = descendants(statement).some(isText);
    return !hasText && this.isPortable(statement) && !this.isHalfOfFeature(statement, member);
  }

  /** A base's `showError(text)` must be answered somehow. The sample's answer will do, if it is not alone with it. */
  private isKnownAnswer(statement: Node, member: Member): boolean {
    const { inheritance, habits, resolver } = this.context;
    const isAskedOfView =
      isScreen(ownerRoleOf(member, this.context)) && inheritance.inherited(member)?.owner.isInterface;
    if (!isAskedOfView || inheritance.originOf(member) !== 'required' || givesValue(member, this.context)) return false;
    const usesField = (name: Node): boolean =>
      resolver.declarationsOf(name).some(({ node }) => resolver.members.get(node)?.kind === 'field');
    if (descendants(statement).filter(isName).some(usesField)) return false;
    return this.selection.statementsOf(member).length === 1 && habits.someHave(statement);
  }

  /** Every screen may set up a layout manager, and each hand it to a list of its own. */
  private setsUpUnusedLocal(statement: Node, member: Member): boolean {
    const { selection, context } = this;
    const local = localSetUpBy(statement, context);
    const mayStay = (user: Node): boolean =>
      isJump(user) ||
      isLocal(user) ||
      isWiring(partsOf(user, selection.statements), member, context) ||
      (this.isHabit(user, member) && !this.isHalfOfFeature(user, member));
    return local !== undefined && !usersOfLocal(local, selection.statementsOf(member), context).some(mayStay);
  }

  /** Whether each `if` or `let` around the statement is one that any screen could have. */
  hasUsualConditions(statement: Node, member: Member): boolean {
    const { statements } = this.selection;
    const ownWords = new Set(descendants(statement).map(({ text }) => text));
    return statementsAround(statement, statements).every((outer) => {
      const condition = partsOf(outer, statements);
      // `if (bar != null) bar.show()` is `bar?.show()`.
      const isNullCheck = condition.filter(isName).every(({ text }) => ownWords.has(text) || text === 'null');
      const isScope = callOf(unwrap(outer))?.lambda !== undefined || isLocal(outer) || isJump(outer);
      const isUsual = isScope || isNullCheck || isNeutral(condition, member, this.context);
      return isUsual ? this.isPortable(outer) : this.isHabit(outer, member);
    });
  }

  /** A field that does something by being there. One that only holds a value stays when it is used. */
  private keepField(field: Member): void {
    const { habits, inheritance, sample } = this.context;
    const { node, value, modifiers, isStatic } = field;
    const isUsual = isOverride(field) ? habits.mostHave(node) : habits.clearlyMostHave(node);
    if (!isUsual || field.isAbstract) return;
    const overridesBase = isOverride(field) && inheritance.originOf(field) !== 'own';
    const namesScreen = isStatic && !modifiers.includes('private') && value && containsName(value, sample.name);
    const isNeeded = overridesBase || namesScreen || modifiers.includes('@Inject') || (!isStatic && passesThis(value));
    if (isNeeded && this.portability.isPortableDeclaration(field)) this.selection.keep(node);
  }

  /** The collaborators that every presenter is given. A number or a text is the sample's own input. */
  private keepDependencies(constructor: Member): void {
    const { selection, context, portability } = this;
    for (const parameter of constructor.parameters) {
      if (!context.habits.clearlyMostHave(parameter.node) || looksLike('plainValueType', parameter.type?.text))
        continue;
      if (!portability.isPortableDeclaration(parameter)) continue;
      const stores = (statement: Node): boolean =>
        parameter.names.includes(assignmentOf(unwrap(statement))?.value.text ?? '');
      const stored = selection.statementsOf(constructor).filter(stores);
      // A plain parameter that nothing stores would only be unused.
      if (context.resolver.members.has(parameter.node)) selection.keep(parameter.node);
      for (const statement of stored) selection.keep(statement);
    }
  }
}
