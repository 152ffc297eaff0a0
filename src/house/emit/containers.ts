// Containers that mind which children they have.
import type { XmlElement } from '../../android/xml';
import { fullNameOf } from '../../source/declarations';
import type { Sample } from '../find/sample';
import { isRefresher } from '../compare/waiting-views';
import { isBar } from '../compare/bar-views';
import { isStockView } from '../find/layouts';

const FULL_SIZE = { 'android:layout_width': 'match_parent', 'android:layout_height': 'match_parent' };

export const BLANK: XmlElement = { name: 'FrameLayout', attributes: FULL_SIZE, children: [], start: 0, end: 0 };

/** It shows one child at a time, by its position, whatever their visibility says. */
export function isFlipper({ name }: XmlElement, { roles }: Sample): boolean {
  const own = [...roles.keys()].find((type) => fullNameOf(type) === name);
  const classes = [name, ...(own?.supertypes.map((each) => each.name) ?? [])];
  return classes.some((each) => /View(Flipper|Animator|Switcher)$/.test(each));
}

/** A refresh layout with no listener, which a pull would leave spinning, or a drawer layout without its drawer. */
export function isIdleShell(element: XmlElement): boolean {
  return element.children.length === 1 && (isRefresher(element) || element.name.endsWith('DrawerLayout'));
}

/** `kept` has a place for each child of the sample's. A widget that wraps the content, such as a refresh layout, fails without a child. */
export function childrenFor(
  element: XmlElement,
  kept: (XmlElement | undefined)[],
  keepsPositions: boolean,
): XmlElement[] {
  const present = kept.flatMap((each) => each ?? []);
  if (keepsPositions && present.length > 0) return kept.map((each) => each ?? BLANK);
  const wrapsContent = isRefresher(element) || (!isStockView(element) && kept.length === 1 && !isBar(element));
  return present.length === 0 && kept.length > 0 && wrapsContent ? [BLANK] : present;
}

/** An app bar that was made tall for a picture, and that now holds only the bar. */
export function withHeightOfBar(element: XmlElement): XmlElement {
  const isTall = /^\d{3,}di?p$|^@dimen\/\w*app_?bar_height/.test(element.attributes['android:layout_height'] ?? '');
  const collapses = element.children.some(({ name }) => name.endsWith('CollapsingToolbarLayout'));
  if (!element.name.endsWith('AppBarLayout') || !isTall || collapses) return element;
  return { ...element, attributes: { ...element.attributes, 'android:layout_height': 'wrap_content' } };
}

/** A bar out of its collapsing header, without the room that it left there for tabs or a picture. */
export function unpinned(bar: XmlElement): XmlElement {
  const isForHeader = (name: string): boolean => /:layout_(collapse\w+|marginBottom)$/.test(name);
  return {
    ...bar,
    attributes: Object.fromEntries(Object.entries(bar.attributes).filter(([name]) => !isForHeader(name))),
  };
}
