import type { Member, Variable } from '../../source/declarations';
import { typeNameOf } from '../../source/expressions';
import { namesIn } from '../../source/syntax';
import { ownerRoleOf, type RuleContext } from './rules/rule';
import type { Selection } from './selection';

const isInjected = ({ modifiers }: Member): boolean =>
  modifiers.some((each) => /^@(Inject|Provides|Binds)$/.test(each));

/** The screen's module keeps providing whatever is still injected, into the screen or into its bases. */
export function keepProviders(selection: Selection, context: RuleContext): void {
  const types = [...context.sample.roles.keys()];
  const members = types.flatMap((type) => type.members);
  const kept = members.filter(({ node }) => selection.has(node));
  const inheritedFields = types
    .flatMap((type) => context.inheritance.bases(type))
    .flatMap((base) => base.members)
    .filter(({ kind }) => kind === 'field');
  const dependenciesOf = (member: Member): Variable[] =>
    member.kind === 'field' ? [member] : member.parameters.filter(({ node }) => !selection.drops(node));
  const wanted = [...kept, ...inheritedFields]
    .filter(isInjected)
    .flatMap(dependenciesOf)
    .map(({ type }) => typeNameOf(type));
  const providers = members.filter((member) => ownerRoleOf(member, context) === 'module' && isInjected(member));
  for (const provider of providers) if (wanted.includes(providedType(provider))) selection.keep(provider.node);
}

/** Kotlin may leave the type out, as in `fun api() = Api()`. */
function providedType({ type, body }: Member): string {
  return type ? typeNameOf(type) : (namesIn(body)[0] ?? '');
}
