// A Back handler that calls a method of the presenter, of which nothing is left.
import type { Member } from '../../source/declarations';
import { callOf } from '../../source/expressions';
import type { EmitContext } from '../emit/context';
import { isScreen } from '../find/roles';
import { NAME } from '../placeholders';
import { ownerRoleOf } from '../slice/rules/rule';
import { isBlock, statementsOf } from '../slice/statements';
import { looksLike } from '../vocabulary';
import { findingAt, type Finding } from './finding';

export function swallowedBack(context: EmitContext): Finding[] {
  const { resolver, selection, inheritance, habits } = context;
  const isEmptied = (method: Member): boolean =>
    inheritance.originOf(method) === 'own' && !selection.statementsOf(method).some((each) => selection.has(each));
  const doesNothing = ({ node, body }: Member): boolean => {
    const calls = body ? selection.liveNodes(body).flatMap((each) => callOf(each) ?? []) : [];
    const bodiesBehind = calls.map((call) => resolver.bodiesBehind(call));
    const isEmptiedItself =
      body !== undefined &&
      isBlock(body) &&
      statementsOf(body).length > 0 &&
      statementsOf(body).every((each) => selection.drops(each));
    if (isEmptiedItself)
      return !selection.results.has(node) && !selection.borrowed.has(body) && habits.manyTake('back');
    return calls.length > 0 && bodiesBehind.every((methods) => methods.length > 0 && methods.every(isEmptied));
  };
  return [...resolver.members.values()]
    .filter((member) => looksLike('backHandler', member.name) && isScreen(ownerRoleOf(member, context)))
    .filter((handler) => selection.has(handler.node) && doesNothing(handler))
    .map(({ node, name }) => ({
      ...findingAt(
        context,
        node,
        `${NAME} does nothing in ${name}, so Back does not leave it.`,
        'Close the screen there.',
      ),
      isBlemish: true,
    }));
}
