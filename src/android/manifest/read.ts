import { cached } from '../../base/cached';
import { lineAt } from '../../base/files/text';
import type { Fact } from '../../base/evidence';
import { childrenNamed, invalidXml, parseXml, type XmlElement } from '../xml';

export const ANDROID_URI = 'http://schemas.android.com/apk/res/android';

export class Manifest {
  readonly root: XmlElement;
  readonly application: XmlElement | undefined;
  /** The prefix bound to Android's XML namespace, if any is. */
  readonly prefix: string | undefined;
  /** For each namespace that was asked about. */
  private readonly activitiesByClass = new Map<string, Map<string, XmlElement>>();

  constructor(
    readonly text: string,
    readonly path: string,
  ) {
    this.root = parseXml(text, path);
    if (this.root.name !== 'manifest') {
      throw invalidXml(`The root element is <${this.root.name}>, not <manifest>.`, path, lineAt(text, this.root.start));
    }
    [this.application] = childrenNamed(this.root, 'application');
    const attributes = Object.entries({ ...this.application?.attributes, ...this.root.attributes });
    this.prefix = attributes
      .find(([name, uri]) => name.startsWith('xmlns:') && uri === ANDROID_URI)?.[0]
      .slice('xmlns:'.length);
  }

  get activities(): XmlElement[] {
    return childrenNamed(this.application, 'activity', 'activity-alias');
  }

  get package(): Fact<string> | undefined {
    return this.fact(this.root, 'package');
  }

  get theme(): Fact<string> | undefined {
    return this.application && this.fact(this.application, `${this.prefix ?? 'android'}:theme`);
  }

  /** The themes that single activities have. */
  get activityThemes(): Fact<string>[] {
    return this.activities.flatMap((activity) => this.fact(activity, `${this.prefix ?? 'android'}:theme`) ?? []);
  }

  get hasLauncher(): boolean {
    return this.activities.some((activity) => this.isLauncher(activity));
  }

  isLauncher(activity: XmlElement): boolean {
    return childrenNamed(activity, 'intent-filter')
      .flatMap((filter) => childrenNamed(filter, 'category'))
      .some((category) => this.attribute(category, 'name')?.endsWith('LAUNCHER'));
  }

  /** An attribute in Android's XML namespace. */
  attribute(element: XmlElement, name: string): string | undefined {
    return element.attributes[`${this.prefix ?? 'android'}:${name}`];
  }

  /** The entry of a class, whether it is written in full, with a leading dot or bare. */
  findActivity(className: string, namespace: string): XmlElement | undefined {
    // The first entry of a class wins.
    const index = (): Map<string, XmlElement> =>
      new Map(this.activities.toReversed().map((activity) => [this.classOf(activity, namespace), activity]));
    return cached(this.activitiesByClass, namespace, index).get(className);
  }

  private classOf(activity: XmlElement, namespace: string): string {
    const name = (this.attribute(activity, 'name') ?? '').replace(/^\$\{(applicationId|packageName)\}/, '');
    if (name.startsWith('.')) return namespace + name;
    return name.includes('.') ? name : `${namespace}.${name}`;
  }

  private fact(element: XmlElement, name: string): Fact<string> | undefined {
    const value = element.attributes[name];
    if (!value) return undefined;
    const offset =
      element.start + Math.max(0, this.text.slice(element.start).search(new RegExp(`(?<=\\s)${name}\\s*=`)));
    return { value, evidence: { path: this.path, line: lineAt(this.text, offset) } };
  }
}
