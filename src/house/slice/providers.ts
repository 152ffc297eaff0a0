// Injection has two sides, and one cannot stay without the other.
import type { Member, Variable } from '../../source/declarations';
import { typeNameOf } from '../../source/expressions';
import { namesIn } from '../../source/syntax';
import { ownerRoleOf, type RuleContext } from './rules/rule';
import type { Selection } from './selection';

const isInjected = ({ modifiers }: Member): boolean =>
  modifiers.some((each) => /^@(Inject|AssistedInject|Provides|Binds)$/.test(each));

const membersOf = ({ sample }: RuleContext): Member[] => [...sample.roles.keys()].flatMap(({ members }) => members);

/** Kotlin may leave the type out, as in `fun api() = Api()`. */
function providedType({ type, body }: Member): string {
  return type ? typeNameOf(type) : (namesIn(body)[0] ?? '');
}

/** The methods of the screen's own module that give the variable its value. */
export function providersOf({ type }: Variable, context: RuleContext): Member[] {
  return membersOf(context)
    .filter((member) => ownerRoleOf(member, context) === 'module' && isInjected(member))
    .filter((provider) => providedType(provider) === typeNameOf(type));
}

/** The screen's module keeps providing whatever is still injected, into the screen or into its bases. */
export function keepProviders(selection: Selection, context: RuleContext): void {
  const kept = membersOf(context).filter(({ node }) => selection.has(node));
  const inheritedFields = [...context.sample.roles.keys()]
    .flatMap((type) => context.inheritance.bases(type))
    .flatMap((base) => base.members)
    .filter(({ kind }) => kind === 'field');
  const dependenciesOf = (member: Member): Variable[] =>
    member.kind === 'field' ? [member] : member.parameters.filter(({ node }) => !selection.drops(node));
  const wanted = [...kept, ...inheritedFields].filter(isInjected).flatMap(dependenciesOf);
  for (const { node } of wanted.flatMap((variable) => providersOf(variable, context))) selection.keep(node);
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
