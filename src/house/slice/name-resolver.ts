import { cached } from '../../base/cached';
import type { ClassIndex } from '../../source/class-index';
import { variableOf, withNested, type Member, type SourceFile, type TypeDeclaration } from '../../source/declarations';
import type { Variable } from '../../source/declarations';
import {
  callNamedBy,
  callOf,
  castTypeOf,
  isDeclaredName,
  isThis,
  labelOf,
  lastName,
  qualifierOf,
  unwrap,
  type Call,
} from '../../source/expressions';
import { simpleNameOf } from '../../source/header';
import { holderOf, partsReachedFrom, roleOfInherited } from './inherited-parts';
import type { Inheritance } from './inheritance';
import { isMvpRole, isScreen, type Role } from '../find/roles';
import type { Sample } from '../find/sample';
import { implicitReceiver, isLocal, keepsReceiver, lambdaArgument, receiverInside } from './statements';
import { child, descendants, enclosing, field, isName, namedChildren, namesIn, type Node } from '../../source/syntax';
import { membersNamed } from '../../source/members';
import { looksLike } from '../vocabulary';

const LAMBDA_PARAMETERS = ['lambda_parameters', 'inferred_parameters', 'formal_parameters'];

/** What the names in the sample's code stand for. It knows the sample's own declarations, and no others. */
export class NameResolver {
  readonly members = new Map<Node, Member>();
  private readonly types = new Map<Node, TypeDeclaration>();
  /** The names and import aliases of those types. */
  private readonly typeNames: Set<string>;
  private readonly memberNames: Set<string>;
  private readonly files = new Map<Node, SourceFile>();
  /** Interfaces of the house through which the parts may know each other, such as `BaseView`. */
  private readonly sharedRoles = new Map<string, Role>();
  private readonly resolving = new Set<Node>();
  private readonly declarations = new Map<Node, Variable[]>();
  private calls: Call[] | undefined;

  constructor(
    private readonly index: ClassIndex,
    private readonly sample: Sample,
    private readonly inheritance: Inheritance,
  ) {
    for (const file of sample.files) this.files.set(file.root, file);
    for (const type of sample.files.flatMap(({ types }) => types.flatMap(withNested))) this.types.set(type.node, type);
    const names = [...this.types.values()].map(({ name }) => name);
    const imports = sample.files
      .flatMap((file) => file.imports)
      .filter(({ name }) => names.includes(simpleNameOf(name)));
    this.typeNames = new Set([...names, ...imports.map(({ alias }) => alias)]);
    for (const type of sample.roles.keys()) for (const member of type.members) this.members.set(member.node, member);
    this.memberNames = new Set([...this.members.values()].map(({ name }) => name));
    for (const [type, role] of sample.roles) {
      const shared = isScreen(role) ? 'view' : role;
      const { ancestors, libraries } = inheritance.hierarchyOf(type);
      for (const name of [...ancestors.map((each) => each.name), ...libraries])
        if (isMvpRole(shared) && new RegExp(`\\w${shared}$`, 'i').test(name)) this.sharedRoles.set(name, shared);
    }
  }

  ownerOf(node: Node): TypeDeclaration | undefined {
    let each = node.parent;
    while (each && !this.types.has(each)) each = each.parent;
    return each && this.types.get(each);
  }

  /** The type in the sample's files that a name stands for. */
  typeNamed(name: Node): TypeDeclaration | undefined {
    // Resolving any other name would parse the file that declares it.
    if (!this.typeNames.has(name.text)) return undefined;
    const file = this.files.get(enclosing(name).at(-1) ?? name);
    if (!file) return undefined;
    const qualifier = qualifierOf(name);
    const prefix = qualifier && name.parent?.text.slice(0, name.start - name.parent.start).replace(/\s/g, '');
    const owner = this.ownerOf(name);
    const found = this.index.resolve((prefix ?? '') + name.text, file, owner);
    if (found) return this.types.has(found.node) ? found : undefined;
    // A class also sees the types nested in those that it extends.
    const inherited = owner && !qualifier ? this.inheritance.hierarchyOf(owner).ancestors : [];
    return inherited
      .flatMap(({ nested }) => nested)
      .find((type) => type.name === name.text && this.types.has(type.node));
  }

  /** The declarations that a name refers to. Several, when it may be any of a few overloads. */
  declarationsOf(name: Node): Variable[] {
    const found = this.certainDeclarationsOf(name);
    return found.length > 0 ? found : this.likelyDeclarationsOf(name);
  }

  /** A presenter that calls `show` on something that a base gave it means its view's, if the contract has one. */
  private likelyDeclarationsOf(name: Node): Member[] {
    if (!this.memberNames.has(name.text) || isDeclaredName(name) || labelOf(name.parent ?? name) === name) return [];
    const holder = holderOf(name);
    if (!holder || /^[A-Z]|^super$/.test(holder.text) || this.certainDeclarationsOf(holder).length > 0) return [];
    const types = partsReachedFrom(this.ownerOf(name), this.sample);
    return this.membersNamed(name, types).filter(({ modifiers }) => !modifiers.includes('private'));
  }

  private certainDeclarationsOf(name: Node): Variable[] {
    // While a role is being worked out, a cycle may cut the answer short.
    if (this.resolving.size > 0) return this.findDeclarations(name);
    return cached(this.declarations, name, () => this.findDeclarations(name)).slice();
  }

  private findDeclarations(name: Node): Variable[] {
    if (name.type !== 'identifier' || (name.parent && labelOf(name.parent) === name)) return [];
    if (isDeclaredName(name)) return [];
    const qualifier = qualifierOf(name);
    if (qualifier?.text === 'super') return [];
    if (qualifier && !isThis(qualifier)) {
      // In a static `show`, `newInstance().show(…)` is the base's method.
      const isOnType = /^[A-Z]/.test(lastName(qualifier)?.text ?? '');
      const members = this.membersNamed(name, this.typesWith(this.roleOf(qualifier)));
      return members.filter(({ isStatic }) => isOnType || !isStatic);
    }
    for (const node of enclosing(name)) {
      const found = this.declaredBy(node, name, qualifier !== undefined);
      if (found) return found;
    }
    return [];
  }

  /** The sample's own methods or constructors that a call may reach. */
  targetsOf(call: Call): Member[] {
    const owner = this.ownerOf(call.node);
    const parent = owner && this.inheritance.hierarchyOf(owner).ancestors.find(({ isInterface }) => !isInterface);
    const type = { this: owner, super: parent }[call.name.type] ?? this.typeNamed(call.name);
    const found = type
      ? type.members.filter(({ kind, node }) => kind === 'constructor' && this.members.has(node))
      : this.declarationsOf(call.name).flatMap(({ node }) => this.members.get(node) ?? []);
    const callable = found.filter(({ kind }) => kind !== 'field');
    const exact = callable.filter(({ parameters }) => parameters.length === call.args.length);
    // Java has no default values, so a call with another number of arguments is to a base's overload.
    const takesAnyNumber = ({ owner, node }: Member): boolean =>
      owner.file.language === 'kotlin' || node.text.includes('...');
    return exact.length > 0 ? exact : callable.filter(takesAnyNumber);
  }

  /** The sample's code that a call may run, be it through the contract. */
  bodiesBehind(call: Call): Member[] {
    const targets = this.targetsOf(call).flatMap((target) => [target, ...this.inheritance.counterparts(target)]);
    return [...new Set(targets)].filter(({ body }) => body);
  }

  /** The calls in the sample's code that may reach the method or constructor. */
  callsTo(member: Member): Call[] {
    this.calls ??= this.sample.files.flatMap(({ root }) => descendants(root).flatMap((node) => callOf(node) ?? []));
    const name = member.kind === 'constructor' ? member.owner.name : member.name;
    return this.calls.filter((call) => call.name.text === name && this.targetsOf(call).includes(member));
  }

  /** Which part of the screen an expression's value is, as far as declarations tell. */
  roleOf(expression: Node | undefined): Role | undefined {
    if (!expression || this.resolving.has(expression)) return undefined;
    this.resolving.add(expression);
    const role = this.findRole(unwrap(expression)) ?? this.roleOfCast(expression);
    this.resolving.delete(expression);
    return role;
  }

  roleOfVariable({ names, type, value }: Variable): Role | undefined {
    const declared = this.roleOfType(type);
    if (declared) return declared;
    if (names.some((name) => looksLike('presenterVariable', name))) return 'presenter';
    return type && type.text !== 'Fragment' ? undefined : this.roleOf(value);
  }

  /** Sees through `Provider<…>` and the like, and through a type parameter to its bound. */
  roleOfType(type: Node | undefined): Role | undefined {
    const isWrapper = looksLike('wrapperType', type?.text ?? '');
    const name = descendants(type, (node) => !isWrapper && node.type === 'type_arguments').findLast(isName);
    if (!name) return undefined;
    const named = this.typeNamed(name);
    if (named) return this.sample.roles.get(named);
    if (this.sharedRoles.has(name.text)) return this.sharedRoles.get(name.text);
    const parameter = namedChildren(child(this.ownerOf(name)?.node, 'type_parameters')).find(
      (each) => namesIn(each)[0] === name.text,
    );
    const bound = child(parameter, 'type_bound', 'user_type');
    return bound && !namesIn(bound).includes(name.text) ? this.roleOfType(bound) : undefined;
  }

  /** What a call acts on: its receiver, or that of the `apply`, `run` or `with` around it. */
  receiverOf(call: Call): Node | undefined {
    return call.receiver ?? (/^[a-z]/.test(call.name.text) ? implicitReceiver(call.node) : undefined);
  }

  private findRole(node: Node): Role | undefined {
    if (isThis(node)) {
      const [owner, receiver] = [this.ownerOf(node), node.text === 'this' ? implicitReceiver(node) : undefined];
      return receiver ? this.roleOf(receiver) : owner && this.sample.roles.get(owner);
    }
    if (/^(property_delegate|getter|function_body)$/.test(node.type)) return this.roleOf(namedChildren(node).at(-1));
    if (child(node, '?:')) return this.roleOf(field(node, 'right')) ?? this.roleOf(field(node, 'left'));
    const call = callOf(node);
    if (call && keepsReceiver(call)) return this.roleOf(call.receiver);
    if (call?.name.text === 'get' && call.args.length === 0) return this.roleOf(call.receiver);
    if (call?.lambda && looksLike('lazyDelegate', call.name.text))
      return this.roleOf(namedChildren(call.lambda).at(-1));
    const name = call?.name ?? lastName(node);
    if (!name) return undefined;
    const type = this.typeNamed(name);
    if (type) return this.sample.roles.get(type);
    const [declaration] = this.declarationsOf(name);
    if (declaration) {
      const body = this.members.get(declaration.node)?.body;
      return this.roleOfVariable(declaration) ?? (declaration.type ? undefined : this.roleOf(body));
    }
    if (looksLike('presenterVariable', name.text)) return 'presenter';
    const inherited = roleOfInherited(name, this.ownerOf(name), this.sample, this.inheritance);
    if (inherited) return inherited;
    if (!call) return this.roleOf(lambdaArgument(name));
    // `inject<LoginModel>()` gives one, and `ArrayList<LoginModel>()` does not.
    return /^[a-z]/.test(name.text) && !name.text.endsWith('Of')
      ? this.roleOfType(child(node, 'type_arguments'))
      : undefined;
  }

  /** `(LoginFragment) pages.get(0)` */
  private roleOfCast(expression: Node): Role | undefined {
    if (expression.type === 'parenthesized_expression') return this.roleOfCast(namedChildren(expression)[0] as Node);
    const type = expression.type === 'cast_expression' ? field(expression, 'type') : castTypeOf(expression);
    return type && this.roleOfType(type);
  }

  private typesWith(role: Role | undefined): TypeDeclaration[] {
    const fits = (each: Role): boolean => each === role || (each === 'view' && isScreen(role));
    return [...this.sample.roles].filter(([, each]) => fits(each)).map(([type]) => type);
  }

  private membersNamed(name: Node, types: TypeDeclaration[]): Member[] {
    const named = types
      .flatMap((type) => membersNamed(type, name.text))
      .filter(({ names, node, kind }) => kind !== 'constructor' && names.includes(name.text) && this.members.has(node));
    const isCalled = callNamedBy(name) !== undefined || /::\s*\w+$/.test(name.parent?.text ?? '');
    const fitting = named.filter(({ kind }) => (kind === 'method') === isCalled);
    // Kotlin can call a property that holds a function.
    return fitting.length === 0 && isCalled ? named.filter(({ owner }) => owner.file.language === 'kotlin') : fitting;
  }

  /** Undefined when the search must go on outwards. */
  private declaredBy(node: Node, name: Node, isMemberOnly: boolean): Variable[] | undefined {
    const some = (found: Variable[]): Variable[] | undefined => (found.length > 0 ? found : undefined);
    const named = (variables: Variable[]): Variable[] => variables.filter(({ names }) => names.includes(name.text));
    const type = this.types.get(node);
    if (type) {
      const primary = type.members.find((member) => member.node.type === 'primary_constructor');
      const members = this.membersNamed(name, [type, ...this.inheritance.hierarchyOf(type).ancestors]);
      return some([...members, ...(isMemberOnly ? [] : named(primary?.parameters ?? []))]);
    }
    if (isMemberOnly || node.type === 'class_body') return undefined;
    if (!node.parent) {
      const topLevel = node.children.filter((each) => /^(property|function)_declaration$/.test(each.type));
      return named(topLevel.map(variableOf));
    }
    if (name.parent?.type === 'method_invocation' && name.field === 'name') return undefined;
    const member = this.members.get(node);
    if (member) return some(named(member.parameters));
    if (namesIn(child(node, ...LAMBDA_PARAMETERS)).includes(name.text)) return [];
    const locals = node.children.filter((each) => isLocal(each) && each.end <= name.start);
    const local = some(named(locals.map(variableOf)));
    const receiver = receiverInside(node);
    // In `apply { this.id = id }`, a parameter of the method comes before the receiver's member.
    const parameters = receiver ? enclosing(node).flatMap((each) => this.members.get(each)?.parameters ?? []) : [];
    if (local || !receiver || named(parameters).length > 0) return local;
    return some(this.membersNamed(name, this.typesWith(this.roleOf(receiver))));
  }
}
