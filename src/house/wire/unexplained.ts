// Code that supplies the sample, in a shape that is no entry of its own: a chain of `else if`, a builder's calls, a lone `return`.
import { lineAt } from '../../base/files/text';
import type { Anchor } from '../../edits/code/locate';
import { lineIndentAt } from '../../edits/siblings';
import { conditionOf, conditionalLinks } from '../../source/else-if';
import { allEntries, outline, ownersOf, type Entry } from '../../source/entries';
import { declarationOf, wordsIn } from '../../source/entry-parts';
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
function linksOf(entry: Entry): Token[][] {
  const conditional = conditionalLinks(entry);
  if (conditional.length > 0) return conditional;
  const { tokens } = entry;
  const starts = tokens.flatMap((token, at) => (is(token, '.') ? at : []));
  return starts.map((start, at) => tokens.slice(start, starts[at + 1]));
}

/** Only a link that tests for the sample's class gets a condition of its own by renaming. */
function anchorOfLink(file: CodeFile, chain: Entry, link: Token[], { own }: Facts): Anchor | undefined {
  const condition = conditionOf(link);
  if (!condition || !own.mentionsIn([condition], file).some((mention) => mention.own.role)) return undefined;
  const method = [chain, ...ownersOf(chain)].map(declarationOf).find((each) => each?.kind === 'function');
  return { beside: `if ${file.text.slice(condition.start, condition.end)}`, within: method?.name.text };
}

/** The link as a file of its own, so that it can be copied like any entry. */
function asRegistration(file: CodeFile, link: Token[]): Registration {
  const [start, end] = [link[0]?.start ?? 0, link.at(-1)?.end ?? 0];
  const text = lineIndentAt(file.text, start) + (is(link[0], 'if') ? 'else ' : '') + file.text.slice(start, end);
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
    if (isLink) registrations.push({ ...asRegistration(file, link), anchor: anchorOfLink(file, entry, link, facts) });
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
