// The new screen's copy of an entry that registers the sample.
import { ownersOf, type Entry } from '../../source/entries';
import { declarationOf, labelOf, parameterName } from '../../source/entry-parts';
import { packageOf } from '../../source/header';
import { flatten, is, type Token } from '../../source/tokens';
import { placeholder } from '../placeholders';
import type { EmitContext } from '../emit/context';
import { type Facts } from './candidate';
import { renewLiterals } from './literals';
import { Stems } from './new-names';
import type { Registration } from './registrations';
import { Rewrite } from './rewrite';
import type { Titles } from './titles';
import { trim } from './trim';
import { upperFirst } from '../../base/files/text';
import { leftoverIn } from './leftovers';

export interface Copy {
  /** With placeholders, from the left margin. */
  text: string;
  imports: string[];
  /** The names of the parameters that it is left with. */
  parameters?: string[];
  /** What it still has of the sample's, when that keeps the copy from being certain. */
  doubt?: string;
}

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

/** The cases of a Java `switch` share one scope, so what one declares outside braces cannot be declared again. */
function localsOfCase(entry: Entry): string[] {
  const { tokens, isKotlin } = entry;
  if (isKotlin || !labelOf(entry)) return [];
  const endsType = (token: Token | undefined): boolean =>
    is(token, '>', '[') || (token?.kind === 'word' && !is(token, 'else'));
  const isDeclared = ({ kind }: Token, at: number): boolean =>
    kind === 'word' && is(tokens[at + 1], '=') && endsType(tokens[at - 1]);
  return tokens.filter(isDeclared).map(({ text }) => text);
}

function renameOwnNames({ own: names }: Facts, { entry, file, declared }: Registration, { replaced }: Rewrite): void {
  for (const { token, own, qualifier } of names.mentionsIn(entry.tokens, file)) {
    const isInFull = qualifier.map(({ text }) => text).join('') === packageOf(own.fullName);
    if (!replaced.has(token)) replaced.set(token, own.newName);
    for (const part of isInFull ? qualifier : [])
      replaced.set(part, part === qualifier[0] ? packageOf(own.newFullName) : '');
  }
  if (!declared) return;
  replaced.set(declarationOf(entry)?.name as Token, declared.newName);
  // Only a few names can be those of an operator.
  for (const token of entry.tokens.filter((each) => is(each, 'operator'))) replaced.set(token, '');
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
  const ofCase = localsOfCase(entry);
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
    if (!isSelected && ofCase.includes(text))
      return facts.stems.replaceIn(text) ?? placeholder('camelCase name') + upperFirst(text);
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
      ? leftoverIn(context, facts, registration, rewrite)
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
