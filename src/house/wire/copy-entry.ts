// The new screen's copy of an entry that registers the sample.
import { ownersOf, type Entry } from '../../source/entries';
import { declarationOf, headingOf, parameterName, wordsIn } from '../../source/entry-parts';
import { packageOf } from '../../source/header';
import { flatten, is, type Token } from '../../source/tokens';
import { placeholder } from '../placeholders';
import type { EmitContext } from '../emit/context';
import { neighboursOf, type Facts } from './candidate';
import { KEYED_RULES, renewLiterals } from './literals';
import { Stems } from './new-names';
import type { Registration } from './registrations';
import { Rewrite } from './rewrite';
import type { Titles } from './titles';
import { trim } from './trim';
import { stemOf } from '../find/roles';
import type { Member } from '../../source/declarations';
import type { Sample } from '../find/sample';

export interface Copy {
  /** With placeholders, from the left margin. */
  text: string;
  imports: string[];
  /** The names of the parameters that it is left with. */
  parameters?: string[];
  /** What it still has of the sample's, when that keeps the copy from being certain. */
  doubt?: string;
}

const SUPPLYING_RULES = [
  'annotatedClassOfItsOwn',
  'annotatedMember',
  'memberOfAnnotatedInterface',
  'memberThatScreenCalls',
  'definitionInModule',
];

export interface Copier {
  context: EmitContext;
  facts: Facts;
  titles: Titles;
}

/** Its own parameters and variables, which may take the new name freely. */
function localNames(rewrite: Rewrite, top: Entry): Set<string> {
  const parameters = declarationOf(top)?.parameters?.entries.map(parameterName) ?? [];
  const locals = rewrite
    .liveEntries()
    .flatMap((entry) => (entry === top ? [] : (declarationOf(entry)?.name.text ?? [])));
  const tokens = flatten(top.tokens);
  const ofLambdas = tokens
    .filter((token, at) => token.kind === 'word' && is(tokens[at + 1], ':'))
    .map(({ text }) => text);
  return new Set([...parameters, ...locals, ...ofLambdas].filter((name) => /^[a-z_]/.test(name)));
}

function renameOwnNames({ own: names }: Facts, { entry, file, declared }: Registration, { replaced }: Rewrite): void {
  for (const { token, own, qualifier } of names.mentionsIn(entry.tokens, file)) {
    const isInFull = qualifier.map(({ text }) => text).join('') === packageOf(own.fullName);
    if (!replaced.has(token)) replaced.set(token, own.newName);
    for (const part of isInFull ? qualifier : [])
      replaced.set(part, part === qualifier[0] ? packageOf(own.newFullName) : '');
  }
  if (declared) replaced.set(declarationOf(entry)?.name as Token, declared.newName);
}

/** `inject(LoginActivity cartActivity)`: the line was copied from another screen's, and its parameter never renamed. */
function misnamed(entry: Entry, name: string, { replaced }: Rewrite): string | undefined {
  const [, suffix] = /^[a-z]\w+(Activity|Fragment|Presenter)$/.exec(name) ?? [];
  const [only, another] = declarationOf(entry)?.parameters?.entries ?? [];
  if (suffix === undefined || !only || another || parameterName(only) !== name) return undefined;
  return only.tokens.some((token) => replaced.has(token)) ? placeholder('camelCase name') + suffix : undefined;
}

function renameOtherWords(
  { context: { renamer }, facts, titles }: Copier,
  { entry, rule }: Registration,
  rewrite: Rewrite,
): void {
  const locals = localNames(rewrite, entry);
  const live = rewrite.liveTokens();
  const isTitle =
    rule === 'branchThatGivesTitle' ||
    entry.container.kind === 'enum' ||
    ownersOf(entry).some((owner) => /title|label/i.test(declarationOf(owner)?.name.text ?? ''));
  const newNameAt = ({ text }: Token, at: number): string | undefined => {
    if (is(live[at - 2], 'string') && is(live[at - 4], 'R'))
      return titles.rename(text, isTitle, rule === 'branchThatGivesTitle');
    if (text.startsWith('Dagger')) return `Dagger${renamer.text(text.slice('Dagger'.length))}`;
    const isSelected = is(live[at - 1], '.', '?.');
    if (!isSelected && locals.has(text)) return facts.stems.replaceIn(text) ?? misnamed(entry, text, rewrite);
    if (!isSelected) return is(live[at + 1], '=') ? renamer.text(text) : undefined;
    // `graph().loginComponent()`: nothing tells the receiver's type, but the method has a copy of its own.
    const copied = facts.own.all.find(({ role, name }) => !role && name === text && facts.stems.areIn(name));
    if (copied && is(live[at + 1], '(')) return copied.newName;
    // A type inside one of the sample's, or the method that Dagger names after a module.
    return rewrite.replaced.has(live[at - 2] as Token) || text.endsWith('Module') ? renamer.text(text) : undefined;
  };
  for (const [at, token] of live.entries()) {
    const renamed = token.kind === 'word' && !rewrite.replaced.has(token) ? newNameAt(token, at) : undefined;
    if (renamed !== undefined && renamed !== token.text) rewrite.replaced.set(token, renamed);
  }
}

function importsOf({ context, facts }: Copier, { entry, file }: Registration, rewrite: Rewrite): string[] {
  const live = rewrite.liveTokens();
  const isImported = (name: string): boolean => file.header.imports.some(({ value }) => value === name);
  const mentions = facts.own
    .mentionsIn(entry.tokens, file)
    .filter(({ token, qualifier }) => live.includes(token) && qualifier.length === 0);
  const isTopLevel = (fullName: string): boolean => !/^[A-Z]/.test(packageOf(fullName).split('.').at(-1) ?? '');
  const own = mentions.flatMap(({ own: { role, fullName, newFullName }, token }) => {
    if (token === declarationOf(entry)?.name) return [];
    // A package may be spelled like a class.
    if (role !== undefined || isTopLevel(fullName)) return newFullName;
    return isImported(fullName) ? (entry.isKotlin ? '' : 'static ') + newFullName : [];
  });
  const generated = live
    .filter((token) => token.text.startsWith('Dagger') && rewrite.replaced.has(token))
    .map(
      ({ text }) =>
        file.header.imports.find(({ value }) => value.endsWith(`.${text}`))?.value ?? `${file.header.package}.${text}`,
    )
    .map((name) => context.renamer.fullName(name));
  return [...new Set([...own, ...generated])];
}

/** `LoginContract.View`, imported as `View`, cannot stand beside the new screen's. */
function qualifyNestedTypes({ facts }: Copier, { file }: Registration, rewrite: Rewrite): void {
  for (const token of rewrite.liveTokens().filter((each, at, all) => each.kind === 'word' && !is(all[at - 1], '.'))) {
    const imported = file.header.imports.find(({ value }) => value.endsWith(`.${token.text}`))?.value ?? '';
    const outer = facts.own.all.find(({ fullName, role }) => role && packageOf(imported) === fullName);
    if (outer) rewrite.replaced.set(token, `${outer.newFullName}.${token.text}`);
  }
}

/** A component that is named after the sample and was not copied cannot inject the new screen. */
function samplesComponentIn(entry: Entry, sample: string, { replaced }: Rewrite): string | undefined {
  const [type] = declarationOf(entry)?.type ?? [];
  const isSamples = type?.text.startsWith(sample) && /[cC]omponent$/.test(type.text);
  return type && isSamples && !replaced.has(type) ? type.text : undefined;
}

/** In `@Binds fun guide(it: LoginGuide): LoginContract.Guide`, a class that was not copied cannot be the new type. */
function samplesBindingIn(entry: Entry, sample: string, { replaced }: Rewrite): string | undefined {
  const { type = [], parameters } = declarationOf(entry) ?? {};
  if (!headingOf(entry).annotations.includes('Binds') || !type.some((token) => replaced.has(token))) return undefined;
  const given = wordsIn(parameters?.entries[0]?.tokens ?? []).filter(({ text }) => /^[A-Z]/.test(text));
  return given.some((token) => replaced.has(token)) ? undefined : given.find(({ text }) => text.includes(sample))?.text;
}

/** In `LoginModel model() { return new LoginMoviesModel(); }`, a class that was not copied cannot be the new type. */
function samplesResultIn(entry: Entry, sample: string, rewrite: Rewrite): string | undefined {
  const { type = [] } = declarationOf(entry) ?? {};
  if (!type.some((token) => rewrite.replaced.has(token))) return undefined;
  const live = rewrite.liveTokens();
  const isResult = (at: number): boolean => is(live[at - (is(live[at - 1], 'new') ? 2 : 1)], 'return', '=');
  const results = live.filter((token, at) => /^[A-Z]/.test(token.text) && is(live[at + 1], '(') && isResult(at));
  if (results.some((token) => rewrite.replaced.has(token))) return undefined;
  const isGivenAsItIs = ({ text }: Token): boolean => text.includes(sample) || stemOf(text) !== undefined;
  return results.find(isGivenAsItIs)?.text;
}

/** `@Subcomponent(modules = [LoginModule::class])`: whoever makes that component would lack a second module. */
function isSamplesOwnComponent(item: Entry, { roles }: Sample): boolean {
  const isOnComponent = ownersOf(item).some((owner) =>
    headingOf(owner).annotations.some((name) => /^(Subc|C)omponent$/.test(name)),
  );
  const takesValues = ({ kind, parameters }: Member): boolean => kind === 'constructor' && parameters.length > 0;
  const needsMaking = [...roles].some(([{ members }, role]) => role === 'module' && members.some(takesValues));
  return isOnComponent && item.container.entries.length === 1 && needsMaking;
}

/** A name in the copy that is the sample's alone. */
function leftoverIn({ context, facts }: Copier, registration: Registration, rewrite: Rewrite): string | undefined {
  const { entry, rule } = registration;
  if (rule === 'listedModule' && isSamplesOwnComponent(entry, context.sample))
    return `the component of ${context.sample.name} alone`;
  // What supplies the presenter may well need the sample's repository, and the screen cannot start without it.
  if (SUPPLYING_RULES.includes(rule))
    return [samplesComponentIn, samplesBindingIn, samplesResultIn]
      .map((find) => find(entry, context.sample.name, rewrite))
      .find(Boolean);
  const live = rewrite.liveTokens();
  const words = live.filter((token) => token.kind === 'word' && !rewrite.replaced.has(token));
  const sample = new Stems([context.sample.name]);
  // `R.id.account to LoginFragment::class`: with the same key, the copy would take the sample's place.
  const shared = new Set(
    neighboursOf({ ...facts, entry })
      .flatMap(({ tokens }) => wordsIn(tokens))
      .map(({ text }) => text),
  );
  const isConstant = (word: Token): boolean =>
    /^[A-Z][A-Z\d_]+$/.test(word.text) || is(live[live.indexOf(word) - 2], 'id');
  const isKeyed = KEYED_RULES.includes(rule) || (rule === 'memberLikeItsNeighbours' && shared.size > 0);
  const isOwnKey = (word: Token): boolean => isKeyed && isConstant(word) && !shared.has(word.text);
  return words.find((word) => sample.areIn(word.text) || isOwnKey(word))?.text;
}

function copyOfSample(copier: Copier, registration: Registration): Copy {
  const { context, facts } = copier;
  const rewrite = new Rewrite(registration.file.text, registration.entry);
  const isComplete = trim(context, facts, registration, rewrite);
  renameOwnNames(facts, registration, rewrite);
  renameOtherWords(copier, registration, rewrite);
  qualifyNestedTypes(copier, registration, rewrite);
  renewLiterals(facts.stems, registration, rewrite);
  const parameters = declarationOf(registration.entry)?.parameters;
  const hasParameters = parameters?.group && rewrite.replaced.get(parameters.group) !== '';
  return {
    text: rewrite.toString(),
    imports: importsOf(copier, registration, rewrite),
    parameters: hasParameters
      ? parameters.entries.filter((each) => !rewrite.leftOut.has(each)).map(parameterName)
      : undefined,
    doubt: isComplete
      ? leftoverIn(copier, registration, rewrite)
      : `a member of ${context.sample.name} that the new screen lacks`,
  };
}

/** Where the sample's entry is full of its own business, a neighbour that only constructs its screen is the better model. */
function copyOfNeighbour({ facts }: Copier, { entry, file, declared }: Registration): Copy | undefined {
  const screen = facts.own
    .mentionsIn(entry.tokens, file)
    .find(({ own }) => own.role === 'fragment' || own.role === 'activity')?.own;
  if (!screen || !declared) return undefined;
  const plainestFirst = entry.container.entries
    .filter((each) => each !== entry)
    .sort((a, b) => a.end - a.start - (b.end - b.start));
  for (const sibling of plainestFirst) {
    const [part, another] = facts.others.partsIn(sibling.tokens);
    const declaration = declarationOf(sibling);
    if (!part || another || !declaration || !screen.name.endsWith(part.suffix)) continue;
    const rewrite = new Rewrite(file.text, sibling);
    const live = rewrite.liveTokens();
    const at = live.findIndex((token) => is(token, part.className));
    const isPlain = (is(live[at + 1], '(') && live[at + 1]?.children.length === 0) || is(live[at + 2], 'class');
    const others = live.filter((token) => token !== declaration.name && token !== live[at]);
    const stems = new Stems([part.stem]);
    if (
      !isPlain ||
      others.some(({ kind, text }) => kind === 'string' || kind === 'number' || text === 'R' || stems.areIn(text))
    )
      continue;
    rewrite.replaced.set(declaration.name, declared.newName).set(live[at] as Token, screen.newName);
    return {
      text: rewrite.toString(),
      imports: [screen.newFullName],
      parameters: declaration.parameters?.entries.map(parameterName),
    };
  }
  return undefined;
}

export function copyEntry(copier: Copier, registration: Registration): Copy {
  const copy = copyOfSample(copier, registration);
  return copy.doubt === undefined ? copy : (copyOfNeighbour(copier, registration) ?? copy);
}
