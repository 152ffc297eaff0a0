import { addDependency, dependencyLine, type NewDependency } from '../edits/dependency';
import { appCompatCoordinates, detectJUnit, fragmentCoordinates } from '../android/libraries';
import { readHeader } from '../source/header';
import type { Target } from '../android/target';
import { warning } from '../base/problems';
import type { Descriptor } from '../templates/descriptor';
import type { RenderedFile } from '../templates/render';
import type { Plan } from './change';
import { reencode } from './edit';

/** A base class that is reused from another Gradle module does not bring its own superclass along. */
function reusesAppCompat({ project: { disk } }: Target, files: RenderedFile[]): boolean {
  const bases = new Set(files.filter(({ role }) => role === 'base').map(({ path }) => path));
  return [...bases].some((path) =>
    readHeader(disk, path).imports.some(({ value }) => value === 'androidx.appcompat.app.AppCompatActivity'),
  );
}

function missingDependencies(
  target: Target,
  files: RenderedFile[],
  requires: Descriptor['requires'] = [],
): NewDependency[] {
  const missing: NewDependency[] = [];
  const hasTest = files.some(({ role }) => role === 'test');
  if (!target.hasAppCompat && reusesAppCompat(target, files))
    missing.push({ coordinates: appCompatCoordinates(target.module), isTest: false });
  else if (requires.includes('fragment') && !target.hasFragments)
    missing.push({ coordinates: fragmentCoordinates(target.module), isTest: false });
  if (requires.includes('junit') && hasTest && !detectJUnit(target.project, target.module))
    missing.push({ coordinates: 'junit:junit:4.13.2', isTest: true });
  return missing;
}

/** Adds the libraries that the generated code needs and the Gradle module shows no sign of. */
export function planGradle(
  target: Target,
  files: RenderedFile[],
  requires: Descriptor['requires'],
  mayEdit: boolean,
): Plan {
  const missing = missingDependencies(target, files, requires);
  if (missing.length === 0) return { changes: [], problems: [] };
  const { disk } = target.project;
  const path = target.module.buildFile;
  const source = disk.text(path ?? '') ?? '';
  if (path === undefined || !mayEdit || target.module.isMultiplatformLibrary) {
    const lines = missing.map((dependency) =>
      path === undefined ? dependency.coordinates : dependencyLine(source, path, dependency),
    );
    const step = warning(
      'manual-step',
      'The screen needs a library that the project does not seem to have.',
      `Add to the dependencies: ${lines.join('; ')}`,
      { path },
    );
    return { changes: path === undefined ? [] : [{ action: 'skip', role: 'gradle', path }], problems: [step] };
  }
  const before = disk.bytes(path);
  const text = missing.reduce((edited, dependency) => addDependency(edited, path, dependency), source);
  return {
    changes: [{ action: 'update', role: 'gradle', path, before, after: reencode(before, text, path) }],
    problems: [],
  };
}
