import { basename } from 'node:path';
import type { Target } from '../../android/target';
import type { XmlElement } from '../../android/xml';
import { escapeRegExp, lineAt } from '../../base/files/text';
import { Refusal } from '../../base/problems';
import type { ClassIndex } from '../../source/class-index';
import type { SourceFile, TypeDeclaration } from '../../source/declarations';
import { namesIn } from '../../source/syntax';
import { layoutsOf } from './layouts';
import { PartFinder, type Parts } from './part-finder';
import { isScreen, partFiles, roleByName, type Role } from './roles';
import { findScreens, namesOf, screenNameOf, type FoundScreen } from './screens';
import { usesBasesPresenter } from './shared-presenter';

/** A screen with its parts: one to learn from, or to compare that one with. */
export interface Sample {
  name: string;
  screen: FoundScreen;
  /** The types that a new screen gets its own copy of, nested ones included. A dialog or a Controller is a `fragment`. */
  roles: Parts;
  /** Their files, the main view's first. */
  files: SourceFile[];
  /** The root views of its layouts, with all that they include. */
  views: XmlElement[];
}

export function partOf({ roles }: Sample, role: Role): TypeDeclaration | undefined {
  return [...roles].find(([, its]) => its === role)?.[0];
}

const hasError = ({ errorAt }: SourceFile): boolean => errorAt !== undefined;

/** Undefined when it has no presenter of its own. */
function partsOf(target: Target, index: ClassIndex, screen: FoundScreen): Sample | undefined {
  const view = index.read(screen.path).types.find(({ name }) => name === screen.className);
  const role = screen.kind === 'activity' ? 'activity' : 'fragment';
  const roles = view && new PartFinder(index, target.project.disk, screen.name).partsAround(view, role);
  if (!roles || !([...roles.values()].includes('presenter') || usesBasesPresenter(view, index))) return undefined;
  const files = [...new Set([...roles.keys()].map(({ file }) => file))];
  const views = [...roles].flatMap(
    ([type, its]) => (isScreen(its) && layoutsOf(target).viewOf(type, screen.name)) || [],
  );
  return { name: screen.name, screen, roles, files, views };
}

/** Undefined for a screen that is passed over: it has no presenter of its own, or does not parse. */
export function readSample(target: Target, index: ClassIndex, screen: FoundScreen): Sample | undefined {
  const sample = partsOf(target, index, screen);
  return sample?.files.some(hasError) ? undefined : sample;
}

function notFound(target: Target, name: string, cause: string): Refusal {
  const { project, module } = target;
  const views = new RegExp(`^${escapeRegExp(name)}(Activity|Fragment|Controller)\\.`);
  const elsewhere = project.modules.find((each) => each !== module && each.sources().matching(views, 1).length > 0);
  const choices = namesOf(findScreens(target)).filter((each) => each !== name);
  const solution = elsewhere
    ? `There is one in ${elsewhere.path}: pass --gradle-module ${elsewhere.path}.`
    : choices.length > 0
      ? `Name one of its screens: ${choices.slice(0, 12).join(', ')}${choices.length > 12 ? ', …' : '.'}`
      : 'Name a screen that has a presenter, or leave out --like to get the built-in one.';
  return new Refusal('sample-not-found', `${module.path} has ${cause}.`, solution, { choices });
}

function refuseUnreadable(files: SourceFile[]): void {
  const file = files.find(hasError);
  if (!file) return;
  const where = { path: file.path, line: lineAt(file.text, file.errorAt ?? 0) };
  if (file.excess !== undefined) {
    const message = `${file.excess}, which is past what scaffold learns from.`;
    throw new Refusal('limit-exceeded', message, 'Follow another screen with --like.', where);
  }
  throw new Refusal(
    'sample-unreadable',
    `${basename(file.path)} has a syntax error, or syntax that the parser does not know.`,
    'Fix that line, or learn from another screen.',
    where,
  );
}

/** How many parts bear the name, and one more if a view names the presenter itself. */
function matchScore({ roles, name }: Sample): number {
  const words = [...roles].flatMap(([{ node }, role]) => (isScreen(role) ? namesIn(node) : []));
  const hasPresenter = [...roles].some(([type, role]) => role === 'presenter' && words.includes(type.name));
  return [...roles.keys()].filter((type) => roleByName(type, name)).length + Number(hasPresenter);
}

/** The screen that the user means by `Login`, `LoginMvp` or `LoginActivity`. Refuses one that cannot be followed. */
export function findSample(target: Target, index: ClassIndex, name: string): Sample {
  const all = findScreens(target);
  const meant = [
    all.filter((screen) => screen.name === name),
    all.filter((screen) => screen.className === name),
    all.filter((screen) => screen.name === screenNameOf(`${name}Activity`)),
    all.filter((screen) => screen.className === `${name}Fragment`),
  ];
  const screens = meant.find(({ length }) => length > 0) ?? [];
  const [sample] = screens
    .flatMap((screen) => partsOf(target, index, screen) ?? [])
    .sort((a, b) => matchScore(b) - matchScore(a) || b.roles.size - a.roles.size);
  if (sample) {
    refuseUnreadable(sample.files);
    return sample;
  }
  // A class that the parser could not make out is not a missing one.
  const named = index.local.flatMap((sources) => sources.matching(partFiles(name)));
  refuseUnreadable([...screens.map(({ path }) => path), ...named].map((path) => index.read(path)));
  const hasView = screens.length > 0 || named.some((path) => /(Activity|Fragment)\.\w+$/.test(path));
  if (hasView) throw notFound(target, name, `a screen ${name}, but no ${name}Presenter that goes with it`);
  throw notFound(target, name, `no ${name}Activity or ${name}Fragment to learn from`);
}
