import { basename } from 'node:path';
import type { Target } from '../../android/target';

const SCREENS_READ = 10;
const VIEW_SUFFIXES = ['Fragment', 'Activity', 'DialogFragment', 'MvpActivity', 'MVPActivity', 'MvpFragment'];
const SCREEN_HEADER = /(?<!abstract )class (\w+?)(?:Dialog)?(?:Activity|Fragment)\b([^{]*)/;
const PRESENTER_FILE = /(Mvp|MVP)?Presenter(Impl)?\.\w+$/;

function presenterStems({ module }: Target): Set<string> {
  const stems = module
    .sources()
    .matching(PRESENTER_FILE)
    .map((path) => basename(path).replace(PRESENTER_FILE, ''));
  return new Set(stems.filter((stem) => !/Base|^(Mvp|Abstract|Common$|$)/.test(stem)));
}

function screenViews(target: Target, limit: number): { name: string; view: string }[] {
  const sources = target.module.sources();
  const found = [];
  for (const name of presenterStems(target)) {
    const [view] = VIEW_SUFFIXES.flatMap((suffix) => sources.named(name + suffix));
    if (view !== undefined && found.push({ name, view }) >= limit) break;
  }
  return found;
}

/** Screens whose class header names a presenter that is called otherwise, as `SignInActivity` may `LoginPresenter`. */
function screensByHeader(target: Target, known: string[]): string[] {
  const stems = [...presenterStems(target)].filter((stem) => !known.includes(stem) && !/^I[A-Z]/.test(stem));
  if (stems.length === 0) return [];
  return target.module
    .sources()
    .matching(/.(Activity|Fragment)\.\w+$/)
    .flatMap((path) => {
      const [, name, header = ''] = SCREEN_HEADER.exec(target.project.disk.skim(path)) ?? [];
      const words = header.split(/\W+/);
      return name && stems.some((stem) => words.includes(`${stem}Presenter`)) ? name : [];
    });
}

/** Names that `--like` can follow: each has a presenter, and an Activity or a Fragment. */
export function existingScreens(target: Target): string[] {
  const named = screenViews(target, Infinity).map(({ name }) => name);
  return [...new Set([...named, ...screensByHeader(target, named)])].sort();
}

/** A few of the screens that are not built on these base classes. */
export function screensOnOtherBases(target: Target, baseNames: string[]): string[] {
  return screenViews(target, SCREENS_READ)
    .filter(({ view }) => !baseNames.some((name) => target.project.disk.skim(view).includes(name)))
    .map(({ name }) => name);
}
