// Code that supplies the sample, in a shape that no edit can add to: a chain of `else if`, a builder's calls, a lone `return`.
import { lineAt } from '../../base/files/text';
import { allEntries, outline, ownersOf, type Entry } from '../../source/entries';
import { wordsIn } from '../../source/entry-parts';
import { flatten, is, type Token } from '../../source/tokens';
import { injects, isInUiClass, type Facts } from './candidate';
import { anyOf, type Mention } from './own-names';
import type { Registration } from './registrations';
import type { CodeFile, SharedFiles } from './shared-files';

const KEEPS_RECEIVER = ['apply', 'also'];

/** `LoginPresenter(…)`, and not one that is made only to be called at once. */
function makesPresenter(tokens: Token[], mentions: Mention[], { constructed, injectable }: Facts): boolean {
  const presenters = mentions.filter(
    ({ own }) => own.role === 'presenter' && !constructed.has(own.name) && !injectable.has(own.name),
  );
  const siblingsOf = (token: Token): Token[] =>
    [tokens, ...flatten(tokens).map(({ children }) => children)].find((each) => each.includes(token)) ?? [];
  return presenters.some(({ token }) => {
    const siblings = siblingsOf(token);
    const [args, dot, method] = siblings.slice(siblings.indexOf(token) + 1);
    return is(args, '(') && (!is(dot, '.') || is(method, ...KEEPS_RECEIVER));
  });
}

/** The links of `if … else if …`, or of `.put(…).put(…)`. */
function linksOf({ tokens }: Entry): Token[][] {
  const isConditional = tokens.some((token, at) => is(token, 'else') && is(tokens[at + 1], 'if'));
  const startsLink = (token: Token, at: number): boolean =>
    isConditional ? is(token, 'else') || (is(token, 'if') && !is(tokens[at - 1], 'else')) : is(token, '.');
  const starts = tokens.flatMap((token, at) => (startsLink(token, at) ? at : []));
  return starts.map((start, at) => tokens.slice(start, starts[at + 1]));
}

/** The link as a file of its own, so that it can be copied like any entry. */
function asRegistration(file: CodeFile, link: Token[]): Registration {
  const [start, end] = [link[0]?.start ?? 0, link.at(-1)?.end ?? 0];
  const text = (is(link[0], 'if') ? 'else ' : '') + file.text.slice(start, end);
  const entries = allEntries(outline(text, file.path));
  return {
    file: { ...file, text, entries },
    entry: entries[0] as Entry,
    rule: 'none',
    isUnexplained: true,
    line: lineAt(file.text, end),
  };
}

function unexplainedIn(file: CodeFile, facts: Facts, found: Registration[], isSupplied: boolean): Registration[] {
  const { own, others } = facts;
  const handled = found.map(({ entry }) => entry);
  const registrations: Registration[] = [];
  const candidates = file.entries.filter(
    (entry) => entry.container.kind === 'block' && own.mentionsIn(entry.tokens, file).length > 0,
  );
  const supplies = (tokens: Token[]): boolean =>
    !isSupplied && makesPresenter(tokens, own.mentionsIn(tokens, file), facts);
  for (const entry of candidates) {
    if ([entry, ...ownersOf(entry)].some((each) => handled.includes(each))) continue;
    const links = linksOf(entry);
    const link = links.find((tokens) => own.mentionsIn(tokens, file).length > 0 && others.partsIn(tokens).length === 0);
    const hasLikeLinks = links.some((tokens) => tokens !== link && others.partsIn(tokens).length > 0);
    const isInnermost = !candidates.some((each) => ownersOf(each).includes(entry));
    const isLink = link !== undefined && hasLikeLinks && (supplies(link) || injects(wordsIn(link)));
    if (isLink) registrations.push(asRegistration(file, link));
    else if (isInnermost && supplies(entry.tokens) && !isInUiClass(entry))
      registrations.push({ file, entry, rule: 'none', isUnexplained: true });
    else continue;
    handled.push(entry);
  }
  return registrations;
}

export function unexplained(files: SharedFiles, facts: Facts, found: Registration[]): Registration[] {
  const classes = facts.own.all.filter(({ role }) => role !== undefined);
  // A component's `fun presenter(): LoginPresenter` only asks for one.
  const isSupplied = found
    .filter(({ rule }) => rule !== 'memberOfAnnotatedInterface')
    .some(({ entry, file }) => facts.own.mentionsIn(entry.tokens, file).some(({ own }) => own.role === 'presenter'));
  return files
    .codeWith(anyOf(classes.map(({ name }) => name)))
    .flatMap((file) => unexplainedIn(file, facts, found, isSupplied));
}
