import { appsAround } from '../android/apps';
import type { Target } from '../android/target';
import { isWithin } from '../base/files/paths';
import { warning, type Problem } from '../base/problems';
import { readHeader } from '../source/header';
import type { RenderedFile } from '../templates/rendered';
import { reusesAppCompat } from './needed-libraries';

export interface EntryTheme {
  /** Undefined when the application's theme will do. */
  reference?: string;
  problems: Problem[];
}

const PLAIN_APPCOMPAT = {
  androidx: '@style/Theme.AppCompat.DayNight.NoActionBar',
  support: '@style/Theme.AppCompat.Light.NoActionBar',
};

/** A theme whose parent cannot be seen is AppCompat's if the app runs AppCompat activities already. */
function runsAppCompat({ project, module }: Target, files: RenderedFile[]): boolean {
  const importsIt = (path: string): boolean =>
    readHeader(project.disk, path).imports.some(({ value }) => value.endsWith('.AppCompatActivity'));
  const hasOwnBase = files.some(({ role, path }) => role === 'base' && isWithin(module.dir, path) && importsIt(path));
  return hasOwnBase || appsAround(project, module).some((app) => app.sources().sample.some(importsIt));
}

function unsuitedProblems({ theme: { unsuited }, module }: Target): Problem[] {
  if (!unsuited) return [];
  const { app, better } = unsuited;
  const message = `The theme of the application in ${app.path} is a splash theme, or there is none, and the new Activity has no theme of its own.`;
  const solution =
    better === undefined
      ? "Set android:theme on its entry to the theme of the app's other screens."
      : `${module.path} cannot name ${better}, so declare the Activity in the manifest of ${app.path} too, with that android:theme.`;
  return [warning('manual-step', message, solution, { path: app.main.manifest })];
}

/** The theme that suits the new Activity's base class, where the application's does not. */
export function entryTheme(target: Target, files: RenderedFile[]): EntryTheme {
  const { theme, ui } = target;
  const problems = unsuitedProblems(target);
  if (theme.family === 'appCompat' || ui.value === 'platform' || !reusesAppCompat(target, files))
    return { reference: theme.reference, problems };
  // AppCompatActivity throws at launch under any other family.
  if (theme.family === 'other') return { reference: PLAIN_APPCOMPAT[ui.value], problems };
  if (runsAppCompat(target, files)) return { reference: theme.reference, problems };
  const doubt = warning(
    'manual-step',
    "The base class extends AppCompatActivity, and the parent of the application's theme cannot be seen.",
    `Unless that is an AppCompat theme, set android:theme on the new entry to one, such as ${PLAIN_APPCOMPAT[ui.value]}.`,
    theme.evidence,
  );
  return { reference: theme.reference, problems: [...problems, doubt] };
}
