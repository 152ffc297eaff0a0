// Where shared files register the sample, they register a new screen in the same way.
import { basename } from 'node:path';
import { lineAt } from '../../base/files/text';
import { fullNameOf, type Member } from '../../source/declarations';
import { callOf } from '../../source/expressions';
import { namesIn } from '../../source/syntax';
import type { EditEntry, Note } from '../../templates/descriptor';
import type { EmitContext } from '../emit/context';
import { isScreen } from '../find/roles';
import { NAME } from '../placeholders';
import { anchorOf } from './anchor';
import type { Facts } from './candidate';
import { copyEntry, type Copier, type Copy } from './copy-entry';
import { destinationsOf } from './destinations';
import { hostOf } from './hosts';
import { missedInjections, missedOverloads } from './missed';
import { moduleFileFor, type ModuleFile } from './module-file';
import { Stems } from './new-names';
import { navigateTo, routeTo } from './opening';
import { OtherScreens } from './other-screens';
import { declarationFor } from './overrides';
import { OwnNames, type OwnName } from './own-names';
import { addOwnConstants, renameOwnTitles } from './own-values';
import { Registrations, isInOwnFile, type Registration } from './registrations';
import { SharedFiles } from './shared-files';
import { Titles } from './titles';
import { unexplained } from './unexplained';
import { unlistedModules } from './unlisted';
import { toEditEntry, toNote, type Step, type Wire } from './wire';

export interface Wiring {
  edits: EditEntry[];
  notes: Note[];
  files: ModuleFile[];
  /** The text of each edit and step, with placeholders. */
  texts: string[];
  /** By the sample's class: the line that opens its counterpart in the house's way, where shared files show one. */
  openings: Map<string, string | undefined>;
  /** The Activity outside which the new Fragment does not work. */
  host?: string;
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
  const isInjected = ({ kind, modifiers }: Member): boolean => kind === 'constructor' && modifiers.includes('@Inject');
  const injectable = types.filter(([{ members }]) => members.some(isInjected)).map(([{ name }]) => name);
  const providers = types.flatMap(([{ members }, role]) => (role === 'module' ? members : []));
  const nested = types.flatMap(([type]) => type.nested.map((inner) => [type, inner] as const));
  return {
    own,
    provided: new Set(providers.flatMap(({ type }) => namesIn(type))),
    droppedTypes: nested.flatMap(([outer, { name, node }]) => (selection.drops(node) ? `${outer.name}.${name}` : [])),
    stems: new Stems([sample.name, ...own.all.map(stemOf).filter(Boolean)]),
    others: new OtherScreens(files),
    usedNames: new Set(live.map(({ text, children }) => (children.length === 0 ? text : ''))),
    constructed: new Set(live.flatMap((node) => callOf(node)?.name.text ?? [])),
    injectable: new Set(injectable),
  };
}

/** The copy as an edit where that is certain, and else as a step. */
function wireOf(registration: Registration, copy: Copy, facts: Facts): Wire | Step {
  const { entry, file, declared, line = lineAt(file.text, entry.end) } = registration;
  const anchor = registration.isUnexplained ? registration.anchor : anchorOf(file, entry, facts.stems);
  const needsActivity =
    declared?.needsActivity ?? facts.own.mentionsIn(entry.tokens, file).some(({ own }) => own.needsActivity);
  const wire = { path: file.path, text: copy.text, imports: copy.imports, needsActivity };
  if (anchor && copy.doubt === undefined) return { ...wire, ...anchor };
  const cause = copy.doubt === undefined ? 'its place is not certain' : `it uses ${copy.doubt}`;
  return {
    ...wire,
    line,
    message: `${basename(file.path)} has an entry for ${facts.stems.names[0]}. No copy was made for ${NAME}, since ${cause}.`,
  };
}

const isStep = (wire: Wire | Step): wire is Step => 'message' in wire;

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
  const found = [...registrations.found, ...unexplained(files, facts, registrations.found)];
  // A copy that another copy calls must keep its parameters.
  for (const { entry, file } of found.filter(({ isUnexplained }) => isUnexplained))
    for (const { own } of facts.own.mentionsIn(entry.tokens, file)) if (!own.role) facts.constructed.add(own.name);
  const moduleFiles = found.filter((each) => isInOwnFile(each, facts)).map((each) => moduleFileFor(copier, each));
  const copies = found
    .filter((each) => !isInOwnFile(each, facts))
    .map((each): [Registration, Copy] => [each, copyEntry(copier, each)]);
  const destinations = screens.map((screen) => destinationsOf(files, copier, screen));
  renameOwnTitles(context, titles);
  for (const { role, name, newName } of facts.own.all) if (!role) renamer.shared.set(name, newName);

  // A constant comes before what refers to it.
  const isConstant = ([{ rule }]: [Registration, Copy]): number => Number(rule === 'constant');
  const all = [...copies, ...copies.flatMap(declarationFor)]
    .toSorted((a, b) => isConstant(b) - isConstant(a))
    .map(([registration, copy]) => wireOf(registration, copy, facts));
  const wires = all.filter((wire) => !isStep(wire));
  const steps = [
    ...unlistedModules(files, facts, found),
    ...missedInjections(files, facts, found),
    ...missedOverloads(files, facts, found),
    ...all.filter(isStep),
  ];
  const edits = [...titles.wires, ...wires, ...destinations.flatMap((each) => each.wires)];
  const { root } = target.project;
  const isJava = sample.files[0]?.language === 'java';
  const openingFor = (screen: OwnName, at: number): string | undefined => {
    const id = destinations[at]?.id;
    return id === undefined ? routeTo(screen, files, copies, facts) : navigateTo(id, isJava);
  };
  return {
    edits: edits.map((wire) => toEditEntry(root, wire)),
    texts: [...edits, ...steps].map(({ text }) => text),
    notes: steps.map((step) => toNote(root, step)),
    files: moduleFiles,
    host: hostOf(context, facts, found),
    openings: new Map(screens.map((screen, at) => [screen.name, openingFor(screen, at)])),
  };
}
