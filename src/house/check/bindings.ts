// Methods of the new screen's Dagger module that stay, and that Dagger would reject.
import type { Note } from '../../templates/descriptor';
import type { EmitContext } from '../emit/context';
import { contributorsTo } from '../slice/providers';
import { bindsDroppedInterface } from '../slice/rules/members';
import { ownerRoleOf } from '../slice/rules/rule';
import { findingAt } from './finding';

export function brokenBindings(context: EmitContext): Note[] {
  const { resolver, selection, renamer } = context;
  return [...resolver.members.values()]
    .filter((member) => ownerRoleOf(member, context) === 'module' && selection.has(member.node))
    .flatMap((provider) => {
      const module = renamer.typeName(provider.owner);
      if (bindsDroppedInterface(provider, context)) {
        const message = `${module} provides ${provider.type?.text} from a class that no longer implements it.`;
        return findingAt(context, provider.node, message, 'Implement it, or take out what asks for it.');
      }
      const empty = provider.parameters.find((parameter) => {
        const contributors = selection.drops(parameter.node) ? [] : contributorsTo(parameter, context);
        return contributors.length > 0 && !contributors.some(({ node }) => selection.has(node));
      });
      if (!empty) return [];
      const message = `${module} asks for ${empty.names[0]}, and nothing contributes to it.`;
      return findingAt(context, empty.node, message, 'Provide an element of it, or declare it with @Multibinds.');
    });
}
