import { join } from 'node:path';
import { bindingClassOf } from '../../android/references';
import type { Target } from '../../android/target';
import { parseXml, unlessInvalid, type XmlElement } from '../../android/xml';
import { cached } from '../../base/cached';
import { below } from '../../base/files/paths';
import { withDescendants } from '../../edits/xml-element';
import type { TypeDeclaration } from '../../source/declarations';
import { resourcesIn } from '../../source/resources';
import { isName, wordsBelow, type Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';

export const idOf = ({ attributes }: XmlElement): string | undefined => attributes['android:id']?.split('/')[1];

/** The name of the layout that an `<include>` brings. */
export const includedBy = ({ attributes }: XmlElement): string | undefined => attributes.layout?.split('/')[1];

/** One of Android's or Google's, and not a team's own or another library's. */
export const isStockView = ({ name }: Pick<XmlElement, 'name'>): boolean =>
  !name.includes('.') || /^(androidx?|com\.google\.android)\./.test(name);

/** The view and those in it, without what its includes bring. */
export const ownViewsOf = (view: XmlElement): XmlElement[] =>
  view.name === 'include' ? [] : [view, ...view.children.flatMap(ownViewsOf)];

/** The outermost view, which data binding wraps in a `<layout>`. */
export const rootViewOf = (root: XmlElement | undefined): XmlElement | undefined =>
  root?.name === 'layout' ? root.children.find(({ name }) => name !== 'data') : root;

const isNamedAfter = (screen: string, layout: string): boolean =>
  layout.replaceAll('_', '').includes(screen.toLowerCase());

/** An include with an id has a binding of its own, which code may name. */
function ownIncludeAt(element: XmlElement, screen: string): string | undefined {
  const name = element.name === 'include' && !idOf(element) ? includedBy(element) : undefined;
  return name !== undefined && isNamedAfter(screen, name) ? name : undefined;
}

/** Views are told apart by their offsets, so those from another file get offsets inside the include's. */
function movedInto(include: XmlElement, root: XmlElement): XmlElement {
  const scaled = (offset: number): number => include.start + ((include.end - include.start) * offset) / (root.end + 1);
  const move = (element: XmlElement): XmlElement => ({
    ...element,
    start: scaled(element.start),
    end: scaled(element.end),
    children: element.children.map(move),
  });
  return move(root);
}

/** The layouts that the target's code can see. */
export class Layouts {
  private readonly paths = new Map<string, string>();
  private readonly roots = new Map<string, XmlElement | undefined>();
  private readonly wholes = new Map<string, XmlElement | undefined>();
  private byBinding: Map<string, string> | undefined;

  constructor(private readonly target: Target) {
    const { project, module, sourceSet } = target;
    const sets = [sourceSet, module.main, ...[...project.visibleFrom(module)].map(({ main }) => main)];
    for (const root of sets.flatMap(({ resRoots }) => resRoots)) {
      const folders = project.disk.list(root).dirs.filter((name) => /^layout(-|$)/.test(name));
      for (const dir of folders.sort().map((name) => join(root, name))) {
        for (const file of project.disk.list(dir).files) {
          const name = file.replace(/\.xml$/, '');
          if (!this.paths.has(name)) this.paths.set(name, below(dir, file));
        }
      }
    }
  }

  /** The layout that a view shows, among those that its code names. */
  shownBy(code: readonly Node[], screen: string): string | undefined {
    const words = code.filter(isName);
    const bound = words.filter(({ text }) => text.endsWith('Binding')).flatMap(({ text }) => this.boundBy(text) ?? []);
    const names = [...resourcesIn(words, 'layout').map(({ text }) => text), ...bound];
    const whole = names.filter((name) => !looksLike('partialLayout', name));
    const isOwn = (name: string): boolean => isNamedAfter(screen, name);
    return whole.find(isOwn) ?? whole[0] ?? names.find(isOwn);
  }

  /** The root view of the layout that the class shows, with all that it includes. */
  viewOf({ node }: TypeDeclaration, screen: string): XmlElement | undefined {
    const view = rootViewOf(this.whole(this.shownBy(wordsBelow(node), screen) ?? '', screen));
    return view && this.expanded(view);
  }

  /** The layout that a view binding class is made from. */
  boundBy(className: string): string | undefined {
    this.byBinding ??= new Map([...this.paths.keys()].reverse().map((name) => [bindingClassOf(name), name]));
    return this.byBinding.get(className);
  }

  /** Undefined for one that is missing or broken. */
  root(name: string): XmlElement | undefined {
    const path = this.paths.get(name);
    if (path !== undefined && !this.roots.has(name))
      this.roots.set(
        name,
        unlessInvalid(() => parseXml(this.target.project.disk.skim(path), path)),
      );
    return this.roots.get(name);
  }

  /** The layout, with those that it includes for this screen alone, such as `content_login`, written out in it. */
  whole(name: string, screen: string): XmlElement | undefined {
    return cached(this.wholes, `${name} ${screen}`, () => {
      const root = this.root(name);
      return root && this.inlined(root, screen, [name])[0];
    });
  }

  /** The names of the layouts that `whole` writes out. */
  ownIncludes(name: string, screen: string, seen = [name]): string[] {
    const root = this.root(name);
    return (root ? withDescendants(root) : [])
      .flatMap((element) => ownIncludeAt(element, screen) ?? [])
      .filter((included) => !seen.includes(included))
      .flatMap((included) => [included, ...this.ownIncludes(included, screen, [...seen, included])]);
  }

  /** The view with all that its includes bring, each below its `<include>`. */
  expanded(element: XmlElement, seen: string[] = []): XmlElement {
    const name = includedBy(element);
    const brought = name === undefined || seen.includes(name) ? undefined : rootViewOf(this.root(name));
    if (name !== undefined && brought) return { ...element, children: [this.expanded(brought, [...seen, name])] };
    return { ...element, children: element.children.map((each) => this.expanded(each, seen)) };
  }

  /** Whether a view of an expanded layout came with this `<include>`. */
  brings(include: XmlElement, view: XmlElement): boolean {
    return withDescendants(this.expanded(include)).some(({ attributes }) => attributes === view.attributes);
  }

  private inlined(element: XmlElement, screen: string, seen: string[]): XmlElement[] {
    const name = ownIncludeAt(element, screen);
    const root = name === undefined || seen.includes(name) ? undefined : this.root(name);
    if (name === undefined || !root || root.name === 'layout')
      return [{ ...element, children: element.children.flatMap((each) => this.inlined(each, screen, seen)) }];
    const placement = Object.entries(element.attributes).filter(([key]) => key !== 'layout');
    const moved = movedInto(element, { ...root, attributes: { ...root.attributes, ...Object.fromEntries(placement) } });
    const tops = root.name === 'merge' ? moved.children : [moved];
    return tops.flatMap((each) => this.inlined(each, screen, [...seen, name]));
  }

  /** The view ids in a layout and in those that it includes. */
  idsOf(name: string, seen = new Set<string>()): Set<string> {
    const root = seen.has(name) ? undefined : this.root(name);
    seen.add(name);
    return new Set((root ? withDescendants(root) : []).flatMap((element) => this.idsAt(element, seen)));
  }

  /** The view ids that a layout's text gets from the layouts that it names. */
  idsIncludedIn(text: string): string[] {
    return [...text.matchAll(/"@layout\/(\w+)"/g)].flatMap(([, name = '']) => [...this.idsOf(name)]);
  }

  /** The element's own id, and for an `<include>` all that it brings. */
  idsAt(element: XmlElement, seen = new Set<string>()): string[] {
    const included = includedBy(element);
    return [idOf(element) ?? [], included === undefined ? [] : [...this.idsOf(included, seen)]].flat();
  }
}

export function layoutsOf(target: Target): Layouts {
  return target.project.disk.derived(
    `layouts ${target.module.path} ${target.sourceSet.name}`,
    () => new Layouts(target),
  );
}
