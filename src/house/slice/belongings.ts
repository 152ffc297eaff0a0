// What a name in the sample's code says about who owns the thing that it names.
import { snakeCase } from '../../base/words';
import { callNamedBy, callOf, isDeclaredName, qualifierOf, unwrap } from '../../source/expressions';
import type { TypeDeclaration } from '../../source/declarations';
import { isInPackage } from '../../source/header';
import { resourceKindOf } from '../../source/resources';
import { membersNamed } from '../../source/members';
import { descendants, enclosing, isName, type Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';
import type { RuleContext } from './rules/rule';

/** A new screen is opened with no extras and no arguments. */
export function readsArguments(name: Node, context: RuleContext): boolean {
  if (!looksLike('argumentsGetter', name.text) || isDeclaredName(name)) return false;
  return context.resolver.declarationsOf(name).length === 0 && !isIntentForEveryPresenter(name, context);
}

/** `presenter.start(getIntent())`, where a base declares that method and reads no extras in it. */
function isIntentForEveryPresenter(name: Node, { resolver, inheritance }: RuleContext): boolean {
  if (!/^(getI|i)ntent$/.test(name.text)) return false;
  const intent = callNamedBy(name)?.node ?? name;
  const taker = enclosing(intent)
    .flatMap((node) => callOf(node) ?? [])
    .find(({ args }) => args.map(unwrap).includes(intent));
  if (!taker || resolver.roleOf(taker.receiver) !== 'presenter') return false;
  const methods = inheritance.allBases.flatMap((base) => membersNamed(base, taker.name.text));
  return methods.length > 0 && !methods.some(({ body }) => /extra/i.test(body?.text ?? ''));
}

/** `LoginFragmentArgs`, `LoginActivityPermissionsDispatcher`: a processor makes these from what the sample declares. */
export function isGeneratedFromSample({ text }: Node, { sample }: RuleContext): boolean {
  const { className } = sample.screen;
  const isPart = [...sample.roles.keys()].some(({ name }) => name === text);
  return !isPart && text.startsWith(className) && /^[A-Z]/.test(text.slice(className.length)) && !/Binding$/.test(text);
}

export const isNamedAfterSample = ({ text }: Pick<Node, 'text'>, { sample }: RuleContext): boolean =>
  `_${snakeCase(text)}_`.includes(`_${snakeCase(sample.name)}_`);

/** `Register.registerLoginItems(adapter)`: a shared class may have a method for each screen. */
export function isSharedMethodForSample(name: Node, context: RuleContext): boolean {
  const { resolver, habits } = context;
  const holder = qualifierOf(name);
  if (!holder || !callNamedBy(name) || !isNamedAfterSample(name, context) || habits.usersOf(name.text) > 0)
    return false;
  const isProjects =
    isProjectClass(holder, context) ||
    resolver.declarationsOf(holder).some(({ type }) => descendants(type).some((each) => isProjectClass(each, context)));
  return isProjects && resolver.declarationsOf(name).length === 0;
}

/** `DataSource.Login repository`: a shared class may hold a type for each screen. */
export function isNestedTypeForSample(name: Node, context: RuleContext): boolean {
  const holder = qualifierOf(name);
  const isType = name.parent?.type === 'scoped_type_identifier' || name.parent?.type === 'user_type';
  if (!holder || !isType || !isNamedAfterSample(name, context)) return false;
  return isProjectClass(holder, context) && !context.resolver.typeNamed(holder);
}

/** `LOGIN_ADAPTER` or `loginItems()`, imported from a Kotlin file of the project, and used by no other screen. */
export function isTopLevelForSample(name: Node, context: RuleContext): boolean {
  const { resolver, habits } = context;
  if (/^[A-Z].*[a-z]/.test(name.text) || !isNamedAfterSample(name, context)) return false;
  const file = resolver.ownerOf(name)?.file;
  const imported = file?.imports.find(({ alias }) => alias === name.text);
  if (file?.language !== 'kotlin' || !imported || /\.[A-Z]\w*\./.test(imported.name)) return false;
  return isInPackage(imported.name, file.package) && habits.usersOf(name.text) === 0;
}

/** `login.adapter.RowListener`, where each screen that says `RowListener` means a class of its own. */
export function isNamesake(name: Node, context: RuleContext): boolean {
  const { resolver, habits } = context;
  const file = resolver.ownerOf(name)?.file;
  if (!file || !isProjectClass(name, context) || resolver.typeNamed(name)) return false;
  if (!habits.haveTheirOwn(name.text, file)) return false;
  // A wildcard import may bring it from elsewhere.
  return isInPackage(
    context.index.resolve(name.text, file)?.file.package ?? file.package,
    context.sample.screen.package,
  );
}

/** Whether the name is of a class that the project declares. It parses nothing. */
export function isProjectClass(name: Node, { index, resolver }: RuleContext): boolean {
  const { text } = name;
  if (!/^[A-Z].*[a-z]/.test(text) || looksLike('generatedClass', text) || qualifierOf(name)) return false;
  const file = resolver.ownerOf(name)?.file;
  const imported = file?.imports.find(({ alias }) => alias === text);
  if (!file || !imported) return index.hasFileFor(text);
  const domain = file.package.split('.').slice(0, 2).join('.');
  return (
    imported.name.startsWith(`${domain}.`) ||
    (!/^(androidx?|javax?|kotlinx?)\./.test(imported.name) && index.hasFileFor(text))
  );
}

/** The declaration of a class that the project declares. Unlike the test above, it parses that class's file. */
export function projectClassNamed(name: Node, context: RuleContext): TypeDeclaration | undefined {
  const file = context.resolver.ownerOf(name)?.file;
  return file && isName(name) && isProjectClass(name, context) ? context.index.resolve(name.text, file) : undefined;
}

/** The `ic_back` of `R.drawable.ic_back`, which suits any screen. */
export const isArrowsPicture = (name: Node): boolean =>
  resourceKindOf(name) === 'drawable' && looksLike('backPicture', `@drawable/${name.text}`);
