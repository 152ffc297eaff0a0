// The members that stay for their own sake. The slicer starts from these.
import type { Member, TypeDeclaration } from '../../../source/declarations';
import { callOf } from '../../../source/expressions';
import { descendants, namesIn } from '../../../source/syntax';
import { looksLike } from '../../vocabulary';
import { isEvent } from '../inheritance';
import { givesValue, resultOf } from '../return-values';
import { isIf } from '../statements';
import { connectsParts, holdsPart, injectsPart, isScreenFactory, returnsPart } from './members';
import { matchesAny, mayGuess, ownerRoleOf, type Rule, type RuleContext } from './rule';

export const SEED_RULES: Rule<Member>[] = [
  {
    name: 'annotated-constructor',
    example: '@Inject LoginPresenter(Api api)',
    matches: ({ kind, modifiers }) => kind === 'constructor' && modifiers.some((each) => each.startsWith('@')),
  },
  {
    name: 'factory-method',
    example: '@AssistedFactory interface Factory { fun create(): LoginPresenter }',
    matches: (member, context) => member.isAbstract && ownerRoleOf(member, context) === 'factory',
  },
  {
    name: 'secondary-constructor',
    example: 'constructor() : super()',
    matches: ({ node }) => node.type === 'secondary_constructor',
  },
  {
    // `false` switches off something in the base that the sample may give no support for.
    name: 'hook-switches-off',
    example: 'boolean usesBus() { return false; }',
    matches: (member, context) =>
      mayGuess(member, context) && isValueHook(member, context) && resultOf(member).value?.text === 'false',
  },
  {
    name: 'base-throws',
    example: 'open val scopeName get() = parent?.scopeName ?: throw Unscoped()',
    matches: (member, context) => {
      const isValue = member.kind === 'field' || givesValue(member, context);
      const inBase = isValue ? context.inheritance.inherited(member)?.node.text : undefined;
      return /\b(throw\b|error\()/.test(inBase ?? '') && context.habits.someHave(member.node);
    },
  },
  {
    name: 'hook-returns-part',
    example: 'int layout() { return R.layout.activity_login; }',
    matches: (member, context) => isValueHook(member, context) && returnsPart(member, resultOf(member).value, context),
  },
];

export function isSeed(member: Member, context: RuleContext): boolean {
  return (
    isRequired(member, context) ||
    matchesAny(SEED_RULES, member, context) ||
    holdsPart(member, context) ||
    injectsPart(member, context)
  );
}

/** Whether the member runs as the screen is set up or torn down. */
export function runsDuringSetUp(member: Member, context: RuleContext): boolean {
  if (member.kind === 'constructor') return true;
  if (member.kind === 'initializer' && !member.isStatic) return true;
  return isHook(member, context) || (isRequired(member, context) && !isEvent(member));
}

/** Of several ways to open a screen, the one that is least about the sample. */
export function plainestFactory(type: TypeDeclaration, context: RuleContext): Member | undefined {
  return type.members
    .filter((member) => isScreenFactory(member, context) && !choosesHowToStart(member) && !awaitsResult(member))
    .sort((a, b) => factoryPenalty(a) - factoryPenalty(b) || a.parameters.length - b.parameters.length)
    .at(0);
}

/** The new screen gives none, and the request code is the sample's. */
const awaitsResult = ({ body }: Member): boolean => namesIn(body).includes('startActivityForResult');

/** With a scene transition on one branch and without on another, say. */
function choosesHowToStart({ body }: Member): boolean {
  return descendants(body).filter((node) => looksLike('launchMethod', callOf(node)?.name.text)).length > 1;
}

function factoryPenalty({ name, body }: Member): number {
  const branchPenalty = descendants(body).some(isIf) ? 2 : 0;
  const namePenalty = looksLike('plainFactory', name) ? 0 : 1;
  return branchPenalty + namePenalty;
}

function isRequired(member: Member, context: RuleContext): boolean {
  const origin = context.inheritance.originOf(member);
  return origin === 'required' || origin === 'assumed' || connectsParts(member, context);
}

/** An override that the base works without, and that is not for an event. */
function isHook(member: Member, { inheritance }: RuleContext): boolean {
  return inheritance.originOf(member) === 'optional' && !isEvent(member);
}

function isValueHook(member: Member, context: RuleContext): boolean {
  return isHook(member, context) && givesValue(member, context);
}
