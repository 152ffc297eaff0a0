// Injection has two sides, and one cannot stay without the other.
import type { Member, TypeDeclaration, Variable } from '../../source/declarations';
import { castTypeOf, typeNameOf } from '../../source/expressions';
import { namesIn } from '../../source/syntax';
import type { Portability } from './portability';
import { ownerRoleOf, type RuleContext } from './rules/rule';
import type { Selection } from './selection';

const isInjected = ({ modifiers }: Member): boolean =>
  modifiers.some((each) => /^@(Inject|AssistedInject|Provides|Binds)$/.test(each));

const membersOf = ({ sample }: RuleContext): Member[] => [...sample.roles.keys()].flatMap(({ members }) => members);

/** Kotlin may leave the type out, as in `fun api() = Api()` and `fun api(given: Real) = given as Api`. */
function providedType({ type, body }: Member): string {
  const stated = type ?? castTypeOf(body);
  return stated ? typeNameOf(stated) : (namesIn(body)[0] ?? '');
}

/** The `Api` of `Api`, `Lazy<Api>` and `Provider<Api>`. */
function wantedType({ type }: Variable): string {
  return /^(?:\w+\.)*(?:Lazy|Provider)<\s*([\w.]+)/.exec(type?.text ?? '')?.[1] ?? typeNameOf(type);
}

/** The methods of the screen's own module that give the variable its value. */
export function providersOf(variable: Variable, context: RuleContext): Member[] {
  return membersOf(context)
    .filter((member) => ownerRoleOf(member, context) === 'module' && isInjected(member))
    .filter((provider) => providedType(provider) === wantedType(variable));
}

/** The screen's module keeps providing whatever is still injected, into the screen or into its bases. */
export function keepProviders(selection: Selection, context: RuleContext): void {
  const kept = membersOf(context).filter(({ node }) => selection.has(node));
  const inheritedFields = context.inheritance.allBases
    .flatMap((base) => base.members)
    .filter(({ kind }) => kind === 'field');
  const dependenciesOf = (member: Member): Variable[] =>
    member.kind === 'field' ? [member] : member.parameters.filter(({ node }) => !selection.drops(node));
  const takers = [...kept, ...inheritedFields].filter(isInjected);
  const provide = (wanted: Variable[]): void => {
    for (const { node } of wanted.flatMap((variable) => providersOf(variable, context))) selection.keep(node);
  };
  provide(takers.flatMap(dependenciesOf));
  const hasSpareProviders = membersOf(context).some(
    (member) => ownerRoleOf(member, context) === 'module' && isInjected(member) && !selection.has(member.node),
  );
  // Only then is it worth parsing the classes that are injected.
  if (!hasSpareProviders) return;
  for (const taker of takers) provide(dependenciesOf(taker).flatMap((each) => needsOf(each, taker.owner, context)));
}

/** What a shared class asks for in its `@Inject` constructor. Each screen's module may have to provide that. */
function needsOf(variable: Variable, owner: TypeDeclaration, { index, sample }: RuleContext): Variable[] {
  const injected = index.resolve(wantedType(variable), owner.file, owner);
  if (!injected || sample.roles.has(injected)) return [];
  return injected.members.flatMap((each) => (each.kind === 'constructor' && isInjected(each) ? each.parameters : []));
}

/** The `@IntoSet` and `@IntoMap` methods of the screen's module that fill what the variable asks for. */
export function contributorsTo({ type }: Variable, context: RuleContext): Member[] {
  if (!/^(Set|Map)$/.test(typeNameOf(type))) return [];
  return membersOf(context)
    .filter(({ modifiers }) => modifiers.some((each) => /^@Into(Set|Map)$/.test(each)))
    .filter((provider) => namesIn(type).includes(providedType(provider)));
}

/** Whether the module makes the value from such a set or map, directly or through its other methods. */
export function isMadeFromContributions(variable: Variable, context: RuleContext): boolean {
  const needed = new Set([variable]);
  for (const each of needed)
    for (const parameter of providersOf(each, context).flatMap(({ parameters }) => parameters)) needed.add(parameter);
  return [...needed].some((each) => contributorsTo(each, context).length > 0);
}

/** An assisted factory takes just what the presenter's constructor still takes from it. */
export function keepAssistedParameters(selection: Selection, context: RuleContext): void {
  const members = membersOf(context);
  const assisted = members
    .filter((member) => member.kind === 'constructor' && ownerRoleOf(member, context) === 'presenter')
    .flatMap(({ parameters }) => parameters)
    .filter(({ node }) => node.text.includes('@Assisted'));
  const factories = members.filter((member) => member.isAbstract && ownerRoleOf(member, context) === 'factory');
  for (const given of factories.flatMap(({ parameters }) => parameters)) {
    const taken =
      assisted.find(({ names }) => names[0] === given.names[0]) ??
      assisted.find(({ type }) => type?.text === given.type?.text);
    if (taken && !selection.has(taken.node) && !selection.has(given.node)) continue;
    selection.keep(given.node);
    if (taken) selection.keep(taken.node);
  }
}

/** Toothpick can make a class with no `@Inject` constructor only for as long as it has an `@Inject` field. */
export function keepInjectable(selection: Selection, portability: Portability, context: RuleContext): void {
  const members = membersOf(context).filter((member) => ownerRoleOf(member, context) === 'presenter');
  const injected = members.filter(isInjected);
  const [first] = injected;
  if (!first || injected.some(({ node }) => selection.has(node))) return;
  const asksScope = new RegExp(`getInstance(\\(|<)${first.owner.name}\\b`);
  if (!context.sample.files.some(({ text }) => asksScope.test(text))) return;
  const field = injected.find((each) => portability.isPortableDeclaration(each)) ?? first;
  selection.keep(field.node);
}
