import type { Member, TypeDeclaration, Variable } from '../source/declarations';
import { assignmentOf, callNamedBy, callOf, lastName, typeNameOf, unwrap, type Call } from '../source/expressions';
import { isEvent, type Inheritance } from './inheritance';
import { givesValue, isSetting, neutralText, neutralValue, resultOf, spells } from './results';
import { isScreen } from './roles';
import type { Sample } from './sample';
import type { Scope } from './scope';
import { Selection, suppressionsOf } from './selection';
import { isIf, partsOf, statementsAround } from './statements';
import { descendants, isName, namesIn, type Node } from '../source/syntax';
import { Wiring } from './wiring';

const RELEASES = /^(unbind|unregister|close|release|cancel|dispose)$/;
const READS_ARGUMENTS = /^(getArguments|arguments|requireArguments|getIntent|intent)$/;
const PLAIN_OPENER =
  /^(new|get|create|make|start|launch|open|show|calling|action|instance|intent|activity|fragment)+$/i;

/** Of several ways to open a screen, one that decides nothing and has a plain name is the least about the sample. */
const oddityOf = ({ name, body }: Member): number =>
  2 * Number(descendants(body).some(isIf)) + Number(!PLAIN_OPENER.test(name));

/**
 * Chooses what stays of the sample. It starts from what the bases require and from the wiring, then adds whatever
 * those refer to until nothing is missing.
 */
class Slicer {
  readonly selection: Selection;
  private readonly wiring: Wiring;
  private readonly members: Member[];
  /** The methods that run as the screen is set up or torn down, and whether they always do. */
  private readonly running = new Map<Member, boolean>();
  private readonly settled = new Set<Member>();

  constructor(
    private readonly sample: Sample,
    private readonly scope: Scope,
    private readonly inheritance: Inheritance,
  ) {
    this.selection = new Selection(sample, scope, inheritance);
    this.wiring = new Wiring(sample, scope, inheritance);
    this.members = [...sample.roles.keys()].flatMap(({ members }) => members);
    for (const member of this.members) this.start(member);
    for (const type of sample.roles.keys()) this.keepOpenerAndSubscriber(type);
    for (let size = -1; size < this.selection.size;) {
      size = this.selection.size;
      for (const [member, isSure] of this.running) this.scan(member, isSure);
      for (const member of this.members) if (this.selection.has(member.node)) this.complete(member);
      for (const node of this.selection.liveNodes()) this.follow(node);
      this.keepProviders();
    }
  }

  private start(member: Member): void {
    const { wiring, selection } = this;
    const duty = this.inheritance.duty(member);
    const { value } = resultOf(member);
    const isNeeded = duty === 'required' || duty === 'assumed' || wiring.connectsParts(member);
    const isHook = duty === 'optional' && !isEvent(member);
    // `false` switches off something in the base, such as an event bus, that the sample gives no support for.
    const isChoice = isHook && this.givesValue(member) && (value?.text === 'false' || wiring.givesPart(member, value));
    const isInjectable = member.kind === 'constructor' && member.modifiers.some((each) => each.startsWith('@'));
    if (isNeeded || isChoice || isInjectable || wiring.holdsPart(member) || wiring.injectsPart(member))
      selection.keep(member.node);
    if (member.node.type === 'secondary_constructor') selection.keep(member.node);
    const isSetUp = member.kind === 'constructor' || (member.kind === 'initializer' && !member.isStatic);
    if (isSetUp || isHook || (isNeeded && !isEvent(member))) this.running.set(member, true);
  }

  private keepOpenerAndSubscriber(type: TypeDeclaration): void {
    const [opener] = type.members
      .filter((member) => this.wiring.opensScreen(member))
      .sort((a, b) => oddityOf(a) - oddityOf(b) || a.parameters.length - b.parameters.length);
    if (opener) this.selection.keep(opener.node);
    // An event bus throws when a base registers an object that subscribes to nothing.
    const bases = this.inheritance.bases(type).map(({ node }) => node.text);
    const subscriber = type.members.find(({ modifiers }) => modifiers.includes('@Subscribe'));
    const isRegistered = bases.some((text) => text.includes('register(this)'));
    if (subscriber && isRegistered && !bases.some((text) => text.includes('@Subscribe')))
      this.selection.keep(subscriber.node);
  }

  private givesValue(member: Member): boolean {
    return givesValue(member, this.inheritance.inherited(member));
  }

  private scan(member: Member, isSure: boolean): void {
    const { selection, wiring } = this;
    const { statements } = selection;
    const result = this.givesValue(member) ? resultOf(member).node : undefined;
    for (const statement of selection.statementsOf(member)) {
      if (selection.has(statement) || statement === result) continue;
      const parts = partsOf(statement, statements);
      const isAlways =
        isSure && statementsAround(statement, statements).every((each) => wiring.isNeutral(partsOf(each, statements)));
      const call = callOf(unwrap(statement));
      const helpers = (call ? this.scope.targetsOf(call) : []).filter(
        (target) =>
          target.owner === member.owner && target.kind === 'method' && this.inheritance.duty(target) === 'own',
      );
      for (const helper of helpers) this.running.set(helper, isAlways || (this.running.get(helper) ?? false));
      if (
        wiring.isEssential(parts, member) ||
        (isAlways && wiring.isCustomary(statement, member)) ||
        helpers.some((helper) => selection.statementsOf(helper).some((each) => selection.has(each))) ||
        parts.some((node) => this.tendsKept(node, member))
      )
        selection.keep(statement);
    }
  }

  /** Whether the node fills, commits or releases a variable that stays. */
  private tendsKept(node: Node, member: Member): boolean {
    const isKept = (expression: Node | undefined): boolean => {
      const name = expression && lastName(unwrap(expression));
      const declarations = name ? this.scope.declarationsOf(name) : [];
      return declarations.some(({ node: each }) => this.selection.has(each) && !isParameter(each));
    };
    const isParameter = (each: Node): boolean => member.parameters.some((parameter) => parameter.node === each);
    const call = callOf(node);
    if (call?.name.text.startsWith('commit') && !call.receiver)
      return statementsAround(node, this.selection.statements).some((each) => this.selection.has(each));
    if (call) return (call.name.text.startsWith('commit') || RELEASES.test(call.name.text)) && isKept(call.receiver);
    return isKept(assignmentOf(node)?.target);
  }

  /** Gives a member that stays all that it needs to be whole. */
  private complete(member: Member): void {
    const { selection, inheritance } = this;
    const statements = selection.statementsOf(member);
    const isOpener = this.wiring.opensScreen(member);
    const keepsArguments = isOpener && this.readsArguments(member.owner);
    for (const statement of statements) {
      const isDue = (call: Call | undefined): boolean =>
        call?.receiver?.text === 'super'
          ? call.name.text === member.name
          : isOpener && /^(start|show$)/.test(call?.name.text ?? '');
      if (keepsArguments || isDue(callOf(unwrap(statement)))) selection.keep(statement);
    }
    if (statements.some((each) => selection.has(each) && !each.text.startsWith('super.')))
      for (const node of suppressionsOf(member)) selection.keep(node);
    const hasTwin = this.members.some(
      (other) =>
        other !== member &&
        other.node.parent === member.node.parent &&
        other.name === member.name &&
        selection.has(other.node),
    );
    for (const parameter of member.parameters)
      if (hasTwin || this.scope.roleOfVariable(parameter)) selection.keep(parameter.node);
    if (this.settled.has(member)) return;
    this.settled.add(member);
    if (!this.running.has(member) && (!isEvent(member) || this.givesValue(member))) this.running.set(member, false);
    // Android itself calls a view's empty constructor.
    for (const { kind, parameters, node } of member.kind === 'constructor' ? member.owner.members : [])
      if (kind === 'constructor' && parameters.length === 0) selection.keep(node);
    if (!inheritance.inherited(member)) for (const { node } of inheritance.relatives(member)) selection.keep(node);
    if (this.givesValue(member)) this.settleResult(member);
    const text = inheritance.duty(member) === 'own' ? undefined : neutralText(member, this.sample.name);
    if (member.value && text) selection.results.set(member.value, text);
  }

  private readsArguments(type: TypeDeclaration): boolean {
    if (this.inheritance.bases(type).some(({ node }) => /\b(getArguments\(\)|arguments)\b/.test(node.text)))
      return true;
    return type.members
      .filter(({ isStatic, node }) => !isStatic && this.selection.has(node))
      .some(({ node }) => this.selection.liveNodes(node).some(({ text }) => READS_ARGUMENTS.test(text)));
  }

  private settleResult(member: Member): void {
    const { selection, inheritance } = this;
    const { node, value } = resultOf(member);
    const isStub = inheritance.duty(member) !== 'own' && !this.wiring.givesPart(member, value);
    const staysAsIs = value && (isSetting(value) || spells(value, this.sample.name) || value.text.startsWith('super.'));
    const type = member.type ?? inheritance.inherited(member)?.type;
    const neutral =
      isStub && !staysAsIs ? neutralValue(member, type, isScreen(this.sample.roles.get(member.owner))) : undefined;
    if (neutral !== undefined) selection.results.set(member.node, neutral);
    else for (const statement of node ? [node] : selection.statementsOf(member)) selection.keep(statement);
  }

  /** Whether a call to this override can just as well reach the base's method. */
  private worksWithout(member: Member): boolean {
    const inherited = this.inheritance.inherited(member);
    const isHidden = inherited?.modifiers.includes('protected') ?? false;
    return this.inheritance.duty(member) === 'optional' && !isHidden && !this.givesValue(member);
  }

  private follow(node: Node): void {
    const { selection, scope } = this;
    const call = callOf(node);
    // With no constructor left, the default one serves.
    const hasConstructor = ({ owner }: Member): boolean =>
      owner.members.some((each) => each.kind === 'constructor' && selection.has(each.node));
    for (const target of call ? scope.targetsOf(call) : [])
      if (target.kind === 'method' ? !this.worksWithout(target) : hasConstructor(target)) selection.keep(target.node);
    if (!isName(node)) return;
    const type = scope.typeNamed(node);
    if (type?.outer) selection.keep(type.node);
    // A call's own targets are kept above, which spares the other overloads.
    const isCallee = callNamedBy(node) !== undefined;
    for (const declaration of scope.declarationsOf(node))
      if (!isCallee || scope.members.get(declaration.node)?.kind !== 'method') selection.keepDeclaration(declaration);
  }

  /** The screen's module keeps providing whatever is still injected, into the screen or into its bases. */
  private keepProviders(): void {
    const isInjected = ({ modifiers }: Member): boolean =>
      modifiers.some((each) => /^@(Inject|Provides|Binds)$/.test(each));
    const asked = (member: Member): Variable[] =>
      member.kind === 'field' ? [member] : member.parameters.filter(({ node }) => !this.selection.drops(node));
    const inherited = [...this.sample.roles.keys()]
      .flatMap((type) => this.inheritance.bases(type))
      .flatMap(({ members }) => members.filter(({ kind }) => kind === 'field'));
    const wanted = [...this.members.filter(({ node }) => this.selection.has(node)), ...inherited]
      .filter(isInjected)
      .flatMap(asked)
      .map(({ type }) => typeNameOf(type));
    for (const member of this.members) {
      const provided = member.type ? typeNameOf(member.type) : namesIn(member.body)[0];
      if (this.sample.roles.get(member.owner) === 'module' && isInjected(member) && wanted.includes(provided ?? ''))
        this.selection.keep(member.node);
    }
  }
}

export function selectSkeleton(sample: Sample, scope: Scope, inheritance: Inheritance): Selection {
  return new Slicer(sample, scope, inheritance).selection;
}
