// Code outside the sample that is written against the sample's types. It does not take the new screen's.
import { escapeRegExp } from '../../base/files/text';
import { callNamedBy, qualifierOf } from '../../source/expressions';
import { packageOf } from '../../source/header';
import { namesIn, type Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';
import { isNamedAfterSample, projectClassNamed } from './belongings';
import type { RuleContext } from './rules/rule';

/** `new Memory()`, of a `class Memory implements ViewState<LoginView>` or one whose constructors all take a `LoginView`. */
function constructedSignatures(name: Node, context: RuleContext): Node[][] {
  const type = projectClassNamed(name, context);
  if (!type) return [];
  const header = type.supertypes.map(({ node }) => node);
  const constructors = type.members.filter(({ kind }) => kind === 'constructor');
  if (constructors.length === 0) return [header];
  return constructors.map(({ parameters }) => [...header, ...parameters.flatMap(({ type: its }) => its ?? [])]);
}

/** `paramsFor(this)`, of a top-level `fun paramsFor(view: LoginView)`. */
function functionSignatures(name: Node, { index, resolver }: RuleContext): Node[][] {
  const file = resolver.ownerOf(name)?.file;
  if (file?.language !== 'kotlin' || resolver.declarationsOf(name).length > 0) return [];
  const imported = file.imports.find(({ alias }) => alias === name.text);
  const declaration = new RegExp(`^(\\w+ )*fun .*\\b${escapeRegExp(name.text)}\\(`, 'm');
  return index
    .kotlinFilesWith(imported ? packageOf(imported.name) : file.package, declaration)
    .flatMap(({ root }) => root.children)
    .filter((node) => node.type === 'function_declaration' && declaration.test(node.text))
    .map(({ children }) => children.filter(({ type }) => type !== 'function_body'));
}

/** Whether the name is of a class or a function, and each way to call it names one of the types. */
function takesOneOf(types: string[], name: Node, context: RuleContext): boolean {
  const signatures = /^[A-Z]/.test(name.text)
    ? constructedSignatures(name, context)
    : functionSignatures(name, context);
  const namesType = (signature: Node[]): boolean => signature.flatMap(namesIn).some((word) => types.includes(word));
  return signatures.length > 0 && signatures.every(namesType);
}

export function takesSamplesPart(name: Node, context: RuleContext): boolean {
  const parts = [...context.sample.roles.keys()].flatMap((part) => (part.outer ? [] : part.name));
  return takesOneOf(parts, name, context);
}

/** `pad(binding)`, of a `fun pad(binding: ActivityLoginBinding)`. The new screen's binding is of another class. */
export function takesSamplesBinding(name: Node, context: RuleContext): boolean {
  const args = qualifierOf(name) ? [] : (callNamedBy(name)?.args ?? []);
  if (!args.some(({ text }) => looksLike('bindingVariable', text))) return false;
  const bindings = [...context.habits.own.words].filter(
    (text) => looksLike('bindingClass', text) && isNamedAfterSample({ text }, context),
  );
  return takesOneOf(bindings, name, context);
}
