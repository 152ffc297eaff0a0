// The views of a top bar that a team draws by itself.
import type { XmlElement } from '../../android/xml';
import { withDescendants } from '../../edits/xml-element';
import { idOf, includedBy, isStockView } from '../find/layouts';
import { looksLike } from '../vocabulary';
import { isHidden } from './waiting-views';

/** A group with more views than this is the page, and not its bar. */
const MOST_VIEWS_IN_BAR = 12;

const PICTURE = /:(src|srcCompat|drawableLeft|drawableStart|icon)$/;

function showsArrow({ name: view, attributes }: XmlElement): boolean {
  const isPicture = (name: string, value: string): boolean =>
    PICTURE.test(name) ||
    (/Image(View|Button)$/.test(view) && name.endsWith(':background') && !value.includes('color/'));
  return Object.entries(attributes).some(([name, value]) => isPicture(name, value) && looksLike('backPicture', value));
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

export const showsOtherPicture = (element: XmlElement): boolean =>
  !showsArrow(element) && Object.keys(element.attributes).some((name) => PICTURE.test(name));

/** The arrow at the top of the screen. One that follows a form or a list turns a page or clears a field. */
export function arrowIn(root: XmlElement): XmlElement | undefined {
  const views = visibleViews(root).slice(1);
  const content = views.findIndex(({ name }) => looksLike('pageView', name));
  const top = views.slice(0, content < 0 ? MOST_VIEWS_IN_BAR : Math.min(content, MOST_VIEWS_IN_BAR));
  const isAtTop = (element: XmlElement): boolean =>
    top.includes(element) ||
    (/back/i.test(idOf(element) ?? '') && !hasWrittenText(element) && !showsOtherPicture(element));
  return views.find((each) => isBackArrow(each) && mayBeBar(each) && isAtTop(each));
}

/** Bars that are no top bar. */
const OTHER_BAR = /(search|progress|seek|rating|tab|side|index|filter|bottom|snack|status)_?bar/i;

/** As high as a top bar, by its size or by the name of its dimension. */
function isLow({ attributes }: XmlElement): boolean {
  const height = attributes['android:layout_height'] ?? '';
  return /^[4-7]\d(\.\d+)?di?p$|^@dimen\/\D*[4-7]\d\D*$|bar|title|head/i.test(height);
}

/** A strip that only makes room for the status bar. */
export const isStatusStrip = (view: XmlElement): boolean =>
  [view.name, idOf(view), includedBy(view)].some((name) => /status_?bar/i.test(name ?? ''));

const isSpacer = (view: XmlElement): boolean => /^(View|Space)$/.test(view.name) || isStatusStrip(view);

/** A view may come first in the file, and still be placed in the middle of the page or at its foot. */
function isPlacedLower({ attributes }: XmlElement): boolean {
  const isLower = ([name, value]: [string, string]): boolean =>
    (/:layout_(alignParentBottom|centerVertical|centerInParent)$/.test(name) && value === 'true') ||
    (name.endsWith(':layout_gravity') && /bottom/.test(value));
  return Object.entries(attributes).some(isLower);
}

const fillsHeight = ({ attributes }: XmlElement): boolean => /_parent$/.test(attributes['android:layout_height'] ?? '');

/** The first view of the layout, and the groups that hold it, outermost first. */
function openingViews(group: XmlElement): XmlElement[] {
  const isAtTop = (view: XmlElement): boolean => !fillsHeight(group) || fillsHeight(view) || !isPlacedLower(view);
  const first = group.children.find((each) => !isHidden(each) && !isSpacer(each) && isAtTop(each));
  return first ? [first, ...openingViews(first)] : [];
}

const hasText = (view: XmlElement): boolean => withDescendants(view).some(isText);

function isNamedLikeBar(view: XmlElement): boolean {
  const { style, 'android:layout_height': height } = view.attributes;
  return [style, idOf(view), includedBy(view), height].some(
    (name) => looksLike('barName', name) && !OTHER_BAR.test(name ?? ''),
  );
}

/** It may be the heading of the screen, or only that of a profile or a form. */
const isNamedLikeHeading = (view: XmlElement): boolean =>
  [view.attributes.style, idOf(view)].some((name) => /head(er|ing)|title$/i.test(name ?? ''));

/** A low strip with a text in its middle. A row of a form has its label at the side. */
function isShapedLikeBar(view: XmlElement): boolean {
  return isLow(view) && visibleViews(view).some((each) => isText(each) && isCentred(each));
}

/** At the top of a screen, a team's `EasyBar` is one by its place. */
const isOwnBarClass = (view: XmlElement): boolean =>
  !isStockView(view) && view.name.endsWith('Bar') && !OTHER_BAR.test(view.name) && isLow(view);

/** The group that opens the screen, where its name or its shape makes it a bar. */
function openingBarIn(root: XmlElement): XmlElement | undefined {
  const isBarWithText = (view: XmlElement): boolean => (isNamedLikeBar(view) || isShapedLikeBar(view)) && hasText(view);
  const isBarAsItIs = (view: XmlElement): boolean =>
    view.children.length > 0 ? /bar$/i.test(view.attributes.style ?? '') : isOwnBarClass(view);
  return openingViews(root).find((view) => (isBarWithText(view) && mayBeBar(view)) || isBarAsItIs(view));
}

/** A view of a bar's class, or else the smallest group that holds the arrow and a text. */
export function barIn(root: XmlElement): XmlElement | undefined {
  const [, ...inner] = withDescendants(root);
  const arrow = arrowIn(root);
  const isRow = (group: XmlElement): boolean =>
    group !== arrow && withDescendants(group).some((each) => each === arrow) && hasText(group) && mayBeBar(group);
  return (
    inner.find(({ name }) => looksLike('barView', name)) ??
    (arrow && inner.findLast(isRow)) ??
    openingBarIn(root) ??
    arrow
  );
}

function openingHeadingIn(root: XmlElement): XmlElement | undefined {
  return openingViews(root).find((view) => isNamedLikeHeading(view) && mayBeBar(view) && hasText(view));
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

/** An app bar of a fixed height may have its title beside the Toolbar. */
const isRowAround = (bar: XmlElement, group: XmlElement): boolean =>
  isLow(group) && withDescendants(group).includes(bar);

/** Where the arrow stands by itself, the view after it may be the title. */
function titleBelowArrow(bar: XmlElement, root: XmlElement): XmlElement[] {
  const views = visibleViews(root);
  const next = isBackArrow(bar) ? views[views.indexOf(bar) + 1] : undefined;
  return next && looksLike('titleView', idOf(next)) ? [next] : [];
}

export interface Heading {
  bar: XmlElement;
  title: XmlElement;
}

/** The text in or over the bar, or beside the back arrow. `getsText` tells whether a view gets one. */
export function headingIn(root: XmlElement, getsText: (element: XmlElement) => boolean): Heading | undefined {
  const bar = barIn(root) ?? openingHeadingIn(root);
  if (!bar) return undefined;
  const frame = withDescendants(root).find((each) => each.name.endsWith('AppBarLayout') && isRowAround(bar, each));
  const views = new Set([
    ...visibleViews(frame ?? bar),
    ...visibleViews(root).filter((each) => isLevelWith(bar, each)),
    ...titleBelowArrow(bar, root),
  ]);
  const texts = [...views].filter((each) => isText(each) && getsText(each) && !/search/i.test(idOf(each) ?? ''));
  const only = (found: XmlElement[]): XmlElement | undefined => (found.length === 1 ? found[0] : undefined);
  const title =
    texts.find((each) => looksLike('titleView', idOf(each))) ??
    only(texts) ??
    only(texts.filter(isCentred)) ??
    only(texts.filter((each) => bar.children.includes(each)));
  // An arrow may carry the title itself.
  const arrow = texts.length === 0 ? arrowIn(root) : undefined;
  const shown = title ?? (arrow && hasWrittenText(arrow) && showsArrow(arrow) ? arrow : undefined);
  return shown && { bar, title: shown };
}

export const hasWrittenText = ({ attributes }: XmlElement): boolean => attributes['android:text'] !== undefined;
