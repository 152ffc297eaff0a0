// What a user sees of a screen, and which of those views its code looks after.
import type { XmlElement } from '../../android/xml';
import { camelCase } from '../../base/words';
import { withDescendants } from '../../edits/xml-element';
import { idOf, includedBy, ownViewsOf } from '../find/layouts';
import { looksLike } from '../vocabulary';
import { arrowIn, barIn, hasWrittenText, headingIn, visibleViews } from './bar-views';

/** Code says `R.id.top_bar`, `top_bar` or `binding.topBar`. */
export const isAmong = (names: Set<string>, id: string | undefined): boolean =>
  id !== undefined && (names.has(id) || names.has(camelCase(id)));

const TITLE_ATTRIBUTE = /(?<!sub)title(_?text)?$/i;

function hasBarAttribute(views: XmlElement[], pattern: RegExp): boolean {
  return views
    .filter(({ name }) => looksLike('barView', name))
    .flatMap(({ attributes }) => Object.entries(attributes))
    .some(([name, value]) => pattern.test(name) && !name.startsWith('tools:') && !/^(true|false|@null|)$/.test(value));
}

export class Shown {
  /** The top bar that it draws, of any class or shape. One that a theme or a base gives it does not count. */
  readonly bar: XmlElement | undefined;
  readonly arrow: XmlElement | undefined;
  /** The view that shows the title, where that is no attribute of the bar. */
  readonly title: XmlElement | undefined;
  /** The names of the layouts that it includes. */
  readonly included: Set<string>;
  private readonly ids: Set<string | undefined>;

  /** `roots` have their includes written out, and `words` are those of the code that shows them. */
  constructor(
    readonly roots: XmlElement[],
    private readonly words: Set<string>,
  ) {
    this.bar = roots.map(barIn).find(Boolean);
    this.arrow = roots.map(arrowIn).find(Boolean);
    const hasText = (view: XmlElement): boolean => hasWrittenText(view) || this.looksAfter(view);
    this.title = roots.map((root) => headingIn(root, hasText)?.title).find(Boolean);
    this.included = new Set(roots.flatMap(withDescendants).flatMap((view) => includedBy(view) ?? []));
    this.ids = new Set(roots.flatMap(withDescendants).map(idOf));
  }

  get visible(): XmlElement[] {
    return this.roots.flatMap(visibleViews);
  }

  has(id: string): boolean {
    return this.ids.has(id);
  }

  looksAfter(element: XmlElement): boolean {
    return isAmong(this.words, idOf(element));
  }

  get handlesArrow(): boolean {
    return this.arrow !== undefined && this.looksAfter(this.arrow);
  }

  get hasArrow(): boolean {
    return this.arrow !== undefined || hasBarAttribute(this.visible, /:navigationIcon$/);
  }

  get hasTitle(): boolean {
    return this.title !== undefined || hasBarAttribute(this.visible, TITLE_ATTRIBUTE);
  }

  /** In the screen's own layout. A text in a shared one is for the code to replace. */
  get hasWrittenTitle(): boolean {
    const own = this.roots.flatMap(ownViewsOf);
    return this.title ? own.includes(this.title) && hasWrittenText(this.title) : hasBarAttribute(own, TITLE_ATTRIBUTE);
  }
}
