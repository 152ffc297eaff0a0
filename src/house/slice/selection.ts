import { cached } from '../../base/cached';
import { bodyOf, packageNodeOf, type Member, type TypeDeclaration, type Variable } from '../../source/declarations';
import { callOf, labelOf } from '../../source/expressions';
import { isOverride } from '../compare/hooks';
import { annotationsOf } from '../compare/profile';
import { isDaggerRole } from '../find/roles';
import { partOf } from '../find/sample';
import { looksLike } from '../vocabulary';
import { argumentLinks, dialogLinks, injectionCalls, lambdaAround, partsOfLink } from './chains';
import { spareArgumentsOf } from './varargs';
import { givesValue } from './return-values';
import { ownerRoleOf, rolesNamedIn, type RuleContext } from './rules/rule';
import { isBlock, statementsFrom, statementsWithin } from './statements';
import { resourceKindOf } from '../../source/resources';
import { child, descendants, enclosing, itemsOf, namedChildren, namesIn, type Node } from '../../source/syntax';
import { isNamedAfterSample } from './belongings';
import { Lifts } from './lifts';
import type { Borrowed } from './borrowed';

/** A method's `@SuppressLint` and the like, which say nothing once its body is gone. */
export function suppressionsOf({ node, kind }: Member): Node[] {
  const modifiers = kind === 'method' ? namedChildren(child(node, 'modifiers')) : [];
  return modifiers.filter(({ text }) => text.startsWith('@Suppress'));
}

/** The pieces of the sample that can be left out, and which of them stay. */
export class Selection {
  readonly statements = new Set<Node>();
  /** By method, or by a property's string: the value that stands in place of the sample's. */
  readonly results = new Map<Node, string>();
  /** Expressions that the new screen's title takes the place of. */
  readonly titles = new Set<Node>();
  /** Expressions that a plain construction of this type takes the place of. */
  readonly constructions = new Map<Node, TypeDeclaration>();
  /** Kotlin's public top-level functions and properties that are still used: they are imported, not copied. */
  readonly importedTopLevel = new Set<string>();
  /** Kotlin methods that lose parameters, and so come to override a base's. */
  readonly newOverrides = new Set<Node>();
  /** Statements that this code takes the place of. */
  readonly replacements = new Map<Node, string>();
  /** By a block or a class body: the code of other screens that is added to it. */
  readonly borrowed = new Map<Node, Borrowed[]>();
  readonly lifts = new Lifts(this);
  private readonly optional = new Set<Node>();
  private readonly usedNames = new Map<Node, Set<string>>();
  private readonly kept = new Set<Node>();
  private readonly bodies = new Map<Member, Node[]>();
  private readonly parameters = new Map<Node, Node[]>();

  constructor(private readonly context: RuleContext) {
    const { sample } = context;
    for (const file of sample.files) {
      for (const node of namedChildren(file.root))
        if (node !== packageNodeOf(file) && node.type !== 'file_annotation') this.optional.add(node);
    }
    for (const type of sample.roles.keys()) this.register(type);
    for (const type of sample.roles.keys()) this.keep(type.node);
    this.replaceBuilders();
  }

  get size(): number {
    return [...this.usedNames.values()].reduce((sum, { size }) => sum + size, this.kept.size);
  }

  has(node: Node): boolean {
    return this.kept.has(node);
  }

  /** Keeps the node, and all that it stands in. */
  keep(node: Node): void {
    for (const each of [node, ...enclosing(node)]) if (each === node || this.optional.has(each)) this.kept.add(each);
  }

  /** For a piece of a statement that otherwise stays or goes whole. */
  leaveOut(node: Node): void {
    this.optional.add(node);
  }

  /** Takes out a piece that stayed with the statement around it. */
  discard(node: Node): void {
    this.leaveOut(node);
    this.release(node);
  }

  release(node: Node): void {
    this.kept.delete(node);
  }

  /** Of Java's `View back, save;` only the names that are used stay. */
  hasName({ node, names }: Variable, name: string): boolean {
    const used = this.usedNames.get(node);
    return this.has(node) && (names.length === 1 || !used || used.has(name));
  }

  keepDeclaration({ node, names }: Variable, name: string): void {
    if (names.length > 1) this.useName(node, name);
    const isShared = !node.parent?.parent && !/\bprivate\b/.test(child(node, 'modifiers')?.text ?? '');
    // `const val LOGIN_SCOPE` names something of the sample's, and the new screen needs its own.
    const isOwnKey =
      /\bconst\b/.test(child(node, 'modifiers')?.text ?? '') && isNamedAfterSample({ text: name }, this.context);
    if (isShared && !isOwnKey) for (const each of names) this.importedTopLevel.add(each);
    else this.keep(node);
  }

  /** In `View bar = find(), back = bar.find();` the second needs the first. */
  private useName(declaration: Node, name: string): void {
    const used = cached(this.usedNames, declaration, () => new Set<string>());
    if (used.has(name)) return;
    used.add(name);
    const declarators = declaration.children.filter(({ type }) => type === 'variable_declarator');
    const nameOf = (declarator: Node): string => declarator.children[0]?.text ?? '';
    const read = namesIn(declarators.find((each) => nameOf(each) === name));
    for (const other of declarators.map(nameOf)) if (read.includes(other)) this.useName(declaration, other);
  }

  drops(node: Node): boolean {
    if (this.optional.has(node)) return !this.kept.has(node);
    if (this.lifts.bypasses(node)) return true;
    if (node.parent && (this.constructions.has(node.parent) || this.titles.has(node.parent))) return true;
    const used = node.type === 'variable_declarator' && node.parent ? this.usedNames.get(node.parent) : undefined;
    if (used) return !used.has(node.children[0]?.text ?? '');
    if (node.parent?.type === 'function_value_parameters') {
      // Kotlin's annotations and default value stand beside their parameter, not in it.
      const parameter = itemsOf(node.parent)
        .find((item) => item.includes(node))
        ?.find(({ type }) => type === 'parameter');
      return parameter !== undefined && parameter !== node && this.drops(parameter);
    }
    if (node.parent?.type !== 'argument_list' && node.parent?.type !== 'value_arguments') return false;
    const parameters = this.parametersFor(node);
    return parameters.length > 0 && parameters.every((parameter) => this.drops(parameter));
  }

  statementsOf(member: Member): Node[] {
    return this.bodies.get(member) ?? [];
  }

  /** All that stays, below `top` or in the whole sample. */
  liveNodes(top?: Node): Node[] {
    const tops = top ? [top] : this.context.sample.files.map(({ root }) => root);
    const isGone = (node: Node): boolean =>
      this.drops(node) || this.titles.has(node) || this.replacements.has(node) || node.type.startsWith('package_');
    return tops.flatMap((each) => descendants(each, isGone));
  }

  /** The parameter that an argument is for, when the callee is the sample's own. */
  private parametersFor(argument: Node): Node[] {
    let found = this.parameters.get(argument);
    if (!found) {
      const call = argument.isNamed && argument.parent?.parent ? callOf(argument.parent.parent) : undefined;
      const label = labelOf(argument)?.text;
      found = (call ? this.context.resolver.targetsOf(call) : []).flatMap(({ parameters }) => {
        const at = Math.min(call?.args.indexOf(argument) ?? 0, parameters.length - 1);
        return (label ? parameters.find(({ names }) => names.includes(label)) : parameters[at])?.node ?? [];
      });
      this.parameters.set(argument, found);
    }
    return found;
  }

  /** A builder that is generated from a Fragment's argument fields goes with those fields. */
  private replaceBuilders(): void {
    const fragment = partOf(this.context.sample, 'fragment');
    if (!fragment) return;
    const builder = new RegExp(`^(new\\s+)?${fragment.name}Builder[(.]`);
    for (const node of this.context.sample.files.flatMap(({ root }) => descendants(root)))
      if (builder.test(node.text) && /^(build|new\w+)$/.test(callOf(node)?.name.text ?? ''))
        this.constructions.set(node, fragment);
  }

  private register(type: TypeDeclaration): void {
    for (const { node } of this.context.inheritance.droppedSupertypes(type)) this.optional.add(node);
    for (const annotation of annotationsOf(type)) if (this.isFeature(annotation, type)) this.optional.add(annotation);
    if (isDaggerRole(this.context.sample.roles.get(type)))
      for (const item of this.otherScreensIn(type)) this.optional.add(item);
    for (const argument of spareArgumentsOf(type, this.context)) this.optional.add(argument);
    const companion = child(bodyOf(type.node), 'companion_object');
    for (const node of [...namedChildren(bodyOf(type.node)), ...namedChildren(bodyOf(companion))])
      this.optional.add(node);
    // Dagger finds a component's builder by its annotation, so no code need name it.
    if (this.context.sample.roles.get(type) === 'component') for (const { node } of type.nested) this.kept.add(node);
    for (const member of type.members) this.registerMember(member);
  }

  /** The dialog of `@Module(injects = {LoginActivity.class, HintDialogFragment.class})`. */
  private otherScreensIn(module: TypeDeclaration): Node[] {
    const isOtherScreen = (item: Node): boolean =>
      namesIn(item).some((name) => looksLike('screenClass', name)) && rolesNamedIn(item, this.context).length === 0;
    return annotationsOf(module)
      .flatMap((annotation) => descendants(annotation))
      .filter((node) => node.parent?.type === 'element_value_array_initializer' && isOtherScreen(node));
  }

  /** An annotation that few screens have, and that neither injects nor names a part or a layout. */
  private isFeature(annotation: Node, type: TypeDeclaration): boolean {
    const { habits, sample } = this.context;
    if (/^@Deprecated\b/.test(annotation.text) || looksLike('annotationForMethods', annotation.text)) return true;
    const role = sample.roles.get(type);
    if (isDaggerRole(role) || !habits.canCompare(role) || habits.manyHave(annotation)) return false;
    const namesLayout = descendants(annotation).some((node) => resourceKindOf(node) === 'layout');
    const namesPart = rolesNamedIn(annotation, this.context).length > 0;
    return !namesLayout && !namesPart && !looksLike('essentialAnnotation', annotation.text);
  }

  private registerMember(member: Member): void {
    const { node, body, kind, isAbstract, parameters, modifiers } = member;
    this.optional.add(node);
    const isFixed =
      (isAbstract && ownerRoleOf(member, this.context) !== 'factory') ||
      isOverride(member) ||
      this.context.inheritance.originOf(member) !== 'own' ||
      this.context.inheritance.counterparts(member).length > 0 ||
      modifiers.includes('@Subscribe');
    if (kind === 'constructor' || !isFixed) for (const parameter of parameters) this.optional.add(parameter.node);
    // The interface that it implemented has gone.
    const isOrphan = this.context.inheritance.servesNothing(member);
    const modifierNodes = isOrphan ? (child(node, 'modifiers')?.children ?? []) : [];
    for (const modifier of modifierNodes) if (/^(override|@Override)$/.test(modifier.text)) this.optional.add(modifier);
    for (const call of injectionCalls(member))
      for (const part of [call.args, lambdaAround(call) ?? []].flat()) this.optional.add(part);
    if (!body) return;
    for (const part of [...argumentLinks(member), ...dialogLinks(member)].flatMap(partsOfLink)) this.optional.add(part);
    for (const suppression of suppressionsOf(member)) this.optional.add(suppression);
    const isValue = !isBlock(body) && givesValue(member, this.context);
    const statements = isValue ? [body, ...statementsWithin(body, true)] : statementsFrom(body);
    this.bodies.set(member, statements);
    for (const statement of statements) {
      this.statements.add(statement);
      this.optional.add(statement);
    }
  }
}
