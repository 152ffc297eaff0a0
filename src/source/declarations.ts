// One view of what Java and Kotlin files declare.
import type { Language } from '../base/public-types';
import { lastName, typeNameOf } from './expressions';
import { child, descendants, field, isName, namedChildren, type Node, type Tree } from './syntax';

export interface SourceFile extends Tree {
  path: string;
  text: string;
  language: Language;
  /** Whether its code page is unknown, so that only its ASCII can be trusted. */
  isLegacy: boolean;
  package: string;
  imports: Import[];
  types: TypeDeclaration[];
}

export interface Import {
  node: Node;
  /** Dotted; a wildcard ends in `.*`. */
  name: string;
  /** What the file calls it. */
  alias: string;
}

/** A field, parameter or local variable. */
export interface Variable {
  node: Node;
  names: string[];
  type?: Node;
  value?: Node;
}

export interface Member extends Variable {
  kind: 'method' | 'field' | 'constructor' | 'initializer';
  name: string;
  owner: TypeDeclaration;
  /** Keywords, and annotations as `@Name`. */
  modifiers: string[];
  parameters: Variable[];
  /** A block, or the expression after Kotlin's `=`. */
  body?: Node;
  isAbstract: boolean;
  isStatic: boolean;
}

export interface TypeDeclaration {
  node: Node;
  name: string;
  file: SourceFile;
  outer?: TypeDeclaration;
  isInterface: boolean;
  modifiers: string[];
  supertypes: Supertype[];
  members: Member[];
  nested: TypeDeclaration[];
}

export interface Supertype {
  node: Node;
  name: string;
  isClass: boolean;
}

const TYPES = /^(class|interface|object|enum|annotation_type|record)_declaration$/;
const VARIABLE_HOLDERS = new Set(['variable_declaration', 'variable_declarator', 'multi_variable_declaration']);
const KOTLIN_TYPES = ['user_type', 'nullable_type', 'function_type', 'parenthesized_type'];
const MEMBER_KINDS: Record<string, Member['kind'] | undefined> = {
  method_declaration: 'method',
  function_declaration: 'method',
  field_declaration: 'field',
  constant_declaration: 'field',
  property_declaration: 'field',
  class_parameter: 'field',
  constructor_declaration: 'constructor',
  primary_constructor: 'constructor',
  secondary_constructor: 'constructor',
  anonymous_initializer: 'initializer',
  static_initializer: 'initializer',
  block: 'initializer',
};

function modifiersOf(node: Node): string[] {
  return (child(node, 'modifiers')?.children ?? []).map(({ text }) =>
    text.replace(/^@(?:\w+:)?(?:\w+\.)*(\w+)[^]*/, '@$1'),
  );
}

function after(node: Node, token: string): Node | undefined {
  const found = child(node, token);
  return found && node.children[node.children.indexOf(found) + 1];
}

const holdsNoVariable = ({ type }: Node): boolean => !VARIABLE_HOLDERS.has(type);

export function variableOf(node: Node): Variable {
  const holders = descendants(node, holdsNoVariable);
  const names = holders
    .map((holder) => (field(holder, 'name') ?? child(holder, 'identifier'))?.text)
    .filter((name) => name !== undefined);
  const last = holders.at(-1) ?? node;
  const afterColon = after(last, ':');
  return {
    node,
    // A Kotlin property's direct identifier is its value.
    names: node.type === 'property_declaration' && child(node, 'identifier') ? names.slice(1) : names,
    type: field(node, 'type') ?? (afterColon && KOTLIN_TYPES.includes(afterColon.type) ? afterColon : undefined),
    value: field(last, 'value') ?? after(node, '=') ?? child(node, 'property_delegate', 'getter'),
  };
}

function memberOf(node: Node, owner: TypeDeclaration): Member | [] {
  const kind = MEMBER_KINDS[node.type];
  if (!kind) return [];
  const { names, type, value } = variableOf(node);
  const modifiers = modifiersOf(node);
  const holder = child(node, 'function_body') ?? node;
  const block = node.type === 'block' ? node : child(holder, 'block', 'constructor_body');
  const body = kind === 'field' ? undefined : (block ?? after(holder, '='));
  const list = child(node, 'formal_parameters', 'function_value_parameters', 'class_parameters');
  // No spread here: V8 gives each object that a spread starts a shape of its own, and all that reads members slows down.
  return {
    node,
    names,
    type,
    value,
    kind,
    name: kind === 'method' || kind === 'field' ? (names[0] ?? '') : kind,
    owner,
    modifiers,
    parameters: namedChildren(list)
      .filter(({ type }) => type.endsWith('parameter'))
      .map(variableOf),
    body,
    isAbstract: modifiers.includes('abstract') || (owner.isInterface && !body && !value),
    isStatic: modifiers.includes('static') || node.parent?.parent?.type === 'companion_object',
  };
}

/** `Checks by MailChecks()`. The parser may have been shown a call in its place, so the text decides. */
const isDelegated = ({ text }: Node): boolean => /^[^(]+\sby\s/.test(text);

function supertypesOf(node: Node): Supertype[] {
  const java = [
    ...namedChildren(child(node, 'superclass')),
    ...namedChildren(child(child(node, 'super_interfaces', 'extends_interfaces'), 'type_list')),
  ].map((type) => ({ node: type, name: typeNameOf(type), isClass: type.parent?.type === 'superclass' }));
  // With only secondary constructors, the superclass has no brackets. By custom it comes first.
  const isBare = !child(node, 'primary_constructor') && child(bodyOf(node), 'secondary_constructor') !== undefined;
  const kotlin = namedChildren(child(node, 'delegation_specifiers')).map((specifier, at) => ({
    node: specifier,
    name: typeNameOf(descendants(specifier).find(({ type }) => type === 'user_type')),
    isClass:
      !isDelegated(specifier) && (child(specifier, 'constructor_invocation') !== undefined || (isBare && at === 0)),
  }));
  return [...java, ...kotlin];
}

export function bodyOf(node: Node | undefined): Node | undefined {
  return child(node, 'class_body', 'interface_body');
}

function typesIn(nodes: Node[], file: SourceFile, outer?: TypeDeclaration): TypeDeclaration[] {
  return nodes
    .filter(({ type }) => TYPES.test(type))
    .map((node) => {
      const type: TypeDeclaration = {
        node,
        name: field(node, 'name')?.text ?? '',
        file,
        outer,
        isInterface: child(node, 'interface') !== undefined,
        modifiers: modifiersOf(node),
        supertypes: supertypesOf(node),
        members: [],
        nested: [],
      };
      const primary = child(node, 'primary_constructor');
      const properties = namedChildren(child(primary, 'class_parameters')).filter((each) => child(each, 'val', 'var'));
      const inside = namedChildren(bodyOf(node)).flatMap((each) =>
        each.type === 'companion_object' ? namedChildren(bodyOf(each)) : each,
      );
      type.members = [...(primary ? [primary] : []), ...properties, ...inside].flatMap((each) => memberOf(each, type));
      type.nested = typesIn(inside, file, type);
      return type;
    });
}

function importOf(node: Node): Import {
  const name = node.text.replace(/^import\s+(static\s+)?|\s+as\s+\S+$|[\s;`]/g, '');
  return { node, name, alias: after(node, 'as')?.text ?? name.slice(name.lastIndexOf('.') + 1) };
}

export function packageNodeOf({ root }: Tree): Node | undefined {
  return child(root, 'package_declaration', 'package_header');
}

export function describeFile(source: Omit<SourceFile, 'package' | 'imports' | 'types'>): SourceFile {
  const { path, text, language, isLegacy, root, errorAt, excess } = source;
  const file: SourceFile = {
    path,
    text,
    language,
    isLegacy,
    root,
    errorAt,
    excess,
    package: packageNodeOf(source)?.text.replace(/^package|[\s;`]/g, '') ?? '',
    imports: root.children.filter(({ type }) => /^import(_declaration)?$/.test(type)).map(importOf),
    types: [],
  };
  file.types = typesIn(root.children, file);
  return file;
}

export function withNested(type: TypeDeclaration): TypeDeclaration[] {
  return [type, ...type.nested.flatMap(withNested)];
}

export function fullNameOf({ name, outer, file }: TypeDeclaration): string {
  return [outer ? fullNameOf(outer) : file.package, name].filter(Boolean).join('.');
}

/** Whether `name` is a type parameter where the member is declared. */
export function isTypeVariable({ node, owner }: Member, name: string): boolean {
  return [node, owner.node]
    .flatMap((each) => namedChildren(child(each, 'type_parameters')))
    .some((parameter) => lastName(parameter.children.find(isName))?.text === name);
}
