import { dirname, join } from 'node:path';
import { isInPackage, packageOf, simpleNameOf } from '../../source/header';
import type { Target } from '../../android/target';
import { lowerFirst } from '../../base/files/text';
import { snakeCase } from '../../base/words';
import type { SourceFile } from '../../source/declarations';
import { placeholder } from '../placeholders';
import { partOf, type Sample } from '../find/sample';
import { looksLike } from '../name-rules';

/** A package that holds this screen and no other is the screen's own, whatever it is called. */
function packageOfItsOwn(
  { project: { disk }, namespace }: Target,
  sample: Sample,
  viewPackage: string,
): string | undefined {
  const presenter = partOf(sample, 'presenter')?.file;
  if (!presenter) return undefined;
  const dir = dirname(presenter.path);
  const isAlone = disk
    .list(dir)
    .files.filter((name) => /Presenter(Impl)?\./.test(name))
    .every((name) => sample.files.some(({ path }) => path === join(dir, name)));
  const isTogether = presenter.package === viewPackage;
  const home = isTogether ? viewPackage : packageOf(viewPackage);
  const segment = simpleNameOf(home);
  const holdsLayers = isInPackage(presenter.package, home) && sample.name.toLowerCase().includes(segment);
  const isFeature = !looksLike('layerPackage', segment) && isInPackage(packageOf(home), namespace.value);
  return isAlone && isFeature && (isTogether || holdsLayers) ? home : undefined;
}

/** Where the files of a new screen go, given where the sample's are. */
export class Packages {
  /** The sample's own package, or else that of its view: what `{{package}}` stands for. */
  private readonly home: string;
  private readonly namespace: string;
  private readonly spellings = new Map<string, string>();

  constructor(target: Target, sample: Sample) {
    const { name } = sample;
    this.namespace = target.namespace.value;
    this.spellings.set(snakeCase(name), 'snakeCase name');
    this.spellings.set(lowerFirst(name), 'camelCase name');
    this.spellings.set(name, 'name');
    this.spellings.set(name.toLowerCase(), 'lowerCase name');
    const viewPackage = sample.files[0]?.package ?? '';
    const unnamed = this.ownSegment(viewPackage) < 0 ? packageOfItsOwn(target, sample, viewPackage) : undefined;
    if (unnamed !== undefined) this.spellings.set(simpleNameOf(unnamed), 'lowerCase name');
    const at = this.ownSegment(viewPackage);
    this.home = at < 0 ? viewPackage : viewPackage.split('.', at + 1).join('.');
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
    return this.ownSegment(packageName) >= 0;
  }

  /** The name with `{{namespace}}` in it, so that a saved set serves other Gradle modules too. */
  inNamespace(name: string): string {
    return isInPackage(name, this.namespace) ? placeholder('namespace') + name.slice(this.namespace.length) : name;
  }

  private ownSegment(packageName: string): number {
    const fixed = isInPackage(packageName, this.namespace) ? this.namespace.split('.').length : 2;
    return packageName.split('.').findLastIndex((segment, at) => at >= fixed && this.spellings.has(segment));
  }

  private patternOf(packageName: string): string {
    const own = this.ownSegment(packageName);
    const segments = packageName
      .split('.')
      .map((segment, at) => (at === own ? placeholder(this.spellings.get(segment) ?? '') : segment));
    return this.inNamespace(segments.join('.'));
  }
}
