// Questions about an entry of a shared file that mentions the sample.
import { wordsOf } from '../../base/words';
import { ownersOf, type Entry } from '../../source/entries';
import { declarationOf, headingOf, labelOf, similarity, wordsIn, type Declaration } from '../../source/entry-parts';
import { flatten, is, type Token } from '../../source/tokens';
import { isScreen } from '../find/roles';
import type { Stems } from './new-names';
import type { OtherScreens } from './other-screens';
import type { Mention, OwnNames } from './own-names';
import type { CodeFile } from './shared-files';

/** What the rules know of the sample and the project. */
export interface Facts {
  stems: Stems;
  own: OwnNames;
  others: OtherScreens;
  /** The names that the new screen's code uses. */
  usedNames: Set<string>;
  /** The classes that the new screen constructs by itself. */
  constructed: Set<string>;
  /** Those with an `@Inject` constructor, which nothing need supply. */
  injectable: Set<string>;
  /** The types that the sample's own module provides. */
  provided: Set<string>;
  /** Its nested types that the new screen does without, such as `LoginContract.Navigator`. */
  droppedTypes: string[];
}

/** An entry that mentions the sample. */
export interface Candidate extends Facts {
  file: CodeFile;
  entry: Entry;
  mentions: Mention[];
  declaration?: Declaration;
}

// A call with more arguments than this takes any number of them.
const MOST_ARGUMENTS = 3;
const ALIKE = 0.4;
const PLAIN_ANNOTATION =
  /^(Override|Inject|Deprecated|Suppress\w*|Jvm\w+|Non[Nn]ull|NotNull|Nullable|OptIn|Keep|VisibleForTesting|\w+Res)$/;
const UI_CLASS = /(Activity|Fragment|Dialog|Presenter|Adapter|ViewHolder|View|Layout|ViewModel|Receiver)(Impl?)?$/;
const UI_SUPERTYPE =
  /(Activity|Fragment|Dialog|Controller|Presenter|Adapter|ViewHolder|ViewModel|Service|Receiver|Worker|WidgetProvider)$/;
const INJECTOR_ANNOTATION = /^(Module|Component|Subcomponent|EntryPoint)$/;
const MODULE_MAKER = /module|^(applicationContext|Kodein|DI)$/i;
const LIST_MAKER = /^(\w+Of|asList|of|modules|installModules|includes)$/;

export const isProcessed = (entry: Entry | undefined): boolean =>
  !!entry && headingOf(entry).annotations.some((name) => !PLAIN_ANNOTATION.test(name));
export const typesAround = (entry: Entry): Entry[] =>
  ownersOf(entry).filter((owner) => declarationOf(owner)?.kind === 'type');
export const isAmong = (tokens: Token[], mentions: Mention[]): boolean =>
  wordsIn(tokens).some((word) => mentions.some(({ token }) => token === word));

/** Whether the entry is in a screen, an adapter, a service or the like. */
export function isInUiClass(entry: Entry): boolean {
  const [type] = typesAround(entry);
  if (type && headingOf(type).annotations.some((name) => INJECTOR_ANNOTATION.test(name))) return false;
  return typesAround(entry)
    .flatMap((each) => declarationOf(each) ?? [])
    .some(({ name, type: supertypes }) => UI_CLASS.test(name.text) || UI_SUPERTYPE.test(supertypes[0]?.text ?? ''));
}

/** The siblings that do for another screen what the entry does for the sample. */
export function neighboursOf({ entry, others, stems }: Pick<Candidate, 'entry' | 'others' | 'stems'>): Entry[] {
  return entry.container.entries.filter((sibling) => {
    const parts = sibling === entry ? [] : others.partsIn(sibling.tokens);
    const ignored = [...stems.words, ...parts.flatMap(({ stem }) => wordsOf(stem)).map((word) => word.toLowerCase())];
    return parts.length > 0 && similarity(entry.tokens, sibling.tokens, ignored) >= ALIKE;
  });
}

/** The siblings that differ from the entry only in the name that is the sample's, and in their strings. */
export function twinsOf({ entry, mentions }: Candidate): Entry[] {
  const own = flatten(entry.tokens);
  const isSameAt = (token: Token, at: number): boolean => {
    const model = own[at];
    if (model?.kind !== token.kind) return false;
    const isOwn = mentions.some((mention) => mention.token === model);
    return isOwn ? token.text !== model.text : token.kind !== 'word' || token.text === model.text;
  };
  return entry.container.entries.filter((sibling) => {
    const tokens = flatten(sibling.tokens);
    return tokens.length === own.length && tokens.every(isSameAt);
  });
}

/** The share of the project's screens of the sample's kind that the entry and its neighbours are for. */
export function shareOfScreens(candidate: Candidate): number {
  const { others, mentions } = candidate;
  const parts = neighboursOf(candidate).flatMap(({ tokens }) => others.partsIn(tokens));
  const listed = new Set(parts.map(({ stem }) => stem)).size + 1;
  const suffix = /(Activity|Fragment|Dialog|Controller)$/.exec(mentions[0]?.own.name ?? '')?.[0] ?? '';
  return listed / (others.count(suffix) + 1);
}

/**
 * A registry has most screens. A list of a few, such as those that need no sign-in, says something about those few.
 * Presenters and modules are listed for no other reason, so for those one neighbour is enough.
 */
export function coversMostScreens(candidate: Candidate): boolean {
  const isForPart = candidate.mentions.some(({ own }) => !isScreen(own.role));
  return neighboursOf(candidate).length > 0 && (isForPart || shareOfScreens(candidate) > 0.5);
}

export const injects = (words: Token[]): boolean => words.some(({ text }) => text.startsWith('inject'));

/** A copy must not declare the same thing again: it needs a name of its own, or other parameter types. */
export function canBeDeclaredAgain(candidate: Candidate): boolean {
  const { declaration, stems, mentions } = candidate;
  if (!declaration || stems.areIn(declaration.name.text)) return true;
  const signature = [
    ...declaration.type.slice(0, 1),
    ...(declaration.parameters?.entries ?? []).flatMap(({ tokens }) => tokens),
  ];
  return (declaration.kind === 'function' && isAmong(signature, mentions)) || neighboursOf(candidate).length > 0;
}

export function isMember({ entry, declaration }: Candidate): boolean {
  const { owner } = entry.container;
  const isInBody =
    owner !== undefined && (declarationOf(owner)?.kind === 'type' || is(headingOf(owner).rest[0], 'object'));
  return declaration !== undefined && declaration.kind !== 'constant' && isInBody;
}

export function isConstructor(entry: Entry): boolean {
  const [name, parameters] = headingOf(entry).rest;
  const { owner } = entry.container;
  const type = owner && declarationOf(owner);
  return type?.kind === 'type' && is(name, 'constructor', type.name.text) && is(parameters, '(');
}

/** Whether the entry names only the sample's screen or view, in a class that has a constructor for each screen. */
export function isInClassForEachScreen({ entry, file, mentions, own, others }: Candidate): boolean {
  const classes = ofClasses(mentions);
  const isView = (mention: Mention): boolean => isScreen(mention.own.role) || mention.own.role === 'view';
  if (classes.length === 0 || !classes.every(isView)) return false;
  const constructors = entry.container.entries.filter(isConstructor).map(({ tokens }) => tokens);
  const isForSample = (tokens: Token[]): boolean => own.mentionsIn(tokens, file).some(isView);
  const isForOther = (tokens: Token[]): boolean => !isForSample(tokens) && others.partsIn(tokens).length > 0;
  return constructors.some(isForSample) && constructors.some(isForOther);
}

export function isOverride(entry: Entry): boolean {
  const { modifiers, annotations } = headingOf(entry);
  return modifiers.includes('override') || annotations.includes('Override');
}

/** The mentions of the sample's own classes, and not of what shared files declare for it. */
export const ofClasses = (mentions: Mention[]): Mention[] => mentions.filter(({ own }) => own.role !== undefined);

/** Whether the member gives out the sample's class, takes it in and gives nothing, or is keyed by it. */
export function isAboutSample({ entry, declaration, mentions }: Candidate): boolean {
  const type = declaration?.type ?? [];
  const givesNothing = type.length === 0 || is(type[0], 'void', 'Unit');
  const parameters = (declaration?.parameters?.entries ?? []).flatMap(({ tokens }) => tokens);
  const given = type.filter(({ kind }) => kind !== 'group');
  const isForSet = headingOf(entry).annotations.some((name) => name.startsWith('Into'));
  // `modules = [LoginModule::class]` lists the sample's module, and does not make the member the sample's.
  const isKeyed = isAmong(
    headingOf(entry).annotationTokens,
    mentions.filter(({ own }) => own.role !== 'module'),
  );
  return isAmong(givesNothing ? parameters : given, mentions) || isKeyed || isForSet;
}

export function constructs({ entry, mentions }: Candidate, roles: string[]): Mention[] {
  const tokens = flatten(entry.tokens);
  return mentions.filter(({ token, own }) => {
    const at = tokens.indexOf(token);
    return (
      roles.includes(own.role ?? '') &&
      (is(tokens[at + 1], '(', '<') || is(tokens[at - 1], '::', '<', 'new') || is(tokens[at + 1], '::'))
    );
  });
}

/** `factory { … }` or `factoryOf(::A)`, among others of its kind or inside something that is called a module. */
export function isDefinition(candidate: Candidate): boolean {
  const { entry, declaration } = candidate;
  const { tokens, isKotlin, container } = entry;
  const isCall =
    /^[a-z]/.test(tokens[0]?.text ?? '') &&
    is(tokens[1], '{', '(', '<') &&
    !is(tokens[0], 'if', 'when', 'for', 'while', 'return');
  if (!isKotlin || declaration || container.kind !== 'block' || !isCall || labelOf(entry)) return false;
  const isInModule = ownersOf(entry).some((owner) =>
    owner.tokens.some(({ kind, text }) => kind === 'word' && MODULE_MAKER.test(text)),
  );
  return isInModule || neighboursOf(candidate).length > 0;
}

/** Arguments that are not a list have each a meaning of their own. */
export function isListItem({ container, tokens }: Entry): boolean {
  const { kind, group, owner, entries } = container;
  if (kind !== 'list' || !owner || is(tokens[1], '=')) return false;
  const callee = owner.tokens.slice(0, owner.tokens.indexOf(group as Token)).findLast((token) => token.kind === 'word');
  const isParameters = declarationOf(owner)?.parameters === container;
  return !isParameters && (!is(group, '(') || LIST_MAKER.test(callee?.text ?? '') || entries.length > MOST_ARGUMENTS);
}

export function namesClass({ entry, mentions }: Candidate): boolean {
  const tokens = flatten(entry.tokens);
  return mentions.some(({ token }) => {
    const at = tokens.indexOf(token);
    return is(tokens[at + 2], 'class') || is(tokens[at - 1], '::');
  });
}

/** The strings and constants that a branch is for: those named after the sample, or in a `when` of most screens any one. */
export function branchKeys(candidate: Candidate): Token[] {
  const { entry, stems, mentions } = candidate;
  const label = labelOf(entry) ?? [];
  if (label.some((token) => is(token, 'R', 'R2')) || isAmong(label, ofClasses(mentions))) return [];
  // A team may write its constants in lower case: `Keys.login_page`.
  const isConstantAt = (at: number): boolean =>
    /^[A-Z]/.test(label[at]?.text ?? '') || (is(label[at - 1], '.') && /^[A-Z]/.test(label[at - 2]?.text ?? ''));
  const keys = label.filter(
    (token, at) => token.kind === 'string' || (token.kind === 'word' && isConstantAt(at) && !is(label[at + 1], '.')),
  );
  const named = keys.filter(({ text }) => stems.areIn(text));
  return named.length === 0 && keys.length === 1 && coversMostScreens(candidate) ? keys : named;
}
