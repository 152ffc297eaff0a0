// Where shared files register the sample, they register a new screen in the same way.
import { basename } from 'node:path';
import { lineAt } from '../../base/files/text';
import { bodyOf, entriesStartingWith } from '../../edits/code/entry';
import { fullNameOf } from '../../source/declarations';
import { declarationOf } from '../../source/entry-parts';
import { callOf } from '../../source/expressions';
import { flatten } from '../../source/tokens';
import type { EditEntry, Note } from '../../templates/descriptor';
import type { EmitContext } from '../emit/context';
import { isScreen } from '../find/roles';
import { NAME } from '../placeholders';
import type { Facts } from './candidate';
import { copyEntry, type Copier, type Copy } from './copy-entry';
import { destinationsOf } from './destinations';
import { moduleFileFor, type ModuleFile } from './module-file';
import { Stems } from './new-names';
import { navigateTo, routeTo } from './opening';
import { OtherScreens } from './other-screens';
import { OwnNames, type OwnName } from './own-names';
import { addOwnConstants, renameOwnTitles } from './own-values';
import { Registrations, isInOwnFile, type Registration } from './registrations';
import { SharedFiles } from './shared-files';
import { Titles } from './titles';
import { unlistedModules } from './unlisted';
import { toEditEntry, toNote, type Step, type Wire } from './wire';

export interface Wiring {
  edits: EditEntry[];
  notes: Note[];
  files: ModuleFile[];
  /** By the sample's class: the line that opens its counterpart in the house's way, where shared files show one. */
  openings: Map<string, string | undefined>;
}

function factsOf({ sample, selection, renamer }: EmitContext, files: SharedFiles): Facts {
  const own = new OwnNames();
  const types = [...sample.roles].filter(([{ outer }]) => !outer);
  for (const [type, role] of types) {
    const names = {
      name: type.name,
      fullName: fullNameOf(type),
      newName: renamer.typeName(type),
      newFullName: renamer.className(type),
    };
    own.add({ ...names, role, needsActivity: role === 'activity' });
  }
  // `RatingPresenter` becomes `<name>Presenter`, which shows that the sample also goes by `Rating`.
  const stemOf = ({ name, newName }: OwnName): string => {
    const [before = '', after = ''] = newName.split(NAME);
    return name.slice(before.length, name.length - after.length);
  };
  const live = selection.liveNodes();
  return {
    own,
    stems: new Stems([sample.name, ...own.all.map(stemOf).filter(Boolean)]),
    others: new OtherScreens(files),
    usedNames: new Set(live.map(({ text, children }) => (children.length === 0 ? text : ''))),
    constructed: new Set(live.flatMap((node) => callOf(node)?.name.text ?? [])),
  };
}

/** The start of the entry, up to the sample's name, so that an edit of the rest does not lose it. It must fit no other. */
function anchorOf({ entry, file }: Registration, all: Registration[], { stems }: Facts): string {
  const tokens = flatten(entry.tokens).filter(({ kind }) => kind !== 'newline');
  const first = tokens.findIndex(({ kind, text }) => kind === 'word' && stems.areIn(text));
  const source = (end: number): string =>
    file.text
      .slice(entry.start, end)
      .replace(/\s*\/\/.*|\/\*[^]*?\*\//g, '')
      .replace(/\s+/g, ' ');
  const whole = source(entry.end);
  const isTwin = (other: Registration['entry']): boolean =>
    all.some((each) => each.entry === other) && other.end - other.start === entry.end - entry.start;
  const starts = tokens
    .slice(first < 0 ? tokens.length : first)
    .filter(({ kind }) => kind === 'word')
    .map(({ end }) => source(end));
  const isShort = whole.length <= 60 && entry.container.kind !== 'block';
  return (
    (!isShort && starts.find((start) => entriesStartingWith(file.entries, start, file.path).every(isTwin))) || whole
  );
}

function wireOf(registration: Registration, copy: Copy, all: Registration[], facts: Facts): Wire {
  const { entry, file, declared } = registration;
  const { owner } = entry.container;
  return {
    path: file.path,
    text: copy.text,
    beside: anchorOf(registration, all, facts),
    within: owner && bodyOf(owner) === entry.container ? declarationOf(owner)?.name.text : undefined,
    imports: copy.imports,
    needsActivity:
      declared?.needsActivity ?? facts.own.mentionsIn(entry.tokens, file).some(({ own }) => own.needsActivity),
  };
}

function stepOf({ file, entry }: Registration, wire: Wire, doubt: string | undefined, sample: string): Step {
  const cause = doubt === undefined ? 'no other screen shows where it goes' : `it uses ${doubt}`;
  const message = `${basename(file.path)} has an entry for ${sample}. A copy for ${NAME} is not certain, since ${cause}.`;
  return { ...wire, line: lineAt(file.text, entry.end), message };
}

/** Also tells the renamer the new names of what shared files declare, so it must run before any code is written. */
export function wiringOf(context: EmitContext): Wiring {
  const { target, sample, renamer } = context;
  const files = new SharedFiles(
    target,
    sample.files.map(({ path }) => path),
  );
  const facts = factsOf(context, files);
  const titles = new Titles(context, files, facts.stems);
  const copier: Copier = { context, facts, titles };
  const screens = facts.own.all.filter(({ role }) => isScreen(role));

  const registrations = new Registrations(files, facts);
  addOwnConstants(context, files, facts.stems, registrations);
  registrations.search();
  const { found } = registrations;
  const moduleFiles = found.filter((each) => isInOwnFile(each, facts)).map((each) => moduleFileFor(copier, each));
  const copies = found
    .filter((each) => !isInOwnFile(each, facts))
    .map((each): [Registration, Copy] => [each, copyEntry(copier, each)]);
  const destinations = screens.map((screen) => destinationsOf(files, copier, screen));
  renameOwnTitles(context, titles);
  for (const { role, name, newName } of facts.own.all) if (!role) renamer.shared.set(name, newName);

  const wires: Wire[] = [];
  const steps = unlistedModules(files, facts, found);
  // A constant comes before what refers to it.
  for (const [registration, copy] of copies.toSorted(
    ([a], [b]) => Number(b.rule === 'constant') - Number(a.rule === 'constant'),
  )) {
    const wire = wireOf(registration, copy, found, facts);
    if (copy.doubt !== undefined || registration.isUnexplained)
      steps.push(stepOf(registration, wire, copy.doubt, sample.name));
    else if (!wires.some(({ path, text }) => path === wire.path && text === wire.text)) wires.push(wire);
  }
  const { root } = target.project;
  const isJava = sample.files[0]?.language === 'java';
  const openingFor = (screen: OwnName, at: number): string | undefined => {
    const id = destinations[at]?.id;
    return id === undefined ? routeTo(screen, files, copies, facts) : navigateTo(id, isJava);
  };
  return {
    edits: [...titles.wires, ...wires, ...destinations.flatMap((each) => each.wires)].map((wire) =>
      toEditEntry(root, wire),
    ),
    notes: steps.map((step) => toNote(root, step)),
    files: moduleFiles,
    openings: new Map(screens.map((screen, at) => [screen.name, openingFor(screen, at)])),
  };
}
