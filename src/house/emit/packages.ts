import { dirname, join } from 'node:path';
import type { Target } from '../../android/target';
import { lowerFirst } from '../../base/files/text';
import { snakeCase } from '../../base/words';
import type { SourceFile } from '../../source/declarations';
import { isInPackage, packageOf, simpleNameOf } from '../../source/header';
import { isNearlyAll, type Habits } from '../compare/habits';
import { partOf, type Sample } from '../find/sample';
import { looksLike } from '../vocabulary';
import { placeholder } from '../placeholders';

/** With no screens to compare: a package that holds this screen and no other is its own, whatever it is called. */
function segmentOfItsOwn({ project: { disk } }: Target, sample: Sample): string[] {
  const presenter = partOf(sample, 'presenter')?.file;
  const viewPackage = sample.screen.package;
  if (!presenter) return [];
  const dir = dirname(presenter.path);
  const isAlone = disk
    .list(dir)
    .files.filter((name) => /Presenter(Impl)?\./.test(name))
    .every((name) => sample.files.some(({ path }) => path === join(dir, name)));
  const isTogether = presenter.package === viewPackage;
  const home = isTogether ? viewPackage : packageOf(viewPackage);
  const [segment, name] = [simpleNameOf(home).toLowerCase(), sample.name.toLowerCase()];
  const holdsLayers = isInPackage(presenter.package, home) && (name.includes(segment) || segment.includes(name));
  return isAlone && (isTogether || holdsLayers) ? [simpleNameOf(home)] : [];
}

/** How many segments a package has in common with the namespace, which it may part from before the end. */
function sharedLength(packageName: string, namespace: string): number {
  const [segments, root] = [packageName.split('.'), namespace.split('.')];
  const firstOwn = segments.findIndex((segment, at) => segment !== root[at]);
  return firstOwn < 0 ? segments.length : firstOwn;
}

/** The segments of the view's and the presenter's packages that a fair share of the other screens do without. */
function rareSegments({ own: { sample }, peers }: Habits, namespace: string): string[] {
  // A feature may be called what the app is, as in `com.qr.ui.qr`.
  const below = (name: string): string[] => name.split('.').slice(sharedLength(name, namespace));
  const segmentsOf = ({ files }: Sample): string[] => files.flatMap((file) => below(file.package));
  const usersOf = (segment: string): number => peers.filter((peer) => segmentsOf(peer).includes(segment)).length;
  const packages = [sample.screen.package, partOf(sample, 'presenter')?.file.package ?? ''];
  const words = snakeCase(sample.name).split('_');
  // `services.LoginServices`
  const wrapping = segmentsOf(sample).filter((segment) => segment.includes(sample.name));
  return [...packages.flatMap((name) => name.split('.')), ...words, ...wrapping].filter(
    (each) => !isNearlyAll(usersOf(each), peers.length),
  );
}

/** How the team spells a screen's name in a package, by the segment that the sample's name would give. */
function spellingsOf(name: string): Map<string, string> {
  return new Map([
    [snakeCase(name), 'snakeCase name'],
    [lowerFirst(name), 'camelCase name'],
    [name, 'name'],
    [name.toLowerCase(), 'lowerCase name'],
  ]);
}

/** Where the files of a new screen go, given where the sample's are. */
export class Packages {
  /** The sample's own package, or else that of its view: what `{{package}}` stands for. */
  private readonly home: string;
  private readonly namespace: string;
  /** The segments that are about the sample or its feature. The new screen's name stands in for them. */
  private readonly ownSegments: Set<string>;
  private readonly usualSpelling: string;

  /** A sample that the user named gets its copy beside it, inside any feature that holds it. */
  constructor(target: Target, habits: Habits, isNamed: boolean) {
    const { sample } = habits.own;
    const viewPackage = sample.screen.package;
    this.namespace = target.namespace.value;

    this.ownSegments = new Set(spellingsOf(sample.name).keys());
    const isInPlace = isNamed && this.ownPositions(viewPackage).length > 0;
    const others =
      habits.peers.length > 0
        ? rareSegments(habits, this.namespace)
        : [...segmentOfItsOwn(target, sample), ...habits.own.ownNames];
    const isSpelled = this.ownPositions(viewPackage).length > 0;
    if (!isInPlace && (habits.peers.length > 0 || !isSpelled))
      for (const segment of others) if (!looksLike('layerPackage', segment)) this.ownSegments.add(segment);
    this.usualSpelling = usualSpelling([sample, ...habits.peers]);
    const last = this.ownPositions(viewPackage).at(-1);
    this.home = last === undefined ? viewPackage : viewPackage.split('.', last + 1).join('.');
  }

  /** Where a screen goes when the user names no package. */
  get defaultHome(): string {
    return this.patternOf(this.home);
  }

  of(file: SourceFile): string {
    const isFeature = this.isPerScreen(this.home);
    const isAtHome = isFeature ? isInPackage(file.package, this.home) : file.package === this.home;
    return isAtHome ? placeholder('package') + file.package.slice(this.home.length) : this.patternOf(file.package);
  }

  isPerScreen(packageName: string): boolean {
    return this.ownPositions(packageName).length > 0;
  }

  /** The name with `{{namespace}}` in it, so that a saved set serves other Gradle modules too. */
  inNamespace(name: string): string {
    return isInPackage(name, this.namespace) ? placeholder('namespace') + name.slice(this.namespace.length) : name;
  }

  private ownPositions(packageName: string): number[] {
    const fixed = isInPackage(packageName, this.namespace)
      ? this.namespace.split('.').length
      : Math.max(sharedLength(packageName, this.namespace), 2);
    return packageName.split('.').flatMap((segment, at) => (at >= fixed && this.ownSegments.has(segment) ? at : []));
  }

  /** `ui.library.genres.detail.view` gives `ui.<name>.view`. */
  private patternOf(packageName: string): string {
    const own = this.ownPositions(packageName);
    const segments = packageName.split('.').flatMap((segment, at) => {
      if (!own.includes(at)) return segment;
      return at === own.at(-1) ? placeholder(this.usualSpelling) : [];
    });
    return this.inNamespace(segments.join('.'));
  }
}

/** Only a name of several words shows the spelling. */
function usualSpelling(screens: Sample[]): string {
  const shown = screens.flatMap(({ name, screen }) => {
    const spellings = spellingsOf(name);
    const telling = screen.package.split('.').filter((segment) => spellings.size > 2 || segment === name);
    return telling.flatMap((segment) => spellings.get(segment) ?? []);
  });
  const countOf = (spelling: string): number => shown.filter((each) => each === spelling).length;
  return shown.toSorted((a, b) => countOf(b) - countOf(a))[0] ?? 'lowerCase name';
}
