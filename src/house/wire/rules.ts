// Which entries of a shared file register the sample, and which merely use it. Each rule has a test of the same name.
import { headingOf, isDefaultBranch, labelOf } from '../../source/entry-parts';
import { flatten, is } from '../../source/tokens';
import {
  canBeDeclaredAgain,
  constructs,
  coversMostScreens,
  isAboutSample,
  isAmong,
  isInLambda,
  isInUiClass,
  isListItem,
  isMember,
  isProcessed,
  keysOf,
  namesClass,
  typesAround,
  type Candidate,
} from './candidate';
import type { Mention } from './own-names';

interface Rule {
  /** One line of the code that the rule is for. */
  example: string;
  matches: (candidate: Candidate) => boolean;
}

export const RULES = {
  annotatedMember: {
    example: '@Provides LoginPresenter provideLoginPresenter() { … }',
    matches: (candidate) =>
      isMember(candidate) && isProcessed(candidate.entry) && isAboutSample(candidate) && !isInUiClass(candidate.entry),
  },
  memberOfAnnotatedInterface: {
    example: '@Component interface Graph { void inject(LoginActivity activity); }',
    matches(candidate) {
      const { entry } = candidate;
      const hasBody = entry.tokens.some((token) => is(token, '{', '='));
      const isAbstract =
        !hasBody &&
        (candidate.declaration?.kind === 'function' ||
          is(headingOf(typesAround(entry)[0] ?? entry).rest[0], 'interface'));
      return (
        isMember(candidate) &&
        isAbstract &&
        isProcessed(typesAround(entry)[0]) &&
        isAboutSample(candidate) &&
        !isInUiClass(entry)
      );
    },
  },
  memberLikeItsNeighbours: {
    example: 'fun cart() = screen { CartFragment() }; fun signIn() = screen { LoginFragment() }',
    matches(candidate) {
      const { entry, declaration } = candidate;
      const isShared =
        (isMember(candidate) && !headingOf(entry).modifiers.includes('private')) ||
        (declaration?.kind === 'property' && !entry.container.owner);
      return isShared && !isProcessed(entry) && !isInUiClass(entry) && coversMostScreens(candidate);
    },
  },
  memberNamedAfterSample: {
    example: 'object Screens { object Login : Screen { … LoginFragment() } }',
    matches(candidate) {
      const { entry, declaration, stems, mentions, usedNames } = candidate;
      const name = declaration?.name.text ?? '';
      if (!isMember(candidate) || !stems.areIn(name) || isProcessed(entry) || isInUiClass(entry)) return false;
      const isJustTheName = /^\0[^\0]+\0_?(screen)?$/i.test(stems.replaceIn(name) ?? '');
      const holdsPart = mentions.some(({ own }) => own.role === 'component' || own.role === 'presenter');
      return isJustTheName || usedNames.has(name) || (holdsPart && isAboutSample(candidate));
    },
  },
  definitionInModule: {
    example: 'module { factory { LoginPresenter(get()) } }',
    matches(candidate) {
      const { entry, declaration, stems, constructed } = candidate;
      const isNamedModule =
        declaration?.kind === 'property' && !entry.container.owner && stems.areIn(declaration.name.text);
      const isDefinition = !declaration && labelOf(entry) === undefined && isInLambda(entry);
      const supplies = constructs(candidate, ['presenter', 'model']).some(({ own }) => !constructed.has(own.name));
      return (isNamedModule || isDefinition) && supplies && !isInUiClass(entry);
    },
  },
  statementLikeItsNeighbours: {
    example: 'register("cart", CartFragment::class); register("login", LoginFragment::class)',
    matches(candidate) {
      const { entry, declaration } = candidate;
      const isStatement = entry.container.kind === 'block' && !declaration && !labelOf(entry);
      return isStatement && !isInUiClass(entry) && coversMostScreens(candidate);
    },
  },
  listedModule: {
    example: '@ContributesAndroidInjector(modules = [LoginFragmentProvider::class])',
    matches({ entry, mentions }) {
      const isModule = ({ own }: Mention): boolean =>
        own.role === 'module' || own.role === 'component' || (!own.role && /module$/i.test(own.name));
      return isListItem(entry) && mentions.every(isModule) && entry.inner.every(({ entries }) => entries.length <= 1);
    },
  },
  listedClass: {
    example: 'mapOf("cart" to CartFragment::class, "login" to LoginFragment::class)',
    matches(candidate) {
      const { entry, stems } = candidate;
      const hasKey =
        keysOf(flatten(entry.tokens), stems).some(({ kind }) => kind === 'string') ||
        entry.tokens.some((token) => is(token, 'to'));
      return (
        isListItem(entry) && (namesClass(candidate) || hasKey) && !isInUiClass(entry) && coversMostScreens(candidate)
      );
    },
  },
  enumOfScreens: {
    example: 'enum class Screen(val type: Class<*>) { LOGIN(LoginFragment::class.java) }',
    matches: ({ entry }) => entry.container.kind === 'enum',
  },
  branchThatMakesScreen: {
    example: 'Screen.LOGIN -> LoginFragment()',
    matches({ entry, stems, mentions }) {
      const label = labelOf(entry) ?? [];
      const keys = keysOf(label, stems).filter(
        (key) =>
          !isAmong(
            [key],
            mentions.filter(({ own }) => own.role),
          ),
      );
      const body = entry.tokens.slice(label.length);
      return (
        keys.length > 0 &&
        isAmong(
          body,
          mentions.filter(({ own }) => own.role),
        )
      );
    },
  },
  branchOnClass: {
    example: 'LoginPresenter::class -> LoginPresenter()',
    matches(candidate) {
      const { entry, mentions } = candidate;
      const isOnSample = isAmong(
        labelOf(entry) ?? [],
        mentions.filter(({ own }) => own.role),
      );
      return (
        isOnSample &&
        !isInUiClass(entry) &&
        (constructs(candidate, ['presenter']).length > 0 || coversMostScreens(candidate))
      );
    },
  },
  exhaustiveBranch: {
    example: 'when (screen) { Screen.CART -> 1; Screen.LOGIN -> 2 }',
    matches({ entry, mentions }) {
      const isOnCase = isAmong(
        labelOf(entry) ?? [],
        mentions.filter(({ own }) => own.isCase),
      );
      const isChecked = entry.isKotlin || entry.tokens.some((token) => is(token, '->'));
      return isOnCase && isChecked && !entry.container.entries.some(isDefaultBranch);
    },
  },
} satisfies Record<string, Rule>;

export type RuleName = keyof typeof RULES;

/** The rule by which the entry registers the sample, if it does. */
export function ruleFor(candidate: Candidate): RuleName | undefined {
  if (!canBeDeclaredAgain(candidate) && candidate.entry.container.kind !== 'enum') return undefined;
  return (Object.keys(RULES) as RuleName[]).find((name) => RULES[name].matches(candidate));
}
