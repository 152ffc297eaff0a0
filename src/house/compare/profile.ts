// Everything that one screen does, as keys that another screen has too if it does the same.
import { cached } from '../../base/cached';
import { snakeCase } from '../../base/words';
import type { Member, TypeDeclaration, Variable } from '../../source/declarations';
import { assignmentOf, callOf, isThis, typeNameOf, unwrap } from '../../source/expressions';
import { simpleNameOf } from '../../source/header';
import { child, namedChildren, namesIn, wordsBelow, type Node } from '../../source/syntax';
import { isScreen, stemOf, type Role } from '../find/roles';
import type { Sample } from '../find/sample';
import { looksLike } from '../vocabulary';
import { implicitReceiver, isReturn } from '../slice/statements';
import { barStepOf, handlesArrow, type BarStep } from './bar-steps';
import { TEXT, fingerprintOf, fingerprinter, plainName } from './fingerprint';
import { hooksOf, isOverride, statementsIn } from './hooks';
import { Shown } from './shown';
import { viewVariablesOf } from './view-variables';

/** What a piece of code is, and the hooks that it runs in. */
export interface Trait {
  role: Role;
  /** With the screen's name taken out and left in: the `Home` of `setHomeButtonEnabled` is not the screen's. */
  forms: string[];
  hooks: string[];
}

const NO_NAMES: string[] = [];

export const annotationsOf = ({ node }: TypeDeclaration): Node[] =>
  namedChildren(child(node, 'modifiers')).filter(({ text }) => text.startsWith('@'));

export const isDependency = ({ node, modifiers }: Member): boolean =>
  node.type === 'class_parameter' || modifiers.includes('@Inject');

/** A collaborator is known by its type: one screen's `router` is another's `flowRouter`. */
function dependencyTypes(owner: TypeDeclaration): Map<string, string> {
  const { members } = owner;
  const fields = members.filter(
    (each) => each.kind === 'field' && (isDependency(each) || each.modifiers.includes('final')),
  );
  const typed = fields.filter(({ type }) => type && !looksLike('plainValueType', type.text));
  // So is a binding: one screen's `b` is another's `views`.
  const bindings = members.filter(({ kind, type }) => kind === 'field' && looksLike('bindingClass', typeNameOf(type)));
  const presenters = members.filter(({ kind, type }) => kind === 'field' && typeNameOf(type).endsWith('Presenter'));
  return new Map([
    ...typed.map(({ name, type }) => [name, simpleNameOf(typeNameOf(type))] as const),
    ...viewVariablesOf(owner),
    ...bindings.map(({ name }) => [name, 'binding'] as const),
    ...presenters.map(({ name }) => [name, 'presenter'] as const),
  ]);
}

/** What the statement passes, assigns or returns, where that could be a text. */
function valuesIn(statement: Node): Node[] {
  const expression = unwrap(statement);
  const values = (isReturn(statement) ? namedChildren(statement) : []).concat(
    callOf(expression)?.args.map(unwrap) ?? [],
    assignmentOf(expression)?.value ?? [],
  );
  return values.filter((value) => !isThis(value) && !/^(true|false|null)$|[{]/.test(value.text));
}

/** The method of the screen's own or of a base that the statement calls. */
export function calleeIn(statement: Node): string | undefined {
  const call = callOf(unwrap(statement));
  return call && !call.receiver && !call.lambda ? call.name.text : undefined;
}

export class Profile {
  /** By statement, member, parameter, supertype or annotation. */
  readonly traits = new Map<Node, Trait>();
  /** Each trait's role and form, alone and with each of its hooks. */
  readonly keys = new Set<string>();
  /** Those keys that are for the view's annotations, supertypes and overrides, its contract's aside. */
  readonly outline = new Set<string>();
  /** Those keys that are for a statement with a text written out in it, such as a title. */
  readonly texts = new Set<string>();
  /** Every name and string in the screen's code. */
  readonly words = new Set<string>();
  /** The supertypes of all its parts, as they are written. */
  readonly supertypes = new Set<string>();
  /** What it does to its top bar, in any part, any hook or its layout. `back` stands for any way back. */
  readonly barSteps = new Set<BarStep>();
  readonly shown: Shown;
  readonly ownNames: string[];
  private readonly roles: Set<Role>;
  private readonly callees = new Set<string>();
  private readonly aliases = new Map<TypeDeclaration, Map<string, string>>();

  constructor(readonly sample: Sample) {
    this.roles = new Set(sample.roles.values());
    const stems = [...sample.roles.keys()].flatMap(({ name, outer }) => (outer ? [] : (stemOf(name) ?? [])));
    this.ownNames = [...new Set([sample.name, ...stems].map(snakeCase))].sort((a, b) => b.length - a.length);
    for (const [type, role] of sample.roles) this.addType(type, role);
    for (const { root } of sample.files) wordsBelow(root).forEach(({ text }) => this.words.add(text));
    this.shown = new Shown(sample.views, this.words);
    if (this.shown.hasArrow || handlesArrow(sample) || this.barSteps.has('arrow')) this.barSteps.add('back');
    if (this.shown.hasTitle) this.barSteps.add('title');
  }

  hasRole(role: Role): boolean {
    return this.roles.has(role);
  }

  /** Whether this screen has the trait of another, anywhere or else in that hook. */
  has({ role, forms }: Trait, hook?: string): boolean {
    return forms.some((form) => this.keys.has(hook === undefined ? `${role} ${form}` : `${role} ${form} in ${hook}`));
  }

  /** Whether this screen calls the method in that hook, with any arguments. */
  calls(role: Role, callee: string, hook: string): boolean {
    return this.callees.has(`${role} ${callee} in ${hook}`);
  }

  hasHook(role: Role, hook: string): boolean {
    return this.keys.has(`${role} hook ${hook}`);
  }

  private add(node: Node, role: Role, formOf: (ownNames: string[]) => string | string[], hooks: string[] = []): void {
    const forms = [...new Set(NO_NAMES.concat(formOf(this.ownNames), formOf(NO_NAMES)))];
    this.traits.set(node, { role, forms, hooks });
    for (const form of forms) this.addKeys(role, form, hooks);
  }

  private addKeys(role: Role, form: string, hooks: string[]): void {
    const key = `${role} ${form}`;
    this.keys.add(key);
    for (const hook of hooks) this.keys.add(`${key} in ${hook}`);
  }

  private addType(type: TypeDeclaration, role: Role): void {
    for (const node of annotationsOf(type)) this.add(node, role, () => `@${namesIn(node)[0]}`);
    for (const { node, name } of type.supertypes) {
      this.supertypes.add(name);
      this.add(node, role, (own) => `extends ${plainName(simpleNameOf(name), own)}`);
    }
    const hooks = hooksOf(type);
    for (const member of type.members) {
      if (member.kind === 'field') this.addField(member, role);
      else this.addMethod(member, role, [...(hooks.get(member) ?? [])]);
    }
    if (isScreen(role)) this.addOutline(type, role);
  }

  private addOutline(view: TypeDeclaration, role: Role): void {
    const contract = [...this.sample.roles.keys()]
      .filter(({ isInterface }) => isInterface)
      .flatMap(({ members }) => members);
    const overrides = view.members.filter(
      (each) => isOverride(each) && !contract.some(({ name }) => name === each.name),
    );
    for (const node of [...annotationsOf(view), ...[...view.supertypes, ...overrides].map((each) => each.node)])
      for (const form of this.traits.get(node)?.forms ?? []) this.outline.add(`${role} ${form}`);
  }

  private addField(field: Member, role: Role): void {
    const { node, name, type, value, isStatic } = field;
    if (isOverride(field) || isStatic) return this.add(node, role, (own) => `member ${plainName(name, own)} 0`);
    if (isDependency(field)) return this.addDependency(field, role);
    this.add(node, role, (ownNames) => `field ${fingerprintOf([type ?? [], value ?? []].flat(), { ownNames })}`);
  }

  /** An injected field, or a parameter of a constructor. Its type and qualifier count, and its name does not. */
  private addDependency({ node, type }: Variable, role: Role): void {
    const annotations = namedChildren(child(node, 'modifiers')).filter(({ text }) => /^@(?!Inject\b)/.test(text));
    const parts = [...annotations, type ?? []].flat();
    this.add(node, role, (ownNames) => `needs ${fingerprintOf(parts, { ownNames })}`);
  }

  private addMethod(member: Member, role: Role, hookNames: string[]): void {
    const hooks = hookNames.map((name) => plainName(name, this.ownNames));
    for (const hook of hooks) this.keys.add(`${role} hook ${hook}`);
    const { node, name, kind } = member;
    if (kind === 'constructor') for (const parameter of member.parameters) this.addDependency(parameter, role);
    else this.add(node, role, (own) => `member ${plainName(name, own)} ${member.parameters.length}`);
    const statements = new Set(statementsIn(member));
    const parameters = kind === 'constructor' ? [] : member.parameters.flatMap(({ names }) => names);
    const aliases = cached(this.aliases, member.owner, () => dependencyTypes(member.owner));
    // A receiver is in the member too, so no statement has another of these names.
    const aliased = [...aliases.keys()].filter((name) => node.text.includes(name));
    const skips = (each: Node): boolean => statements.has(each);
    for (const statement of statements) {
      // `bar.apply { show() }` is `bar.show()`, and `return x` is Kotlin's `= x`.
      const code = isReturn(statement) ? namedChildren(statement) : [statement];
      const receiver = implicitReceiver(statement);
      const nodes = receiver ? [receiver, ...code] : code;
      const fingerprint = fingerprinter(nodes, { parameters, skips });
      const namings = aliased.some((name) => nodes.some(({ text }) => text.includes(name)))
        ? [undefined, aliases]
        : [undefined];
      const formsOf = (ownNames: string[]): string[] =>
        namings.map((each) => `does ${fingerprint({ ownNames, aliases: each })}`);
      this.add(statement, role, formsOf, hooks);
      const step = barStepOf(statement);
      if (step !== undefined) this.barSteps.add(step);
      const callee = calleeIn(statement);
      if (callee !== undefined) for (const hook of hooks) this.callees.add(`${role} ${callee} in ${hook}`);
      for (const form of this.traits.get(statement)?.forms ?? [])
        if (form.includes(TEXT)) this.texts.add(`${role} ${form}`);
      // A screen that computes its title agrees with one that writes it out.
      for (const asText of valuesIn(statement))
        this.addKeys(role, `does ${fingerprint({ ownNames: this.ownNames, asText })}`, hooks);
    }
  }
}
