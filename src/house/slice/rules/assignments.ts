// Which assignments to a base's fields hold a screen together.
import type { Member } from '../../../source/declarations';
import { isThis, lastName, qualifierOf, type Assignment } from '../../../source/expressions';
import type { Node } from '../../../source/syntax';
import { isMvpRole } from '../../find/roles';
import { matchesAny, type Rule, type RuleContext } from './rule';

interface AssignmentSite extends Assignment {
  field: string;
  /** The part whose field it is, when that is written out. */
  holder?: Node;
  member: Member;
}

export const ASSIGNMENT_RULES: Rule<AssignmentSite>[] = [
  {
    name: 'assigns-to-part',
    example: 'mPresenter = factory.create()',
    matches: ({ target }, { resolver }) => isMvpRole(resolver.roleOf(target)),
  },
  {
    name: 'assigns-part',
    example: 'delegate = presenter',
    matches: ({ value }, { resolver }) => isMvpRole(resolver.roleOf(value)),
  },
  {
    name: 'assigns-this',
    example: 'presenter.screen = this',
    matches: ({ holder, value }) => holder !== undefined && isThis(value),
  },
  {
    name: 'fills-base-field',
    example: 'toolbar = findViewById(R.id.toolbar)',
    matches: isLeftToSubclass,
  },
];

/** An assignment to one of the sample's own variables is not judged here: it stays when the variable does. */
export function isEssentialAssignment(assignment: Assignment, member: Member, context: RuleContext): boolean {
  const { resolver } = context;
  const name = lastName(assignment.target);
  if (!name || resolver.declarationsOf(name).length > 0) return false;
  const holder = qualifierOf(name);
  if (holder && !resolver.roleOf(holder)) return false;
  return matchesAny(ASSIGNMENT_RULES, { ...assignment, field: name.text, holder, member }, context);
}

/** A field that a base uses, and never fills itself. */
function isLeftToSubclass({ field, member }: AssignmentSite, { inheritance }: RuleContext): boolean {
  const bases = inheritance.bases(member.owner);
  const declared = bases.flatMap(({ members }) => members).find(({ names }) => names.includes(field));
  if (!declared || declared.value) return false;
  if (declared.modifiers.some((modifier) => modifier.startsWith('@'))) return false;
  const text = bases.map(({ node }) => node.text).join('\n');
  const isUsed = new RegExp(`\\b${field}\\.`).test(text);
  const isFilledOrOptional = new RegExp(`\\b${field}\\s*(=(?!=|\\s*null)|[!=]=\\s*null)`).test(text);
  return isUsed && !isFilledOrOptional;
}
