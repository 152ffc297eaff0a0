import type { GradleModule } from '../gradle-module';
import type { Project } from '../project';
import { isTestSet } from '../source-sets';
import { findValues, valueFiles, type ValueElement } from './values';

/** `unknown` is a theme that descends from one in a library that is not known. */
export type ThemeFamily = 'appCompat' | 'other' | 'unknown';

const APPCOMPAT_THEME = /^(Base\.)?Theme\.(AppCompat|MaterialComponents|Material3\w*|Design)(\.|$)/;
const OTHER_THEME = /^$|^\*?android:|^Theme\.(Leanback|SplashScreen)(\.|$)/;
const MAX_PARENTS = 20;

export const styleNameOf = (reference: string): string => reference.trim().replace(/^@?(style\/)?/, '');

/** The styles that one Gradle module can name: its own in every source set, then those of its dependencies. */
export class Styles {
  constructor(
    private readonly project: Project,
    private readonly module: GradleModule,
  ) {}

  /** Whether the module can name it without help from an app around it. */
  has(reference: string): boolean {
    const name = styleNameOf(reference);
    return name.startsWith('android:') || this.definitions(name).length > 0;
  }

  /** AppCompat's only if it is so in every flavour and configuration. */
  family(reference: string): ThemeFamily {
    const roots = this.lineage(reference).filter((name) => this.parents(name).length === 0);
    if (roots.some((name) => OTHER_THEME.test(name))) return 'other';
    return roots.length > 0 && roots.every((name) => APPCOMPAT_THEME.test(name)) ? 'appCompat' : 'unknown';
  }

  /** The value of an item, set by the style or inherited. */
  item(reference: string, itemName: string): string | undefined {
    for (const { children, path } of this.lineage(reference).flatMap((name) => this.definitions(name))) {
      const item = children.find(({ attributes }) => attributes.name === itemName);
      if (item) return /(?<=>)[^<]*/.exec(this.project.disk.skimOnce(path).slice(item.start, item.end))?.[0].trim();
    }
    return undefined;
  }

  /** The style's name, then those of its ancestors, nearest first. */
  lineage(reference: string): string[] {
    const names = new Set([styleNameOf(reference)]);
    for (const name of names) if (names.size <= MAX_PARENTS) for (const parent of this.parents(name)) names.add(parent);
    return [...names];
  }

  /** Without a `parent`, `Theme.App.Dark` extends `Theme.App`. */
  private parents(name: string): string[] {
    const implied = name.slice(0, Math.max(0, name.lastIndexOf('.')));
    return this.definitions(name).map(({ attributes }) => styleNameOf(attributes.parent ?? implied));
  }

  private definitions(name: string): ValueElement[] {
    if (APPCOMPAT_THEME.test(name) || OTHER_THEME.test(name)) return [];
    const { project, module } = this;
    return project.disk.derived(`style ${name} in ${module.path}`, () => {
      const own = this.definedIn(module, name);
      return own.length > 0 ? own : project.nearest(module).flatMap((other) => this.definedIn(other, name));
    });
  }

  private definedIn({ sourceSets }: GradleModule, name: string): ValueElement[] {
    const { disk } = this.project;
    const roots = sourceSets.filter((set) => !isTestSet(set)).flatMap(({ resRoots }) => resRoots);
    const files = roots.flatMap((root) => valueFiles(disk, root));
    return findValues(disk, files, 'style', name);
  }
}
