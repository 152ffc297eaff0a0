// Finds the entries of shared files that a new screen needs its own copy of.
import { basename } from 'node:path';
import { wordsOf } from '../../base/words';
import type { Anchor } from '../../edits/code/locate';
import { ownersOf, type Entry } from '../../source/entries';
import { declarationOf, headingOf, labelOf, wordsIn } from '../../source/entry-parts';
import { flatten, is, type Token } from '../../source/tokens';
import { looksLike } from '../vocabulary';
import { branchKeys, isListItem, typesAround, type Candidate, type Facts } from './candidate';
import { nameLike, withoutFeatureWord } from './new-names';
import { overriddenBy } from './overrides';
import { anyOf, type OwnName } from './own-names';
import { ruleFor } from './rules';
import type { CodeFile, SharedFiles } from './shared-files';
import { isScreen } from '../find/roles';

export interface Registration {
  file: CodeFile;
  entry: Entry;
  /** One of `RULES`, or `constant` for one that the new screen or another registration refers to. */
  rule: string;
  /** Set when no rule fits, though the screen seems to depend on the entry. */
  isUnexplained?: boolean;
  /** Its place in the real file, where it is a link of a chain that can take one more. */
  anchor?: Anchor;
  /** Its line in the real file, where `file` holds only a piece of that. */
  line?: number;
  /** What it declares, when the copy takes another name. */
  declared?: OwnName;
  /** The method of an interface that it overrides. */
  overridden?: Pick<Registration, 'file' | 'entry'>;
}

// A constant names a screen, a branch names the constant, and a list names the branch's function: few rounds settle it.
const MAX_ROUNDS = 4;

/** The items of the entry's lists that are for other screens. A copy does without them. */
export function itemsOfOthers(entry: Entry, file: CodeFile, facts: Facts): Entry[] {
  const isOthers = ({ tokens }: Entry): boolean =>
    facts.others.partsIn(tokens).length > 0 && facts.own.mentionsIn(tokens, file).length === 0;
  const items = entry.inner.filter(({ kind }) => kind === 'list').flatMap(({ entries }) => entries);
  return items.flatMap((item) => (isListItem(item) && isOthers(item) ? item : itemsOfOthers(item, file, facts)));
}

/** Whether the entry names no other screen, but for items that can be left out, and for the other labels of a branch. */
function isForSampleAlone(entry: Entry, file: CodeFile, facts: Facts): boolean {
  const isOwnMember =
    declarationOf(entry) !== undefined &&
    facts.own.mentionsIn(
      entry.tokens.filter(({ kind }) => kind !== 'group'),
      file,
    ).length > 0;
  const leftOut = new Set(
    isOwnMember ? itemsOfOthers(entry, file, facts).flatMap(({ tokens }) => wordsIn(tokens)) : [],
  );
  const words = wordsIn(entry.tokens.slice(labelOf(entry)?.length ?? 0)).filter((word) => !leftOut.has(word));
  // `TabFragment.ARG_URL` only borrows a key.
  const flat = flatten(entry.tokens);
  const holdsKey = (word: Token): boolean => {
    const at = flat.indexOf(word);
    return is(flat[at + 1], '.') && looksLike('argumentKey', flat[at + 2]?.text);
  };
  // What makes the presenter may hand it another screen's interactor.
  const isForPresenter = facts.own.mentionsIn(entry.tokens, file).some(({ own }) => own.role === 'presenter');
  return facts.others
    .partsIn(words.filter((word) => !holdsKey(word)))
    .filter(({ suffix }) => !isForPresenter || !/^(Model|Interactor)$/.test(suffix))
    .every(({ stem }) => facts.stems.names.includes(stem));
}

export class Registrations {
  readonly found: Registration[] = [];

  constructor(
    private readonly files: SharedFiles,
    private readonly facts: Facts,
  ) {}

  /** Follows the sample's names, then those of what was declared for it. */
  search(): void {
    const searched = new Set<OwnName>();
    for (let round = 0; round < MAX_ROUNDS; round += 1) {
      const fresh = this.facts.own.all.filter((own) => !searched.has(own));
      if (fresh.length === 0) return;
      for (const own of fresh) searched.add(own);
      for (const file of this.files.codeWith(anyOf(fresh.map(({ name }) => name)))) this.searchIn(file);
    }
  }

  /** Gives the new screen its own copy of a constant, an enum's case or an object. `qualifier` is the class around it. */
  addConstant(name: string, qualifier: string | undefined, needsActivity: boolean): boolean {
    const declarations = this.files
      .codeWith(anyOf([name]))
      .flatMap((file) =>
        file.entries.filter((entry) => isConstant(entry, name, qualifier)).map((entry) => ({ file, entry })),
      );
    const [only, another] = declarations;
    if (!only || another) return false;
    this.add({ ...only, rule: 'constant' }, needsActivity);
    return true;
  }

  /** Outer entries come first, so the whole of a member is taken, and not a line of it. */
  private searchIn(file: CodeFile): void {
    const mentions = this.facts.own.mentionsIn(
      file.entries.filter(({ container }) => !container.owner).flatMap(({ tokens }) => tokens),
      file,
    );
    for (const entry of file.entries) {
      // An overload only shares its name with what was declared for the sample.
      const inside = mentions
        .filter(({ token }) => entry.start <= token.start && token.start < entry.end)
        .filter(({ token, own }) => own.role !== undefined || token !== declarationOf(entry)?.name);
      if (inside.length === 0 || this.covers(entry) || !isForSampleAlone(entry, file, this.facts)) continue;
      const candidate: Candidate = { ...this.facts, file, entry, mentions: inside, declaration: declarationOf(entry) };
      const rule = ruleFor(candidate);
      const needsActivity = inside.some(({ own }) => own.needsActivity);
      const overridden = rule === 'overrideLikeItsNeighbours' ? overriddenBy(candidate, this.files) : undefined;
      if (rule === undefined || (rule === 'overrideLikeItsNeighbours' && !overridden)) continue;
      if (this.hasKeys(candidate, needsActivity)) this.add({ file, entry, rule, overridden }, needsActivity);
    }
  }

  /** `Screens.LOGIN -> …` can be copied only with a constant of its own. */
  private hasKeys(candidate: Candidate, needsActivity: boolean): boolean {
    const { entry, stems, mentions, declaration } = candidate;
    const tokens = flatten(entry.tokens);
    const isUnknown = (word: Token): boolean =>
      word.kind === 'word' && word !== declaration?.name && !mentions.some(({ token }) => token === word);
    const addKey = (key: Token): boolean => {
      const at = tokens.indexOf(key);
      return this.addConstant(key.text, is(tokens[at - 1], '.') ? tokens[at - 2]?.text : undefined, needsActivity);
    };
    if (labelOf(entry)) return branchKeys(candidate).filter(isUnknown).every(addKey);
    // `register<Screens.Login, LoginActivity>()`: a key may be a class too.
    const listsScreen = !declaration && mentions.some(({ own }) => isScreen(own.role));
    const isKeyClass = ({ text }: Token, at: number): boolean =>
      listsScreen && stems.names.includes(text.replace(/Screen$/, '')) && is(tokens[at - 1], '.');
    const isKey = (token: Token, at: number): boolean => /^[A-Z\d_]+$/.test(token.text) || isKeyClass(token, at);
    tokens.filter((token, at) => isUnknown(token) && isKey(token, at) && stems.areIn(token.text)).forEach(addKey);
    return true;
  }

  /** Whether the entry is in one that was found, or has one in it. */
  private covers(entry: Entry): boolean {
    const around = [entry, ...ownersOf(entry)];
    return this.found.some((each) => around.includes(each.entry) || ownersOf(each.entry).includes(entry));
  }

  private add(registration: Registration, needsActivity: boolean): void {
    if (this.covers(registration.entry)) return;
    const declared = this.declaredBy(registration, needsActivity);
    if (declared) this.facts.own.add(declared);
    this.found.push({ ...registration, declared });
  }

  /** The `Link` of `openLinkVotersActivity`: other screens' names start with it, and most of the siblings lack it. */
  private isFeatureWord(word: string, siblings: string[]): boolean {
    const users = siblings.filter((name) => wordsOf(name).some((each) => each.toLowerCase() === word));
    return users.length * 2 <= siblings.length && this.facts.others.isFeatureWord(word);
  }

  /** Undefined for an overload, which keeps its name. */
  private declaredBy({ file, entry }: Registration, needsActivity: boolean): OwnName | undefined {
    const { stems, own } = this.facts;
    const declaration = declarationOf(entry);
    if (!declaration) return undefined;
    const name = declaration.name.text;
    const parameters = (declaration.parameters?.entries ?? []).flatMap(({ tokens }) => tokens);
    const takesPart = declaration.kind === 'function' && own.mentionsIn(parameters, file).length > 0;
    // Dagger allows no two bindings of one name in a module.
    const isBinding = headingOf(entry).annotations.some((each) => /^(Binds|Provides)$/.test(each));
    if (takesPart && !isBinding && !stems.areIn(name)) return undefined;
    const siblings = entry.container.entries.flatMap((sibling) => declarationOf(sibling)?.name.text ?? []);
    const newName = nameLike(
      withoutFeatureWord(name, stems, (word) => this.isFeatureWord(word, siblings)),
      stems,
      siblings,
    );
    const owners = typesAround(entry).reverse();
    const parent = [file.header.package, ...owners.map((owner) => declarationOf(owner)?.name.text)]
      .filter(Boolean)
      .join('.');
    const isCase =
      declaration.kind === 'constant' ||
      (declaration.kind === 'type' && owners.some((owner) => headingOf(owner).modifiers.includes('sealed')));
    return { name, fullName: `${parent}.${name}`, newName, newFullName: `${parent}.${newName}`, isCase, needsActivity };
  }
}

function isConstant(entry: Entry, name: string, qualifier: string | undefined): boolean {
  const declaration = declarationOf(entry);
  if (declaration?.name.text !== name || declaration.kind === 'function') return false;
  const [owner] = typesAround(entry);
  const isLocal = ownersOf(entry).some((each) => declarationOf(each)?.kind === 'function');
  const isNested = declaration.kind !== 'type' || owner !== undefined;
  return (
    !isLocal &&
    isNested &&
    (qualifier === undefined || (owner !== undefined && declarationOf(owner)?.name.text === qualifier))
  );
}

/** A Koin module in a file that is named after the sample. The new screen gets a file of its own for it. */
export function isInOwnFile({ file, entry, rule }: Registration, { stems }: Facts): boolean {
  return rule === 'definitionInModule' && !entry.container.owner && stems.areIn(basename(file.path));
}
