import type { ClassIndex } from '../../../source/class-index';
import type { Member } from '../../../source/declarations';
import { descendants, isName, type Node } from '../../../source/syntax';
import type { Habits } from '../../compare/habits';
import type { Role } from '../../find/roles';
import type { Sample } from '../../find/sample';
import type { Inheritance } from '../inheritance';
import type { NameResolver } from '../name-resolver';

/** What a rule may ask about the sample. */
export interface RuleContext {
  index: ClassIndex;
  habits: Habits;
  sample: Sample;
  resolver: NameResolver;
  inheritance: Inheritance;
}

/** A shape of someone else's code. Each has a test of the same name. */
export interface Rule<Subject> {
  name: string;
  /** One line of the code that the rule is for. */
  example: string;
  matches: (subject: Subject, context: RuleContext) => boolean;
}

export function matchesAny<Subject>(rules: Rule<Subject>[], subject: Subject, context: RuleContext): boolean {
  return rules.some((rule) => rule.matches(subject, context));
}

export function ownerRoleOf({ owner }: Member, { sample }: RuleContext): Role | undefined {
  return sample.roles.get(owner);
}

/** Whether too few screens have such a part for a vote, so that the guesses apply. */
export function mayGuess(member: Member, context: RuleContext): boolean {
  return !context.habits.canCompare(ownerRoleOf(member, context));
}

/** The roles of the sample's types that are named in the node. */
export function rolesNamedIn(node: Node | undefined, { sample, resolver }: RuleContext): Role[] {
  return descendants(node)
    .filter(isName)
    .flatMap((name) => resolver.typeNamed(name) ?? [])
    .flatMap((type) => sample.roles.get(type) ?? []);
}
