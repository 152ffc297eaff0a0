import type { GradleModule } from '../android/gradle-module';
import { packageOf, readHeader, seesClass, simpleNameOf } from '../source/header';
import { shapeOf, type Shape } from '../source/shape';
import type { Target } from '../android/target';
import { Refusal, warning, type Problem } from '../base/problems';
import type { UiLibrary } from '../base/public-types';
import { classesInApp } from './app-clashes';

/** The built-in base classes say this in their header. */
export const BASE_MARK = 'Created once by scaffold-mvp';

export interface WantedBase {
  name: string;
  /** Of the class that the template would create. Only a namesake makes it worth working out. */
  shape: () => Shape | undefined;
  isMarked: boolean;
}

export interface ExistingBase {
  wanted: WantedBase;
  className: string;
  path: string;
  shape: Shape | undefined;
  isMarked: boolean;
}

export interface Bases {
  /** Where the missing ones go. */
  package: string;
  existing: Map<string, ExistingBase>;
  problems: Problem[];
}

function namesakesIn({ project: { disk } }: Target, module: GradleModule, wanted: WantedBase[]): ExistingBase[] {
  return wanted.flatMap((base) =>
    module
      .sources()
      .named(base.name)
      .map((path) => {
        const text = disk.text(path) ?? '';
        const className = `${readHeader(disk, path).package}.${base.name}`;
        return {
          wanted: base,
          className,
          path,
          shape: shapeOf(text, path, base.name),
          isMarked: text.includes(BASE_MARK),
        };
      }),
  );
}

const hasSameHead = ({ shape, wanted }: ExistingBase): boolean =>
  shape?.kind === wanted.shape()?.kind && shape?.typeParameters === wanted.shape()?.typeParameters;

const hasSameShape = (base: ExistingBase): boolean =>
  hasSameHead(base) && base.shape?.abstractMethods.join() === base.wanted.shape()?.abstractMethods.join();

/**
 * A name alone proves nothing. Ours carry the mark, or at least two of them have exactly our methods. A namesake that
 * one of those refers to is ours too, however it was edited. A team's own set has no mark: there, the place decides.
 */
function recognise({ project: { disk } }: Target, namesakes: ExistingBase[], homes: string[]): ExistingBase[] {
  const alike = namesakes.filter(
    (base) => base.wanted.isMarked && hasSameShape(base) && base.shape?.abstractMethods.length,
  );
  const isFamily = new Set(alike.map(({ wanted }) => wanted.name)).size >= 2;
  const certain = namesakes.filter((base) =>
    base.wanted.isMarked
      ? base.isMarked || (isFamily && alike.includes(base))
      : homes.includes(packageOf(base.className)) && (!base.shape || hasSameHead(base)),
  );
  const isReferredTo = (base: ExistingBase): boolean =>
    base.wanted.isMarked &&
    certain.some(({ path, wanted }) => wanted !== base.wanted && seesClass(readHeader(disk, path), base.className));
  return [...certain, ...namesakes.filter((base) => !certain.includes(base) && isReferredTo(base))];
}

/** Looks in the Gradle module, then in those it depends on: the nearest few, or all when there is a sign that it pays. */
function findNamesakes(target: Target, wanted: WantedBase[], homes: string[]): ExistingBase[] {
  const { project, module } = target;
  const namesakes = namesakesIn(target, module, wanted);
  const missing = (): WantedBase[] => {
    const ours = recognise(target, namesakes, homes);
    return wanted.filter((base) => !ours.some((each) => each.wanted === base));
  };
  if (missing().length === 0) return namesakes;
  const names = missing().map(({ name }) => name);
  const imports = [...module.sources().sample, ...namesakes.map(({ path }) => path)]
    .filter((path) => names.some((name) => project.disk.skimOnce(path).includes(name)))
    .flatMap((path) => readHeader(project.disk, path).imports);
  const isImported = imports.some(
    ({ value }) => names.includes(simpleNameOf(value)) && !namesakes.some(({ className }) => className === value),
  );
  const isInApp = homes.some((home) => names.some((name) => classesInApp(target, `${home}.${name}`).length > 0));
  for (const other of isImported || isInApp ? project.visibleFrom(module) : project.nearest(module)) {
    namesakes.push(...namesakesIn(target, other, wanted));
    if (missing().length === 0) break;
  }
  return namesakes;
}

function changedShape({ className, path, wanted }: ExistingBase): Problem {
  const message = `${className} no longer has the type parameters or abstract methods that the template gives ${wanted.name}.`;
  return warning(
    'base-changed',
    message,
    'Adapt the new screen to it, or make the change once in your own templates: scaffold templates eject.',
    { path },
  );
}

/** Finds the base classes wherever they now are, and a free package for those that must be created. */
export function locateBases(
  target: Target,
  wanted: WantedBase[],
  chosenPackage: string | undefined,
  usualPackage: string,
): Bases {
  const preferred = chosenPackage ?? usualPackage;
  const homes = chosenPackage === undefined ? [preferred, `${preferred}.mvp`] : [preferred];
  const namesakes = findNamesakes(target, wanted, homes);
  const isTakenByOthers = (home: string, ours: ExistingBase[]): ExistingBase | undefined =>
    namesakes.find((base) => packageOf(base.className) === home && !ours.includes(base));
  const rank = ({ className }: ExistingBase): number => (homes.includes(packageOf(className)) ? 0 : 1);
  const recognised = recognise(target, namesakes, homes);
  const ours = recognised
    .filter(
      (base) =>
        (chosenPackage === undefined || rank(base) === 0) &&
        (base.wanted.isMarked || !isTakenByOthers(packageOf(base.className), recognised)),
    )
    .sort((a, b) => rank(a) - rank(b));

  const existing = new Map(ours.toReversed().map((base) => [base.wanted.name, base]));
  const problems = [...existing.values()]
    .filter((base) => base.wanted.isMarked && !hasSameShape(base))
    .map(changedShape);
  if (ours[0]) return { package: packageOf(ours[0].className), existing, problems };

  const taken = isTakenByOthers(preferred, []);
  const free = homes.find((home) => !isTakenByOthers(home, []));
  if (!taken) return { package: preferred, existing, problems };
  const cause = `${taken.className} is the project's own class, not the one that the screen needs`;
  if (free === undefined)
    throw new Refusal(
      'name-clash',
      `${cause}.`,
      'Pick another package with --base-package, or follow your own screens with --like.',
      { path: taken.path },
    );
  problems.push(
    warning(
      'bases-relocated',
      `${cause}, so the base classes go in ${free}.`,
      'Nothing to do. To build on your own base classes instead, use --like <Screen>.',
      { path: taken.path },
    ),
  );
  return { package: free, existing, problems };
}

const FRAGMENT_CLASSES: [UiLibrary, string][] = [
  ['androidx', 'androidx.fragment.app.Fragment'],
  ['support', 'android.support.v4.app.Fragment'],
  ['platform', 'android.app.Fragment'],
];

/** One library's Activity cannot host another's Fragment, so new files follow the bases, whatever else the module shows. */
export function onLibraryOfBases(target: Target, { existing }: Bases): Target {
  const marked = [...existing.values()].filter(({ isMarked }) => isMarked);
  const [ui] = marked.flatMap(({ path }) => {
    const text = target.project.disk.skim(path);
    return FRAGMENT_CLASSES.filter(([, name]) => text.includes(name)).map(([value]) => ({ value, evidence: { path } }));
  });
  return !ui || ui.value === target.ui.value ? target : { ...target, ui, appCompat: { value: false } };
}
