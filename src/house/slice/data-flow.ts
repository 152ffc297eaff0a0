// The statements that fill, use or release what other statements need.
import type { Member, Variable } from '../../source/declarations';
import {
  assignmentOf,
  callOf,
  isDeclaredName,
  isThis,
  lastName,
  qualifierOf,
  unwrap,
  type Call,
} from '../../source/expressions';
import { isName, type Node } from '../../source/syntax';
import { isMvpRole } from '../find/roles';
import { isGuessed } from '../guesses';
import { preparesBase } from './base-state';
import { isSharedMethodForSample } from './belongings';
import { mayGuess, type RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { implicitReceiver, statementsAround } from './statements';

export class DataFlow {
  /** The names that kept code reads, and that the sample does not declare: a base's fields among them. */
  private readonly inheritedReads = new Set<string>();
  /** The parameters through which a helper is handed a part of the screen, as in `show(new LoginFragment())`. */
  private readonly carriers = new Set<Node>();

  constructor(
    private readonly selection: Selection,
    private readonly context: RuleContext,
  ) {}

  /** Grows with each thing that `note` learns. */
  get size(): number {
    return this.inheritedReads.size + this.carriers.size;
  }

  /** Takes note of a node that stays. */
  note(node: Node): void {
    const { resolver } = this.context;
    if (isName(node) && this.isInherited(node) && assignmentOf(node.parent ?? node)?.target !== node)
      this.inheritedReads.add(node.text);
    const call = callOf(node);
    if (!call || call.receiver) return;
    const owner = resolver.ownerOf(node);
    const helpers = resolver.targetsOf(call).filter((each) => each.kind === 'method' && each.owner === owner);
    for (const [at, argument] of call.args.entries()) {
      const role = isThis(argument) ? undefined : resolver.roleOf(argument);
      if (role !== 'fragment' && !isMvpRole(role) && !this.isCarrier(unwrap(argument))) continue;
      for (const { parameters } of helpers) if (parameters[at]) this.carriers.add(parameters[at].node);
    }
  }

  /** Whether kept code depends on this node of a statement. */
  isNeeded(node: Node, member: Member): boolean {
    const call = callOf(node);
    if (!call) return this.isFilling(node, member);
    if (call.args.some((argument) => this.isCarrier(unwrap(argument)))) return true;
    if (this.context.resolver.targetsOf(call).some((target) => this.releasesKeptState(target))) return true;
    if (this.releasesSharedPart(call) || this.leavesJoinedBus(call)) return true;
    if (preparesBase(call, member, this.inheritedReads, this.context)) return true;
    const name = call.name.text;
    const isCommit = name.startsWith('commit');
    if (isCommit && !call.receiver)
      return statementsAround(node, this.selection.statements).some((each) => this.selection.has(each));
    const isRelease = name === 'unbind' || (mayGuess(member, this.context) && isGuessed('releaseMethod', name));
    return (isCommit || isRelease) && this.isKeptVariable(call.receiver, member);
  }

  /** `static void clear() { component = null; }`: the next screen would get what this one left behind. */
  private releasesKeptState(method: Member): boolean {
    const [only, ...others] = method.isStatic ? this.selection.statementsOf(method) : [];
    const assignment = only && others.length === 0 ? assignmentOf(unwrap(only)) : undefined;
    return assignment?.value.text === 'null' && this.isKeptVariable(assignment.target, method);
  }

  /** `Injector.clearLoginComponent()`, where kept code has the same holder make that component. */
  private releasesSharedPart({ name, receiver }: Call): boolean {
    const part = /^(?:clear|release|destroy|remove)([A-Z]\w+)/.exec(name.text)?.[1];
    if (part === undefined || !isSharedMethodForSample(name, this.context)) return false;
    const makesPart = (node: Node): boolean =>
      isName(node) && node.text !== name.text && node.text.endsWith(part) && qualifierOf(node)?.text === receiver?.text;
    return this.selection.liveNodes().some(makesPart);
  }

  /** `bus.unregister(this)`, where kept code of the same class registers with that bus. */
  private leavesJoinedBus({ name, receiver, args }: Call): boolean {
    if (name.text !== 'unregister' || !args.some(isThis)) return false;
    return this.selection
      .liveNodes(this.context.resolver.ownerOf(name)?.node)
      .flatMap((node) => callOf(node) ?? [])
      .some((other) => other.name.text === 'register' && other.receiver?.text === receiver?.text);
  }

  private isFilling(node: Node, member: Member): boolean {
    const target = assignmentOf(node)?.target;
    const name = lastName(target);
    if (!name) return false;
    const fillsInherited = this.isInherited(name) && !implicitReceiver(name) && this.inheritedReads.has(name.text);
    return fillsInherited || this.isKeptVariable(target, member);
  }

  private isInherited(name: Node): boolean {
    const qualifier = qualifierOf(name);
    const isOwnField = !qualifier || isThis(qualifier) || qualifier.text === 'super';
    return isOwnField && !isDeclaredName(name) && this.context.resolver.declarationsOf(name).length === 0;
  }

  private isCarrier(value: Node): boolean {
    return isName(value) && this.context.resolver.declarationsOf(value).some(({ node }) => this.carriers.has(node));
  }

  private isKeptVariable(expression: Node | undefined, { parameters }: Member): boolean {
    const name = expression && lastName(unwrap(expression));
    const declarations = name ? this.context.resolver.declarationsOf(name) : [];
    const isParameter = ({ node }: Variable): boolean => parameters.some((each) => each.node === node);
    return declarations.some((each) => this.selection.hasName(each, name?.text ?? '') && !isParameter(each));
  }
}
