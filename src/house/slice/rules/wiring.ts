// Tells a statement that holds a screen together from one that does its work.
import { variableOf, type Member } from '../../../source/declarations';
import { assignmentOf, callOf, lastName, unwrap } from '../../../source/expressions';
import type { Node } from '../../../source/syntax';
import { looksLike } from '../../vocabulary';
import { isLocal } from '../statements';
import { isEssentialAssignment } from './assignments';
import { isEssentialCall } from './calls';
import { ownerRoleOf, type RuleContext } from './rule';

/** `parts` are the nodes of one statement, itself first. */
export function isWiring(parts: Node[], member: Member, context: RuleContext): boolean {
  const [statement] = parts;
  const isInActivity = ownerRoleOf(member, context) === 'activity';
  if (statement && isInActivity && onlyStoresFragment(statement, context)) return false;
  return parts.some((node) => {
    const call = callOf(node);
    if (call) return isEssentialCall(call, member, context);
    const assignment = assignmentOf(node);
    return assignment !== undefined && isEssentialAssignment(assignment, member, context);
  });
}

/** Putting a Fragment in a local, or in a pager's list, does not show it. What does show it brings the local along. */
function onlyStoresFragment(statement: Node, { resolver }: RuleContext): boolean {
  if (isLocal(statement)) return resolver.roleOfVariable(variableOf(statement)) === 'fragment';
  const call = callOf(unwrap(statement));
  const receiver = lastName(call?.receiver);
  if (call?.name.text !== 'add' || !receiver) return false;
  const isList = resolver.declarationsOf(receiver).some(({ node }) => looksLike('listDeclaration', node.text));
  return isList && call.args.some((argument) => resolver.roleOf(argument) === 'fragment');
}
