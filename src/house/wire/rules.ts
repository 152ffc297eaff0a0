// Which entries of a shared file register the sample, and which merely use it. Each rule has a test of the same name.
import { declarationOf, headingOf, isDefaultBranch, labelOf, wordsIn } from '../../source/entry-parts';
import { flatten, is } from '../../source/tokens';
import {
  branchKeys,
  canBeDeclaredAgain,
  constructs,
  coversMostScreens,
  isAboutSample,
  isAmong,
  isInLambda,
  isInUiClass,
  isListItem,
  isMember,
  isOverride,
  isProcessed,
  namesClass,
  ofClasses,
  typesAround,
  type Candidate,
} from './candidate';
import type { Mention } from './own-names';

interface Rule {
  /** One line of the code that the rule is for. */
  example: string;
  /** Most rules pass over screens, adapters and services, where code that names the sample opens it or talks to it. */
  holdsInUiClass?: boolean;
  matches: (candidate: Candidate) => boolean;
}

const OPENS_SCREEN = /^(start|open|show|navigate|launch|replace|commit|push|goTo)/;
const JUST_THE_NAME = /^\0[^\0]+\0_?(screen)?$/i;

const isOwnMember = (candidate: Candidate): boolean => isMember(candidate) && !isOverride(candidate.entry);

export const RULES: Record<string, Rule> = {
  annotatedMember: {
    example: '@Provides LoginPresenter provideLoginPresenter() { … }',
    matches: (candidate) => isOwnMember(candidate) && isProcessed(candidate.entry) && isAboutSample(candidate),
  },
  memberOfAnnotatedInterface: {
    example: '@Component interface Graph { void inject(LoginActivity activity); }',
    matches(candidate) {
      const { entry } = candidate;
      const [type] = typesAround(entry);
      const hasBody = entry.tokens.some((token) => is(token, '{', '='));
      const isInInterface =
        type !== undefined &&
        (is(headingOf(type).rest[0], 'interface') || headingOf(entry).modifiers.includes('abstract'));
      return isMember(candidate) && isInInterface && !hasBody && isProcessed(type) && isAboutSample(candidate);
    },
  },
  memberThatScreenCalls: {
    example: 'class Injector { void inject(LoginActivity activity) { … } }',
    matches(candidate) {
      const { declaration, usedNames, stems } = candidate;
      const name = declaration?.name.text ?? '';
      return isMember(candidate) && usedNames.has(name) && (stems.areIn(name) || isAboutSample(candidate));
    },
  },
  memberLikeItsNeighbours: {
    example: 'fun cart() = screen { CartFragment() }; fun signIn() = screen { LoginFragment() }',
    matches(candidate) {
      const { entry, declaration } = candidate;
      const isTopLevelValue = declaration?.kind === 'property' && !entry.container.owner;
      const isShared = (isOwnMember(candidate) || isTopLevelValue) && !headingOf(entry).modifiers.includes('private');
      return isShared && !isProcessed(entry) && !isNamedModule(candidate) && coversMostScreens(candidate);
    },
  },
  memberNamedAfterSample: {
    example: 'object Screens { object Login : Screen { … LoginFragment() } }',
    matches(candidate) {
      const { entry, declaration, stems, mentions } = candidate;
      const newName = stems.replaceIn(declaration?.name.text ?? '');
      if (!isOwnMember(candidate) || newName === undefined || isProcessed(entry)) return false;
      const holdsPart = mentions.some(({ own }) => own.role === 'component' || own.role === 'presenter');
      return JUST_THE_NAME.test(newName) || (holdsPart && isAboutSample(candidate));
    },
  },
  definitionInModule: {
    example: 'module { factory { LoginPresenter(get()) } }',
    matches(candidate) {
      const { entry, declaration } = candidate;
      const isDefinition = !declaration && !labelOf(entry) && isInLambda(entry);
      return (isDefinition || isNamedModule(candidate)) && suppliesScreen(candidate);
    },
  },
  statementLikeItsNeighbours: {
    example: 'register("cart", CartFragment::class); register("login", LoginFragment::class)',
    matches(candidate) {
      const { entry, declaration } = candidate;
      return entry.container.kind === 'block' && !declaration && !labelOf(entry) && coversMostScreens(candidate);
    },
  },
  listedModule: {
    example: '@ContributesAndroidInjector(modules = [LoginFragmentProvider::class])',
    holdsInUiClass: true,
    matches({ entry, mentions }) {
      const isModule = ({ own: { role, name } }: Mention): boolean =>
        role ? role === 'module' || role === 'component' : /modules?$/i.test(name);
      return isListItem(entry) && mentions.every(isModule) && entry.inner.every(({ entries }) => entries.length <= 1);
    },
  },
  listedClass: {
    example: 'mapOf("cart" to CartFragment::class, "login" to LoginFragment::class)',
    matches(candidate) {
      const { entry } = candidate;
      const hasKey = flatten(entry.tokens).some((token) => token.kind === 'string' || is(token, 'to'));
      return isListItem(entry) && (namesClass(candidate) || hasKey) && coversMostScreens(candidate);
    },
  },
  enumOfScreens: {
    example: 'enum class Screen(val type: Class<*>) { LOGIN(LoginFragment::class.java) }',
    matches: ({ entry }) => entry.container.kind === 'enum',
  },
  branchThatMakesScreen: {
    example: 'Screen.LOGIN -> LoginFragment()',
    holdsInUiClass: true,
    matches(candidate) {
      const { entry, mentions } = candidate;
      const body = entry.tokens.slice(labelOf(entry)?.length ?? Infinity);
      // A menu opens the screen, and a pager shows it.
      const isMenu = isInUiClass(entry) && wordsIn(body).some(({ text }) => OPENS_SCREEN.test(text));
      const isPager = typesAround(entry).some((type) => declarationOf(type)?.name.text.endsWith('Adapter'));
      return isAmong(body, ofClasses(mentions)) && !isMenu && !isPager && branchKeys(candidate).length > 0;
    },
  },
  branchOnClass: {
    example: 'LoginPresenter::class -> LoginPresenter()',
    matches(candidate) {
      const isOnSample = isAmong(labelOf(candidate.entry) ?? [], ofClasses(candidate.mentions));
      return isOnSample && (suppliesScreen(candidate) || coversMostScreens(candidate));
    },
  },
  exhaustiveBranch: {
    example: 'when (screen) { Screen.CART -> 1; Screen.LOGIN -> 2 }',
    holdsInUiClass: true,
    matches({ entry, mentions }) {
      const cases = mentions.filter(({ own }) => own.isCase);
      const isChecked = entry.isKotlin || entry.tokens.some((token) => is(token, '->'));
      return isAmong(labelOf(entry) ?? [], cases) && isChecked && !entry.container.entries.some(isDefaultBranch);
    },
  },
};

/** `val loginModule = module { … }`. */
function isNamedModule(candidate: Candidate): boolean {
  const { declaration, entry, stems } = candidate;
  return (
    declaration?.kind === 'property' &&
    !entry.container.owner &&
    stems.areIn(declaration.name.text) &&
    suppliesScreen(candidate)
  );
}

/** Whether it makes a presenter or a model that the screen does not make for itself. */
export function suppliesScreen(candidate: Candidate): boolean {
  return constructs(candidate, ['presenter', 'model']).some(({ own }) => !candidate.constructed.has(own.name));
}

/** The name of the rule by which the entry registers the sample, if it does. */
export function ruleFor(candidate: Candidate): string | undefined {
  const { entry } = candidate;
  if (entry.container.kind !== 'enum' && !canBeDeclaredAgain(candidate)) return undefined;
  const isInUi = isInUiClass(entry);
  return Object.entries(RULES).find(([, rule]) => (rule.holdsInUiClass || !isInUi) && rule.matches(candidate))?.[0];
}
