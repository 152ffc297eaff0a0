// The rules that tell what holds a screen together from what it is for.
import { variableOf, type Member } from '../source/declarations';
import {
  assignmentOf,
  callOf,
  isThis,
  lastName,
  qualifierOf,
  resourcesIn,
  unwrap,
  type Call,
} from '../source/expressions';
import { isOverride, type Inheritance } from './inheritance';
import { resultOf } from './results';
import { isInjection, isPartner, isScreen, type Role } from './roles';
import type { Sample } from './sample';
import type { Scope } from './scope';
import { isDeferred, isLocal } from './statements';
import { descendants, isName, isString, namesIn, type Node } from '../source/syntax';

const ATTACHES =
  /^(on|do)?(attach|detach|bind|unbind|take|drop|destroy|release|dispose|subscribe|unsubscribe)(ed)?(View|Ui)?$|^(set|clear|remove)View$|^onView(Attached|Detached|Destroyed)$/i;
const DETACHES = /^(on)?(detach|unbind|drop|destroy)(View)?$|^onViewDetached$/i;
const INJECTS = /inject(?!or)|^init(Injector|Dagger)$|^(open|close)Scopes?$/i;
const TELLS_USER = /message|msg|toast|error/i;
const PLAIN_VALUE = /^(true|false|null|-?\d+)$/;

export const isBindingClass = (name: string): boolean => /^[A-Z]\w+Binding$/.test(name);

export class Wiring {
  constructor(
    private readonly sample: Sample,
    private readonly scope: Scope,
    private readonly inheritance: Inheritance,
  ) {}

  private roleOfOwner({ owner }: Member): Role | undefined {
    return this.sample.roles.get(owner);
  }

  private mentionsSample(node: Node | undefined, test: (role: Role) => boolean = () => true): boolean {
    return descendants(node).some((name) => {
      const type = isName(name) ? this.scope.typeNamed(name) : undefined;
      const role = type && this.sample.roles.get(type);
      return role !== undefined && test(role);
    });
  }

  /** A field through which one part of the screen holds another. */
  holdsPart(member: Member): boolean {
    if (member.kind !== 'field' || member.isStatic) return false;
    const [role, ownerRole] = [this.scope.roleOfVariable(member), this.roleOfOwner(member)];
    const holdsLayout = (isOverride(member) || /^m?binding$/i.test(member.name)) && this.namesLayout(member.node);
    if (isScreen(ownerRole)) return isPartner(role) || holdsLayout || member.name === 'binding';
    return ownerRole !== 'module' && role !== ownerRole && (isPartner(role) || isScreen(role));
  }

  /** A method of the sample's own that hands one part to another, or takes it away. */
  connectsParts(member: Member): boolean {
    if (member.kind !== 'method' || member.isStatic || this.inheritance.duty(member) === 'optional') return false;
    if (member.modifiers.some((modifier) => /^@(ProvidePresenter|AfterViews|AfterInject)$/.test(modifier))) return true;
    if (this.roleOfOwner(member) === 'presenter' && this.takesOrDropsView(member)) return true;
    const takesPart = member.parameters.some((parameter) => isPartner(this.scope.roleOfVariable(parameter)));
    return takesPart && (ATTACHES.test(member.name) || /^(set|init|onCreate)/.test(member.name));
  }

  private takesOrDropsView({ name, body }: Member): boolean {
    const isView = (node: Node): boolean => /^(view|activity|fragment)$/.test(this.scope.roleOf(node) ?? '');
    const assignments = descendants(body, isDeferred).flatMap((node) => assignmentOf(node) ?? []);
    return DETACHES.test(name) || assignments.some(({ target }) => isView(target));
  }

  /** A member of the screen's own component or module that is about the screen's parts. */
  injectsPart(member: Member): boolean {
    if (member.kind !== 'method' || !isInjection(this.roleOfOwner(member))) return false;
    if (this.roleOfOwner(member) === 'component') return this.mentionsSample(member.node);
    const result = resultOf(member).value;
    const provided = member.type ?? (member.body && unwrap(member.body));
    const created = descendants(member.body).flatMap((node) => callOf(node)?.name ?? []);
    return (
      this.mentionsSample(provided) ||
      created.some((name) => this.mentionsSample(name, isPartner)) ||
      (member.isAbstract && this.mentionsSample(member.node)) ||
      (result !== undefined && isName(result) && isPartner(this.scope.roleOf(result))) ||
      /(View|Presenter)(<.*>)?$/.test(member.type?.text ?? '')
    );
  }

  /** `newInstance`, `getStartIntent`, `launch` and the like. */
  opensScreen(member: Member): boolean {
    if (member.kind !== 'method' || !member.isStatic || !isScreen(this.roleOfOwner(member))) return false;
    const { name } = member.owner;
    // Only the last result stays, so it must not be a fallback to another screen.
    const result = namesIn(resultOf(member).value);
    const endsElsewhere = !result.includes(name) && result.some((each) => /^[A-Z]\w+(Activity|Fragment)$/.test(each));
    return namesIn(member.body).includes(name) && !member.modifiers.includes('private') && !endsElsewhere;
  }

  /** Whether a method's result is a part of the screen, or its layout. */
  givesPart(member: Member, value: Node | undefined): boolean {
    if (/^onCreate(View|Dialog)$/.test(member.name) || this.scope.roleOfType(member.type)) return true;
    const isPart = this.scope.roleOf(value) !== undefined || this.mentionsSample(value, (role) => !isScreen(role));
    return isPart || /presenter$/i.test(member.name) || this.namesLayout(value ?? member.body);
  }

  private namesLayout(node: Node | undefined): boolean {
    const nodes = descendants(node, (each) => /Adapter$/.test(callOf(each)?.name.text ?? ''));
    return resourcesIn(nodes, 'layout').length > 0 || nodes.some((each) => isName(each) && isBindingClass(each.text));
  }

  /** A statement that the screen cannot do without, under whatever condition it runs. */
  isEssential(parts: Node[], member: Member): boolean {
    if (this.roleOfOwner(member) === 'activity' && this.onlyStoresFragment(parts)) return false;
    return parts.some((node) => {
      const [call, assignment] = [callOf(node), assignmentOf(node)];
      if (call) return this.isEssentialCall(call, member);
      const name = assignment && lastName(assignment.target);
      if (!name) return false;
      const holder = qualifierOf(name);
      const isOnPart = !holder || this.scope.roleOf(holder) !== undefined;
      if (this.scope.declarationsOf(name).length > 0 || !isOnPart) return false;
      return (
        isPartner(this.scope.roleOf(assignment.target)) ||
        isPartner(this.scope.roleOf(assignment.value)) ||
        (holder !== undefined && isThis(assignment.value)) ||
        this.isLeftForScreen(name.text, member)
      );
    });
  }

  /** Putting a Fragment in a local, or in a pager's list, does not show it. What does show it brings the local along. */
  private onlyStoresFragment([statement]: Node[]): boolean {
    if (!statement) return false;
    if (isLocal(statement)) return this.scope.roleOfVariable(variableOf(statement)) === 'fragment';
    const call = callOf(unwrap(statement));
    const list = call?.name.text === 'add' ? lastName(call.receiver) : undefined;
    const isList = list && this.scope.declarationsOf(list).some(({ node }) => /List(<|Of)/.test(node.text));
    return Boolean(isList) && call?.args.some((argument) => this.scope.roleOf(argument) === 'fragment') === true;
  }

  /** A field that a base uses, and never fills itself. */
  private isLeftForScreen(name: string, { owner }: Member): boolean {
    const bases = this.inheritance.bases(owner);
    const declared = bases.flatMap(({ members }) => members).find((member) => member.names.includes(name));
    if (!declared || declared.value || declared.modifiers.some((modifier) => modifier.startsWith('@'))) return false;
    const text = bases.map(({ node }) => node.text).join('\n');
    const isFilledOrOptional = new RegExp(`\\b${name}\\s*(=(?!=|\\s*null)|[!=]=\\s*null)`).test(text);
    return new RegExp(`\\b${name}\\.`).test(text) && !isFilledOrOptional;
  }

  private isEssentialCall(call: Call, member: Member): boolean {
    const name = call.name.text;
    const receiver = this.scope.receiverOf(call);
    const targets = this.scope.targetsOf(call);
    const type = this.scope.typeNamed(call.name);
    const isInActivity = this.roleOfOwner(member) === 'activity';
    if (type) {
      const role = this.sample.roles.get(type);
      return isPartner(role) || (role === 'fragment' && isInActivity);
    }
    if (/^(super|this)$/.test(name)) return call.args.length > 0;
    if (receiver?.text === 'super') return false;
    if (INJECTS.test(name) && targets.every(({ isAbstract }) => isAbstract)) return true;
    if (name === 'setContentView' || /^Dagger\w+$/.test(receiver?.text ?? '')) return true;
    if (!receiver && call.args.some((argument) => this.isOwnLayout(argument))) return true;
    if (receiver?.text === 'ButterKnife') return call.args.some(isThis);
    if (targets.length > 0 && !targets.some((target) => this.inheritance.inherited(target)))
      return targets.some((target) => this.connectsParts(target) || (isInActivity && this.opensFragment(target)));
    const given = call.args.map((argument) => this.scope.roleOf(argument));
    if (isInActivity && given.includes('fragment') && /add|replace|show|set|load|open/i.test(name)) return true;
    const role = this.scope.roleOf(receiver);
    if (role === 'presenter' && receiver && !isThis(receiver) && ATTACHES.test(name)) return true;
    const handsOver = call.args.some((argument) => !isThis(argument) && isPartner(this.scope.roleOf(argument)));
    if (isPartner(role) || role === 'fragment') return handsOver || call.args.some(isThis);
    const isStatement = /^(expression_statement|block|lambda_literal|function_body)$/.test(
      call.node.parent?.type ?? '',
    );
    return handsOver && isStatement && /^[a-z]/.test(name) && (!receiver || name === 'addObserver');
  }

  /** `R.layout.activity_login` or `R.layout.login_fragment`, whatever the base calls the method that takes it. */
  private isOwnLayout(argument: Node): boolean {
    const kind = '(act|activity|frag|fragment)';
    const name = this.sample.name.toLowerCase();
    return new RegExp(`^R\\.layout\\.(${kind}${name}|${name}${kind})$`).test(argument.text.replaceAll('_', ''));
  }

  private opensFragment(member: Member): boolean {
    return this.roleOfOwner(member) === 'fragment' && this.opensScreen(member);
  }

  /** A call that every screen of the house is likely to make, such as `presenter.start()`. */
  isCustomary(statement: Node, member: Member): boolean {
    const call = callOf(unwrap(statement));
    if (!call || call.lambda || !isScreen(this.roleOfOwner(member))) return false;
    const isPassedOn = (node: Node): boolean => member.parameters.some(({ names }) => names.includes(node.text));
    const args = call.args.map(unwrap);
    if (!args.every((argument) => isPassedOn(argument) || isThis(argument) || PLAIN_VALUE.test(argument.text)))
      return this.tellsUser(statement, member);
    const targets = this.scope.targetsOf(call);
    const isInherited = targets.every((target) => target.isAbstract || this.inheritance.duty(target) !== 'own');
    if (this.scope.roleOf(this.scope.receiverOf(call)) === 'presenter')
      return isInherited && (targets.length === 0 || targets.some(({ isAbstract }) => !isAbstract));
    // Some bases declare a set-up hook, and leave it to the screen to call it.
    const hooks = targets.map((target) => this.inheritance.inherited(target));
    const isHook = hooks.some((hook) => hook?.isAbstract && !hook.owner.isInterface && hook.name !== member.name);
    return isHook || (call.name.text === 'setRetainInstance' && !call.receiver) || this.tellsUser(statement, member);
  }

  /** The house's way to show a message, when it needs nothing but the message. */
  private tellsUser(statement: Node, member: Member): boolean {
    if (!TELLS_USER.test(member.name) || this.inheritance.duty(member) !== 'required') return false;
    const nodes = descendants(statement);
    const values = nodes.filter((node) => isName(node) && !qualifierOf(node) && /^[a-z]/.test(node.text));
    const isParameter = ({ text }: Node): boolean => member.parameters.some(({ names }) => names.includes(text));
    const called = new Set(nodes.map((node) => callOf(node)?.name));
    const isOutside = (name: Node): boolean =>
      (called.has(name) || /^(context|activity)$/.test(name.text)) && this.scope.declarationsOf(name).length === 0;
    return (
      values.some(isParameter) &&
      values.every((name) => isParameter(name) || isOutside(name)) &&
      !nodes.some((node) => isString(node) || isDeferred(node) || node.text === 'R')
    );
  }

  /** Whether the statements under this `if` or `let` run for reasons that any screen has. */
  isNeutral(parts: Node[]): boolean {
    return parts.every((node) => {
      const isValue =
        node.type === 'identifier' && !qualifierOf(node) && !/^(null|true|false|it|with)$/.test(node.text);
      return !isValue || /^saved|^isFinishing$/.test(node.text) || this.scope.roleOf(node) !== undefined;
    });
  }
}
