import { basename } from 'node:path';
import type { Target } from '../../android/target';
import { escapeRegExp, lineAt } from '../../base/files/text';
import { Refusal } from '../../base/problems';
import { existingScreens } from './existing-screens';
import type { ClassIndex } from '../../source/class-index';
import type { SourceFile, TypeDeclaration } from '../../source/declarations';
import { PartFinder, type Parts } from './part-finder';
import { isScreen, roleByName, type Role } from './roles';
import { namesIn } from '../../source/syntax';

/** The screen to learn from. */
export interface Sample {
  name: string;
  /** The types that a new screen gets its own copy of, nested ones included. */
  roles: Parts;
  /** Their files, the main view's first. */
  files: SourceFile[];
}

export function partOf({ roles }: Sample, role: Role): TypeDeclaration | undefined {
  return [...roles].find(([, its]) => its === role)?.[0];
}

function notFound(target: Target, name: string, cause: string): Refusal {
  const { project, module } = target;
  const views = new RegExp(`^${escapeRegExp(name)}(Activity|Fragment)\\.`);
  const elsewhere = project.modules.find((each) => each !== module && each.sources().matching(views, 1).length > 0);
  const choices = existingScreens(target).filter((each) => each !== name);
  const solution = elsewhere
    ? `There is one in ${elsewhere.path}: pass --gradle-module ${elsewhere.path}.`
    : choices.length > 0
      ? `Name one of its screens: ${choices.slice(0, 12).join(', ')}${choices.length > 12 ? ', …' : '.'}`
      : 'Name a screen that has a presenter, or leave out --like to get the built-in one.';
  return new Refusal('sample-not-found', `${module.path} has ${cause}.`, solution, { choices });
}

/** How many parts bear the name, and one more if a view names the presenter itself. */
function matchScore(parts: Parts, name: string): number {
  const words = [...parts].flatMap(([{ node }, role]) => (isScreen(role) ? namesIn(node) : []));
  const hasPresenter = [...parts].some(([type, role]) => role === 'presenter' && words.includes(type.name));
  return [...parts.keys()].filter((type) => roleByName(type, name)).length + Number(hasPresenter);
}

export function findSample(target: Target, index: ClassIndex, name: string): Sample {
  const screens = new PartFinder(index, target.project.disk, name).screens();
  if (screens.length === 0) throw notFound(target, name, `no ${name}Activity or ${name}Fragment to learn from`);
  const [roles] = screens
    .filter((parts) => [...parts.values()].includes('presenter'))
    .sort((a, b) => matchScore(b, name) - matchScore(a, name) || b.size - a.size);
  if (!roles) throw notFound(target, name, `a screen ${name}, but no ${name}Presenter that goes with it`);
  const files = [...new Set([...roles.keys()].map(({ file }) => file))];
  for (const { path, text, errorAt } of files) {
    if (errorAt === undefined) continue;
    throw new Refusal(
      'sample-unreadable',
      `${basename(path)} has a syntax error, or syntax that the parser does not know.`,
      'Fix that line, or learn from another screen.',
      { path, line: lineAt(text, errorAt) },
    );
  }
  return { name, roles, files };
}
