// The views of a top bar that a team draws by itself.
import type { XmlElement } from '../../android/xml';
import { withDescendants } from '../../edits/xml-element';
import { idOf } from '../find/layouts';
import { looksLike } from '../vocabulary';
import { isHidden } from './waiting-views';

/** A group with more views than this is the page, and not its bar. */
const MOST_VIEWS_IN_BAR = 12;

const PICTURE = /:(src|srcCompat|drawableLeft|drawableStart|icon)$/;

function showsArrow({ attributes }: XmlElement): boolean {
  return Object.entries(attributes).some(([name, value]) => PICTURE.test(name) && looksLike('backPicture', value));
}

/** By its id, by its picture, or as the larger area to tap around such a picture. */
export function isBackArrow(element: XmlElement): boolean {
  const [only, ...others] = element.children;
  const wrapsArrow = only !== undefined && others.length === 0 && !idOf(only) && showsArrow(only);
  return looksLike('backControl', idOf(element)) || showsArrow(element) || (wrapsArrow && idOf(element) !== undefined);
}

export const isBar = ({ name, attributes }: XmlElement): boolean =>
  looksLike('barView', name) || /(tool|title|app|action)_?bar/.test(attributes.layout ?? '');

/** The views that are in sight when the screen opens. */
export function visibleViews(root: XmlElement): XmlElement[] {
  return isHidden(root) ? [] : [root, ...root.children.flatMap(visibleViews)];
}

function mayBeBar(element: XmlElement): boolean {
  const views = visibleViews(element);
  return views.length <= MOST_VIEWS_IN_BAR && !views.some(({ name }) => looksLike('pageView', name));
}

/** The arrow at the top of the screen. One that follows a form or a list turns a page or clears a field. */
export function arrowIn(root: XmlElement): XmlElement | undefined {
  const views = visibleViews(root).slice(1);
  const content = views.findIndex(({ name }) => looksLike('pageView', name));
  const top = views.slice(0, content < 0 ? MOST_VIEWS_IN_BAR : Math.min(content, MOST_VIEWS_IN_BAR));
  const isAtTop = (element: XmlElement): boolean =>
    top.includes(element) || (/back/i.test(idOf(element) ?? '') && !hasWrittenText(element));
  return views.find((each) => isBackArrow(each) && mayBeBar(each) && isAtTop(each));
}

/** The group or the text that opens the screen, where its style or its id calls it a bar or a title. */
function namedBarIn(root: XmlElement): XmlElement | undefined {
  const views = visibleViews(root).slice(1);
  const opening = views.slice(0, views.findIndex(({ children }) => children.length === 0) + 1);
  const isNamedSo = (view: XmlElement): boolean =>
    [view.attributes.style, idOf(view)].some((name) => looksLike('barName', name) || /title$/i.test(name ?? ''));
  return opening.find((view) => isNamedSo(view) && mayBeBar(view) && withDescendants(view).some(isText));
}

/** A view of a bar's class, or else the smallest group that holds the arrow and a text. */
function barIn(root: XmlElement): XmlElement | undefined {
  const [, ...inner] = withDescendants(root);
  const arrow = arrowIn(root);
  const isRow = (group: XmlElement): boolean =>
    group !== arrow &&
    withDescendants(group).some((each) => each === arrow) &&
    withDescendants(group).some(isText) &&
    mayBeBar(group);
  return (
    inner.find(({ name }) => looksLike('barView', name)) ??
    (arrow && inner.findLast(isRow)) ??
    arrow ??
    namedBarIn(root)
  );
}

const isText = (element: XmlElement): boolean => element.name.endsWith('TextView') && !isBackArrow(element);

function isLevelWith(bar: XmlElement, { attributes }: XmlElement): boolean {
  const anchors = ['app:layout_constraintTop_toTopOf', 'android:layout_alignTop'].map((name) => attributes[name]);
  return anchors.some((anchor) => anchor?.split('/')[1] === (idOf(bar) ?? ''));
}

const isCentred = ({ attributes }: XmlElement): boolean =>
  Object.entries(attributes).some(
    ([name, value]) =>
      /:layout_center(InParent|Horizontal)$/.test(name) || (/gravity$/.test(name) && value === 'center'),
  );

export interface Heading {
  bar: XmlElement;
  title: XmlElement;
}

/** The text in or over the bar, or beside the back arrow. `hasText` tells whether a view gets one. */
export function headingIn(root: XmlElement, hasText: (element: XmlElement) => boolean): Heading | undefined {
  const bar = barIn(root);
  if (!bar) return undefined;
  const views = new Set([...visibleViews(bar), ...visibleViews(root).filter((each) => isLevelWith(bar, each))]);
  const texts = [...views].filter((each) => isText(each) && hasText(each));
  const only = (found: XmlElement[]): XmlElement | undefined => (found.length === 1 ? found[0] : undefined);
  const title =
    texts.find((each) => looksLike('titleView', idOf(each))) ?? only(texts) ?? only(texts.filter(isCentred));
  // An arrow may carry the title itself.
  const arrow = texts.length === 0 ? arrowIn(root) : undefined;
  const shown = title ?? (arrow && hasWrittenText(arrow) && showsArrow(arrow) ? arrow : undefined);
  return shown && { bar, title: shown };
}

export const hasWrittenText = ({ attributes }: XmlElement): boolean => attributes['android:text'] !== undefined;
