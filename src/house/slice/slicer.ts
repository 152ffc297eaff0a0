import type { Member, TypeDeclaration } from '../../source/declarations';
import { callNamedBy, callOf, lastName, unwrap, type Call } from '../../source/expressions';
import { membersNamed } from '../../source/members';
import { isName, type Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';
import { readsArguments } from './belongings';
import { argumentLinks, injectionCalls, partsOfLink } from './chains';
import { DataFlow } from './data-flow';
import { dropUnreadLocals } from './dead-code';
import { keepSubscriber } from './event-bus';
import { keepGuards } from './guards';
import { isEvent } from './inheritance';
import { keepInjectionArguments } from './injection-arguments';
import { HabitKeeper } from './keep-habits';
import { fillOwnValues } from './own-values';
import { Portability } from './portability';
import { keepAssistedParameters, keepInjectable, keepProviders } from './providers';
import { pruneRedundantMethods } from './prune';
import { chooseResult, dropUnreachableResult } from './results';
import { borrowedTitle, givesValue, resultOf, stubText } from './return-values';
import { isScreenFactory } from './rules/members';
import type { RuleContext } from './rules/rule';
import { isSeed, plainestFactory, runsDuringSetUp } from './rules/seeds';
import { isNeutral, isSetUpCall } from './rules/set-up';
import { isWiring } from './rules/wiring';
import { Selection, suppressionsOf } from './selection';
import { hidesSharedView, keepEndOfWaiting } from './hiding';
import { partsOf, statementsAround } from './statements';
import { TitleKeeper } from './title';
import { completeBar, keepBarRelay, makesRoomForTitle } from './top-bar';
import { WayBack } from './way-back';
import { borrowHabits } from './borrowed';
import { countsOnArguments, keepHandovers, readsUsualArgument } from './base-state';
import { startsWaiting } from './half-habits';

/**
 * Chooses what stays of the sample. It starts from what the bases require, what ties the parts together and what most
 * screens do, then adds whatever those depend on until nothing is missing.
 */
class Slicer {
  readonly selection: Selection;
  private readonly members: Member[];
  private readonly habits: HabitKeeper;
  private readonly flow: DataFlow;
  private readonly wayBack: WayBack;
  /** The methods that run as the screen is set up or torn down, and whether they always do. */
  private readonly running = new Map<Member, boolean>();
  private readonly completed = new Set<Member>();
  /** The methods with a statement that the screen cannot run without. */
  private readonly wired = new Set<Member>();
  /** The methods that kept code calls. */
  private readonly called = new Set<Member>();

  constructor(private readonly context: RuleContext) {
    const selection = new Selection(context);
    const types = [...context.sample.roles.keys()];
    this.selection = selection;
    this.members = types.flatMap(({ members }) => members);
    const portability = new Portability(context);
    const injections = this.members.flatMap(injectionCalls);
    this.habits = new HabitKeeper(selection, context, portability);
    this.wayBack = new WayBack(selection, context, portability, this.habits);
    this.flow = new DataFlow(selection, context);
    for (const member of this.members) this.seed(member);
    for (const factory of types.flatMap((type) => plainestFactory(type, context) ?? [])) selection.keep(factory.node);
    borrowHabits(selection, context);
    const title = new TitleKeeper(selection, context, portability, this.habits);
    for (let size = -1; size < this.progress;) {
      size = this.progress;
      for (const [member, alwaysRuns] of this.running) this.scan(member, alwaysRuns);
      title.keepOneIn([...this.running].flatMap(([member, alwaysRuns]) => (alwaysRuns ? member : [])));
      for (const member of this.members) this.wayBack.keepIn(member);
      for (const member of this.members) if (selection.has(member.node)) this.complete(member);
      for (const node of selection.liveNodes()) this.follow(node);
      for (const type of types) keepSubscriber(type, selection, context);
      for (const type of types) completeBar(type, selection);
      for (const type of types) keepHandovers(type, selection, context);
      keepInjectable(selection, portability, context);
      keepProviders(selection, context);
      keepInjectionArguments(injections, selection, portability, context);
      keepAssistedParameters(selection, context);
    }
    for (const member of this.members) dropUnreachableResult(member, selection);
    title.fillBlank();
    pruneRedundantMethods(selection, context);
    dropUnreadLocals(selection);
    fillOwnValues(selection, context);
  }

  private get progress(): number {
    return this.selection.size + this.flow.size + this.wired.size + this.running.size;
  }

  /** Keeps the member if it is needed for its own sake, and notes whether it runs during set-up. */
  private seed(member: Member): void {
    if (isSeed(member, this.context)) this.selection.keep(member.node);
    if (runsDuringSetUp(member, this.context)) this.running.set(member, true);
    this.habits.seed(member);
  }

  private scan(member: Member, alwaysRuns: boolean): void {
    const { selection, context } = this;
    const result = givesValue(member, context) ? resultOf(member).node : undefined;
    for (const statement of selection.statementsOf(member)) {
      if (statement === result) continue;
      const parts = selection.lifts.inPlaceOf(statement) ? [] : partsOf(statement, selection.statements);
      const isAlways = alwaysRuns && this.hasOnlyNeutralConditions(statement, member);
      const helpers = this.helpersCalledBy(statement, member);
      for (const helper of helpers) this.running.set(helper, isAlways || (this.running.get(helper) ?? false));
      // A call under a feature's condition brings the feature along, so it stays only as the one way to some wiring.
      const reachesKeptCode = (helper: Member): boolean =>
        isAlways && !startsWaiting(statement, member)
          ? selection.statementsOf(helper).some((each) => selection.has(each))
          : this.wired.has(helper) && !this.called.has(helper);
      const isWired =
        isWiring(parts, member, context) ||
        parts.some((node) => this.flow.isNeeded(node, member)) ||
        helpers.some((helper) => this.wired.has(helper) && reachesKeptCode(helper));
      if (isWired) this.wired.add(member);
      if (isWired || helpers.some(reachesKeptCode) || (isAlways && isSetUpCall(statement, member, context)))
        selection.keep(statement);
      keepBarRelay(statement, selection, this.habits, context);
      if (isAlways && !selection.has(statement) && this.completesSetUp(statement, member)) selection.keep(statement);
      if (
        (alwaysRuns || selection.has(member.node)) &&
        this.wayBack.listensToArrow(statement) &&
        this.habits.hasUsualConditions(statement, member)
      )
        this.wayBack.keepListener(statement);
    }
  }

  private completesSetUp(statement: Node, member: Member): boolean {
    const { selection, context, habits } = this;
    if (hidesSharedView(statement, selection, context) || makesRoomForTitle(statement, context))
      return habits.isPortable(statement);
    return habits.accompaniesKeptCode(statement, member);
  }

  private hasOnlyNeutralConditions(statement: Node, member: Member): boolean {
    const { statements } = this.selection;
    const isUsual = (outer: Node): boolean => isNeutral(partsOf(outer, statements), member, this.context);
    return statementsAround(statement, statements).every(isUsual);
  }

  private helpersCalledBy(statement: Node, { owner }: Member): Member[] {
    const { resolver, inheritance } = this.context;
    const call = callOf(unwrap(statement));
    if (!call) return [];
    return resolver
      .targetsOf(call)
      .filter((target) => target.owner === owner && target.kind === 'method')
      .filter((target) => inheritance.originOf(target) === 'own');
  }

  /** Gives a member that stays all that it needs to be whole. */
  private complete(member: Member): void {
    const { selection, context, habits } = this;
    const { inheritance } = context;
    this.keepMandatoryStatements(member);
    this.keepParameters(member);
    keepGuards(member, selection, habits, context);
    keepEndOfWaiting(member, selection, habits, context);
    if (this.completed.has(member)) return;
    this.completed.add(member);
    habits.keepStatements(member);
    const hasValue = givesValue(member, context);
    if (!this.running.has(member) && (!isEvent(member) || hasValue)) this.running.set(member, false);
    // Android itself calls a view's empty constructor.
    if (member.kind === 'constructor') {
      const constructors = member.owner.members.filter(({ kind }) => kind === 'constructor');
      for (const { parameters, node } of constructors) if (parameters.length === 0) selection.keep(node);
    }
    if (!inheritance.inherited(member)) for (const { node } of inheritance.counterparts(member)) selection.keep(node);
    if (hasValue) chooseResult(member, selection, habits, context);
    const text = inheritance.originOf(member) === 'own' ? undefined : stubText(member, context.sample.name);
    if (member.value && text) selection.results.set(member.value, text);
    const title = borrowedTitle(member);
    if (title && !context.habits.mostUse(lastName(title)?.text ?? '')) selection.titles.add(title);
  }

  /** An override's call to `super`, and a factory's calls that name the screen and start it. */
  private keepMandatoryStatements(member: Member): void {
    const { selection } = this;
    const statements = selection.statementsOf(member);
    const isFactory = isScreenFactory(member, this.context);
    const keepsArguments = isFactory && this.needsArguments(member.owner);
    const isMandatory = (call: Call | undefined): boolean => {
      if (call?.receiver?.text === 'super') return call.name.text === member.name;
      const aimsIntent =
        call?.args.some(({ text }) => new RegExp(`^${member.owner.name}(\\.|::)class`).test(text)) ?? false;
      return isFactory && (looksLike('launchMethod', call?.name.text) || aimsIntent);
    };
    const mandatory = statements.filter((statement) => keepsArguments || isMandatory(callOf(unwrap(statement))));
    for (const statement of mandatory) selection.keep(statement);
    if (keepsArguments) for (const part of argumentLinks(member).flatMap(partsOfLink)) selection.keep(part);
    const hasOwnCode = statements.some((each) => selection.has(each) && !each.text.startsWith('super.'));
    if (hasOwnCode) for (const node of suppressionsOf(member)) selection.keep(node);
  }

  /** Overloads keep all of theirs, or two could end up with one signature. */
  private keepParameters(member: Member): void {
    const hasOverload = membersNamed(member.owner, member.name)
      .filter((other) => other !== member && this.selection.has(other.node))
      .some((other) => other.node.parent === member.node.parent && other.name === member.name);
    for (const parameter of member.parameters)
      if (hasOverload || this.context.resolver.roleOfVariable(parameter)) this.selection.keep(parameter.node);
  }

  private needsArguments(type: TypeDeclaration): boolean {
    const bases = this.context.inheritance.bases(type);
    if (bases.some((base) => countsOnArguments(base) || readsUsualArgument(base, this.context))) return true;
    return type.members
      .filter(({ isStatic, node }) => !isStatic && this.selection.has(node))
      .some(({ node }) => this.selection.liveNodes(node).some((each) => readsArguments(each, this.context)));
  }

  /** Whether a call to this override can just as well reach the base's method. */
  private worksWithout(member: Member): boolean {
    const { inheritance } = this.context;
    const isHidden = inheritance.inherited(member)?.modifiers.includes('protected') ?? false;
    return inheritance.originOf(member) === 'optional' && !isHidden && !givesValue(member, this.context);
  }

  private follow(node: Node): void {
    const { selection } = this;
    const { resolver } = this.context;
    this.flow.note(node);
    const call = callOf(node);
    // With no constructor left, the default one serves.
    const hasConstructor = ({ owner }: Member): boolean =>
      owner.members.some((each) => each.kind === 'constructor' && selection.has(each.node));
    const isNeeded = (target: Member): boolean =>
      target.kind === 'method' ? !this.worksWithout(target) : hasConstructor(target);
    for (const target of call ? resolver.targetsOf(call).filter(isNeeded) : []) {
      selection.keep(target.node);
      this.called.add(target);
      // A trailing lambda is no argument in brackets, and does not go with its parameter.
      const last = call?.lambda && target.parameters.at(-1);
      if (last) selection.keep(last.node);
    }
    if (!isName(node)) return;
    const type = resolver.typeNamed(node);
    if (type?.outer) selection.keep(type.node);
    // A call's own targets are kept above, which spares the other overloads.
    const isCallee = callNamedBy(node) !== undefined;
    for (const declaration of resolver.declarationsOf(node)) {
      const member = resolver.members.get(declaration.node);
      if (isCallee && member?.kind === 'method') continue;
      selection.keepDeclaration(declaration, node.text);
      // `::show` must keep the shape that its taker expects.
      for (const parameter of member?.parameters ?? []) selection.keep(parameter.node);
    }
  }
}

export function selectSkeleton(context: RuleContext): Selection {
  return new Slicer(context).selection;
}
