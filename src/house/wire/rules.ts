// Which entries of a shared file register the sample, and which merely use it. Each rule has a test of the same name.
import { basename } from 'node:path';
import { bodyOf } from '../../edits/code/locate';
import { declarationOf, headingOf, isDefaultBranch, labelOf, typeAround, wordsIn } from '../../source/entry-parts';
import { flatten, is, type Token } from '../../source/tokens';
import { isScreen } from '../find/roles';
import {
  branchKeys,
  canBeDeclaredAgain,
  constructs,
  coversMostScreens,
  isAboutSample,
  isAmong,
  injects,
  isDefinition,
  neighboursOf,
  shareOfScreens,
  twinsOf,
  isInUiClass,
  isListItem,
  isMember,
  isOverride,
  isProcessed,
  namesClass,
  ofClasses,
  typesAround,
  type Candidate,
  isInClassForEachScreen,
  isConstructor,
} from './candidate';
import { givesTitle } from './title-branches';
import type { Mention } from './own-names';
import { borrowsModel, givesDroppedType, servesOtherScreen, talksToView } from './mere-uses';

interface Rule {
  /** One line of the code that the rule is for. */
  example: string;
  /** Most rules pass over screens, adapters and services, where code that names the sample opens it or talks to it. */
  holdsInUiClass?: boolean;
  matches: (candidate: Candidate) => boolean;
}

const FEW_SCREENS = 0.25;
const OPENS_SCREEN = /^(start|open|show|navigate|launch|replace|commit|push|goTo)/;
// The placeholder of the new name, which stands between NULs, and nothing else.
const JUST_THE_NAME = /^\0[^\0]+\0_?(screen)?$/i;

const hasKey = (tokens: Token[]): boolean =>
  flatten(tokens).some((token) => token.kind === 'string' || is(token, 'to'));
const isOwnMember = (candidate: Candidate): boolean => isMember(candidate) && !isOverride(candidate.entry);

export const RULES: Record<string, Rule> = {
  annotatedClassOfItsOwn: {
    example: '@Module abstract class LoginModule { … }, among the modules of other screens in one file',
    matches({ entry, declaration, stems, file }) {
      const isOwnClass =
        declaration?.kind === 'type' && stems.areIn(declaration.name.text) && !stems.areIn(basename(file.path));
      return isOwnClass && headingOf(entry).annotations.some((name) => /^(Module|Subcomponent|Component)$/.test(name));
    },
  },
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
      const isVisible = !headingOf(candidate.entry).modifiers.includes('private');
      const isTopLevel = declaration?.kind === 'function' && !candidate.entry.container.owner;
      return (
        (isMember(candidate) || isTopLevel) &&
        isVisible &&
        usedNames.has(name) &&
        (stems.areIn(name) || isAboutSample(candidate))
      );
    },
  },
  constructorForEachScreen: {
    example: 'class ScreenModule { ScreenModule(CartActivity given) { … } ScreenModule(LoginActivity given) { … } }',
    matches: (candidate) => isConstructor(candidate.entry) && isInClassForEachScreen(candidate),
  },
  fieldBesideSuchConstructors: {
    example: 'class ScreenModule { private LoginActivity login; … }',
    matches: (candidate) =>
      isMember(candidate) && candidate.declaration?.kind === 'property' && isInClassForEachScreen(candidate),
  },
  memberLikeItsNeighbours: {
    example: 'fun cart() = screen { CartFragment() }; fun signIn() = screen { LoginFragment() }',
    matches(candidate) {
      const { entry, declaration } = candidate;
      const isTopLevelValue = declaration?.kind === 'property' && !entry.container.owner;
      const isShared = (isOwnMember(candidate) || isTopLevelValue) && !headingOf(entry).modifiers.includes('private');
      return (
        isShared &&
        !isProcessed(entry) &&
        !isNamedModule(candidate) &&
        !talksToView(candidate) &&
        coversMostScreens(candidate)
      );
    },
  },
  overrideLikeItsNeighbours: {
    example: 'class Screens : IScreens { override fun cart() = screen { CartFragment() }; override fun login() = … }',
    matches: (candidate) =>
      isMember(candidate) &&
      isOverride(candidate.entry) &&
      ofClasses(candidate.mentions).some(({ own }) => isScreen(own.role)) &&
      coversMostScreens(candidate),
  },
  memberNamedAfterSample: {
    example: 'object Screens { object Login : Screen { … LoginFragment() } }',
    matches(candidate) {
      const { entry, declaration, stems, mentions } = candidate;
      const newName = stems.replaceIn(declaration?.name.text ?? '');
      if (!isOwnMember(candidate) || newName === undefined || isProcessed(entry)) return false;
      const holdsPart = mentions.some(({ own }) => own.role === 'component' || own.role === 'presenter');
      const holdsByContract = declaration?.kind === 'property' && declaration.name.text.endsWith('Presenter');
      const doesMore = declaration?.kind === 'function' && (bodyOf(entry)?.entries.length ?? 0) > 1;
      return (JUST_THE_NAME.test(newName) && !doesMore) || ((holdsPart || holdsByContract) && isAboutSample(candidate));
    },
  },
  definitionInModule: {
    example: 'module { factory { LoginPresenter(get()) } }',
    matches: (candidate) => (isDefinition(candidate) || isNamedModule(candidate)) && suppliesScreen(candidate),
  },
  statementLikeItsNeighbours: {
    example: 'register("cart", CartFragment::class); register("login", LoginFragment::class)',
    matches(candidate) {
      const { entry, declaration } = candidate;
      const opens = wordsIn(entry.tokens).some(({ text }) => OPENS_SCREEN.test(text) || text === 'Intent');
      // A feature may have a registry of its own, with only its own screens.
      const isKeyed = hasKey(entry.tokens) && neighboursOf(candidate).length >= 2;
      const isStatement = entry.container.kind === 'block' && !declaration && !labelOf(entry);
      return isStatement && !opens && (isKeyed || coversMostScreens(candidate));
    },
  },
  statementForEachEntry: {
    example: 'names.put(CART, "cart"); names.put(LOGIN, "login"); where LOGIN is a constant that gets a copy',
    matches(candidate) {
      const { entry, declaration, mentions, others } = candidate;
      const isStatement = entry.container.kind === 'block' && !declaration && !labelOf(entry);
      if (!isStatement || ofClasses(mentions).length > 0) return false;
      const twins = twinsOf(candidate).length;
      return twins >= 2 && (twins + 1) * 2 > others.count('Presenter') + 1;
    },
  },
  listedModule: {
    example: '@ContributesAndroidInjector(modules = [LoginFragmentProvider::class])',
    holdsInUiClass: true,
    matches({ entry, mentions }) {
      const isModule = ({ own: { role, name } }: Mention): boolean =>
        role ? role === 'module' || role === 'component' : /modules?$/i.test(name);
      const isSum = entry.tokens.some((token) => is(token, '+'));
      return (
        isListItem(entry) &&
        !isSum &&
        mentions.every(isModule) &&
        entry.inner.every(({ entries }) => entries.length <= 1)
      );
    },
  },
  listedClass: {
    example: 'mapOf("cart" to CartFragment::class, "login" to LoginFragment::class)',
    matches(candidate) {
      const { entry } = candidate;
      const hasAllScreens = namesClass(candidate) && shareOfScreens(candidate) >= 1;
      return isListItem(entry) && (hasKey(entry.tokens) || hasAllScreens) && coversMostScreens(candidate);
    },
  },
  enumOfScreens: {
    example: 'enum class Screen(val type: Class<*>) { LOGIN(LoginFragment::class.java) }',
    matches(candidate) {
      const isTabs = /Tab|Page|Menu/.test(typeAround(candidate.entry) ?? '');
      return candidate.entry.container.kind === 'enum' && !isTabs && shareOfScreens(candidate) >= 0.5;
    },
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
      // The steps of a wizard are a few screens of many.
      const isWizard = isInUiClass(entry) && shareOfScreens(candidate) < FEW_SCREENS;
      return isAmong(body, ofClasses(mentions)) && !isMenu && !isPager && !isWizard && branchKeys(candidate).length > 0;
    },
  },
  branchOnClass: {
    example: 'LoginPresenter::class -> LoginPresenter()',
    holdsInUiClass: true,
    matches(candidate) {
      const { entry, mentions } = candidate;
      if (!isAmong(labelOf(entry) ?? [], ofClasses(mentions))) return false;
      return (
        suppliesScreen(candidate) ||
        injects(wordsIn(entry.tokens)) ||
        (!isInUiClass(entry) && !talksToView(candidate) && coversMostScreens(candidate))
      );
    },
  },
  branchThatGivesTitle: {
    example: 'when (key) { Screens.CART -> R.string.cart; Screens.LOGIN -> R.string.sign_in }',
    holdsInUiClass: true,
    matches({ entry, mentions }) {
      const others = entry.container.entries.filter((each) => each !== entry && !isDefaultBranch(each));
      const isOwn = mentions.every(({ token }) => labelOf(entry)?.includes(token));
      return isOwn && givesTitle(entry) && others.filter(givesTitle).length >= 2;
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
  // Any other constructor that takes a part is a user of it.
  if (isConstructor(entry) && !isInClassForEachScreen(candidate)) return undefined;
  if (borrowsModel(candidate) || servesOtherScreen(candidate) || givesDroppedType(candidate)) return undefined;
  const isInUi = isInUiClass(entry);
  return Object.entries(RULES).find(([, rule]) => (rule.holdsInUiClass || !isInUi) && rule.matches(candidate))?.[0];
}
