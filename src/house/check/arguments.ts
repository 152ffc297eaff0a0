// What whoever opens the new screen would have to pass, although it is the sample's input.
import type { Member, TypeDeclaration, Variable } from '../../source/declarations';
import { namesIn } from '../../source/syntax';
import type { EmitContext } from '../emit/context';
import { isScreen } from '../find/roles';
import { isScreenFactory } from '../slice/rules/members';
import { looksLike } from '../vocabulary';
import { findingAt, type Finding } from './finding';

/** The factory or the constructor that stays, and that packs values into a Bundle. */
function packerOf(screen: TypeDeclaration, context: EmitContext): Member | undefined {
  const { selection, resolver } = context;
  const isInput = (parameter: Variable): boolean =>
    !selection.drops(parameter.node) &&
    !resolver.roleOfVariable(parameter) &&
    !/Bundle|Context|Activity/.test(parameter.type?.text ?? '');
  return screen.members
    .filter((member) => member.kind === 'constructor' || isScreenFactory(member, context))
    .filter(({ node }) => selection.has(node) && /\bput[A-Z]|bundleOf/.test(node.text))
    .find(({ parameters }) => parameters.some(isInput));
}

export function borrowedArguments(context: EmitContext): Finding[] {
  const { sample, habits, renamer } = context;
  return [...sample.roles].flatMap(([type, role]) => {
    const packer = isScreen(role) ? packerOf(type, context) : undefined;
    const keys = namesIn(packer?.body).filter((name) => looksLike('argumentKey', name));
    if (!packer || keys.some((key) => habits.mostUse(key)) || !habits.canCompare(role)) return [];
    const message = `${renamer.typeName(type)} is opened with the arguments of ${sample.name}.`;
    return { ...findingAt(context, packer.node, message, 'Take out those that it has no use for.'), isBlemish: true };
  });
}
