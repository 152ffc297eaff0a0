import type { Member, TypeDeclaration } from '../../source/declarations';
import { assignmentOf, callNamedBy, callOf, lastName, unwrap, type Call } from '../../source/expressions';
import { isEvent, type Inheritance } from './inheritance';
import { returnsValue, isConstant, stubText, stubValue, resultOf, containsName } from './return-values';
import { isScreen } from '../find/roles';
import type { Sample } from '../find/sample';
import type { NameResolver } from './name-resolver';
import { keepProviders } from './providers';
import { Selection, suppressionsOf } from './selection';
import { partsOf, statementsAround } from './statements';
import { isName, type Node } from '../../source/syntax';
import { isHabit, isNeutral } from './rules/habits';
import { isScreenFactory, returnsPart } from './rules/members';
import type { RuleContext } from './rules/rule';
import { isSeed, neededSubscriber, plainestFactory, runsDuringSetUp } from './rules/seeds';
import { isWiring } from './rules/wiring';
import { looksLike } from '../name-rules';

/**
 * Chooses what stays of the sample. It starts from what the bases require and from the wiring, then adds whatever
 * those refer to until nothing is missing.
 */
class Slicer {
  readonly selection: Selection;
  private readonly context: RuleContext;
  private readonly members: Member[];
  /** The methods that run as the screen is set up or torn down, and whether they always do. */
  private readonly running = new Map<Member, boolean>();
  private readonly completed = new Set<Member>();

  constructor(
    private readonly sample: Sample,
    private readonly resolver: NameResolver,
    private readonly inheritance: Inheritance,
  ) {
    this.selection = new Selection(sample, resolver, inheritance);
    this.context = { sample, resolver, inheritance };
    this.members = [...sample.roles.keys()].flatMap(({ members }) => members);
    for (const member of this.members) this.seed(member);
    for (const type of sample.roles.keys()) {
      for (const member of [plainestFactory(type, this.context), neededSubscriber(type, this.context)])
        if (member) this.selection.keep(member.node);
    }
    for (let size = -1; size < this.selection.size;) {
      size = this.selection.size;
      for (const [member, alwaysRuns] of this.running) this.scan(member, alwaysRuns);
      for (const member of this.members) if (this.selection.has(member.node)) this.complete(member);
      for (const node of this.selection.liveNodes()) this.follow(node);
      keepProviders(this.selection, this.context);
    }
  }

  /** Keeps the member if it is needed for its own sake, and notes whether it runs during set-up. */
  private seed(member: Member): void {
    if (isSeed(member, this.context)) this.selection.keep(member.node);
    if (runsDuringSetUp(member, this.context)) this.running.set(member, true);
  }

  private returnsValue(member: Member): boolean {
    return returnsValue(member, this.inheritance.inherited(member));
  }

  private scan(member: Member, alwaysRuns: boolean): void {
    const { selection, context } = this;
    const result = this.returnsValue(member) ? resultOf(member).node : undefined;
    for (const statement of selection.statementsOf(member)) {
      if (selection.has(statement) || statement === result) continue;
      const parts = partsOf(statement, selection.statements);
      const isAlways = alwaysRuns && this.hasOnlyNeutralConditions(statement);
      const helpers = this.helpersCalledBy(statement, member);
      for (const helper of helpers) this.running.set(helper, isAlways || (this.running.get(helper) ?? false));
      const stays =
        isWiring(parts, member, context) ||
        (isAlways && isHabit(statement, member, context)) ||
        helpers.some((helper) => selection.statementsOf(helper).some((each) => selection.has(each))) ||
        parts.some((node) => this.updatesKeptVariable(node, member));
      if (stays) selection.keep(statement);
    }
  }

  private hasOnlyNeutralConditions(statement: Node): boolean {
    const { statements } = this.selection;
    return statementsAround(statement, statements).every((each) => isNeutral(partsOf(each, statements), this.context));
  }

  private helpersCalledBy(statement: Node, { owner }: Member): Member[] {
    const call = callOf(unwrap(statement));
    if (!call) return [];
    return this.resolver
      .targetsOf(call)
      .filter((target) => target.owner === owner && target.kind === 'method')
      .filter((target) => this.inheritance.originOf(target) === 'own');
  }

  /** Whether the node fills, commits or releases a variable that stays. */
  private updatesKeptVariable(node: Node, member: Member): boolean {
    const isKept = (expression: Node | undefined): boolean => {
      const name = expression && lastName(unwrap(expression));
      const declarations = name ? this.resolver.declarationsOf(name) : [];
      return declarations.some(({ node: each }) => this.selection.has(each) && !isParameter(each));
    };
    const isParameter = (each: Node): boolean => member.parameters.some((parameter) => parameter.node === each);
    const call = callOf(node);
    if (!call) return isKept(assignmentOf(node)?.target);
    const isCommit = call.name.text.startsWith('commit');
    if (isCommit && !call.receiver)
      return statementsAround(node, this.selection.statements).some((each) => this.selection.has(each));
    return (isCommit || looksLike('releaseMethod', call.name.text)) && isKept(call.receiver);
  }

  /** Gives a member that stays all that it needs to be whole. */
  private complete(member: Member): void {
    const { selection, inheritance } = this;
    this.keepMandatoryStatements(member);
    this.keepParameters(member);
    if (this.completed.has(member)) return;
    this.completed.add(member);
    if (!this.running.has(member) && (!isEvent(member) || this.returnsValue(member))) this.running.set(member, false);
    // Android itself calls a view's empty constructor.
    if (member.kind === 'constructor') {
      const constructors = member.owner.members.filter(({ kind }) => kind === 'constructor');
      for (const { parameters, node } of constructors) if (parameters.length === 0) selection.keep(node);
    }
    if (!inheritance.inherited(member)) for (const { node } of inheritance.counterparts(member)) selection.keep(node);
    if (this.returnsValue(member)) this.chooseReturnValue(member);
    const text = inheritance.originOf(member) === 'own' ? undefined : stubText(member, this.sample.name);
    if (member.value && text) selection.results.set(member.value, text);
  }

  /** An override's call to `super`, and a factory's call that starts the screen. */
  private keepMandatoryStatements(member: Member): void {
    const { selection } = this;
    const statements = selection.statementsOf(member);
    const isFactory = isScreenFactory(member, this.context);
    const keepsArguments = isFactory && this.readsArguments(member.owner);
    const isMandatory = (call: Call | undefined): boolean => {
      if (call?.receiver?.text === 'super') return call.name.text === member.name;
      return isFactory && looksLike('launchMethod', call?.name.text);
    };
    for (const statement of statements)
      if (keepsArguments || isMandatory(callOf(unwrap(statement)))) selection.keep(statement);
    const hasOwnCode = statements.some((each) => selection.has(each) && !each.text.startsWith('super.'));
    if (hasOwnCode) for (const node of suppressionsOf(member)) selection.keep(node);
  }

  /** Overloads keep all of theirs, or two could end up with one signature. */
  private keepParameters(member: Member): void {
    const hasOverload = this.members
      .filter((other) => other !== member && this.selection.has(other.node))
      .some((other) => other.node.parent === member.node.parent && other.name === member.name);
    for (const parameter of member.parameters)
      if (hasOverload || this.resolver.roleOfVariable(parameter)) this.selection.keep(parameter.node);
  }

  private readsArguments(type: TypeDeclaration): boolean {
    if (this.inheritance.bases(type).some(({ node }) => /\b(getArguments\(\)|arguments)\b/.test(node.text)))
      return true;
    return type.members
      .filter(({ isStatic, node }) => !isStatic && this.selection.has(node))
      .some(({ node }) => this.selection.liveNodes(node).some(({ text }) => looksLike('argumentsGetter', text)));
  }

  private chooseReturnValue(member: Member): void {
    const { selection, inheritance } = this;
    const { node, value } = resultOf(member);
    const isStub = inheritance.originOf(member) !== 'own' && !returnsPart(member, value, this.context);
    const staysAsIs =
      value && (isConstant(value) || containsName(value, this.sample.name) || value.text.startsWith('super.'));
    const type = member.type ?? inheritance.inherited(member)?.type;
    const isView = isScreen(this.sample.roles.get(member.owner));
    const stub = isStub && !staysAsIs ? stubValue(member, type, isView) : undefined;
    if (stub !== undefined) selection.results.set(member.node, stub);
    else for (const statement of node ? [node] : selection.statementsOf(member)) selection.keep(statement);
  }

  /** Whether a call to this override can just as well reach the base's method. */
  private worksWithout(member: Member): boolean {
    const inherited = this.inheritance.inherited(member);
    const isHidden = inherited?.modifiers.includes('protected') ?? false;
    return this.inheritance.originOf(member) === 'optional' && !isHidden && !this.returnsValue(member);
  }

  private follow(node: Node): void {
    const { selection, resolver } = this;
    const call = callOf(node);
    // With no constructor left, the default one serves.
    const hasConstructor = ({ owner }: Member): boolean =>
      owner.members.some((each) => each.kind === 'constructor' && selection.has(each.node));
    const isNeeded = (target: Member): boolean =>
      target.kind === 'method' ? !this.worksWithout(target) : hasConstructor(target);
    const targets = call ? resolver.targetsOf(call) : [];
    for (const target of targets) if (isNeeded(target)) selection.keep(target.node);
    if (!isName(node)) return;
    const type = resolver.typeNamed(node);
    if (type?.outer) selection.keep(type.node);
    // A call's own targets are kept above, which spares the other overloads.
    const isCallee = callNamedBy(node) !== undefined;
    for (const declaration of resolver.declarationsOf(node))
      if (!isCallee || resolver.members.get(declaration.node)?.kind !== 'method')
        selection.keepDeclaration(declaration);
  }
}

export function selectSkeleton(sample: Sample, resolver: NameResolver, inheritance: Inheritance): Selection {
  return new Slicer(sample, resolver, inheritance).selection;
}
