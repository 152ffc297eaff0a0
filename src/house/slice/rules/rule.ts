import type { Member } from '../../../source/declarations';
import { descendants, isName, type Node } from '../../../source/syntax';
import type { Role } from '../../find/roles';
import type { Sample } from '../../find/sample';
import type { Inheritance } from '../inheritance';
import type { NameResolver } from '../name-resolver';

/** What a rule may ask about the sample. */
export interface RuleContext {
  sample: Sample;
  resolver: NameResolver;
  inheritance: Inheritance;
}

/** A guess about someone else's code. Each has a test of the same name. */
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

/** The roles of the sample's types that are named in the node. */
export function rolesNamedIn(node: Node | undefined, { sample, resolver }: RuleContext): Role[] {
  return descendants(node)
    .filter(isName)
    .flatMap((name) => resolver.typeNamed(name) ?? [])
    .flatMap((type) => sample.roles.get(type) ?? []);
}
