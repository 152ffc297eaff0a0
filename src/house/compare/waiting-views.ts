// A layout may start with its spinner or its "nothing here" showing, and leave it to the loading code to hide them.
import type { XmlElement } from '../../android/xml';
import { withDescendants } from '../../edits/xml-element';
import { looksLike } from '../vocabulary';
import { idOf, includedBy } from '../find/layouts';

export const isRefresher = ({ name }: XmlElement): boolean => name.endsWith('RefreshLayout');

/** Other libraries' refresh layouts end a pull that nothing listens to. */
export const spinsUntilEnded = ({ name }: XmlElement): boolean => name.endsWith('SwipeRefreshLayout');

/** A team's own view may have a switch of its own for that. */
export const isHidden = ({ attributes }: XmlElement): boolean =>
  /^(gone|invisible)$/.test(attributes['android:visibility'] ?? '') || attributes['app:isVisible'] === 'false';

export const showsSpinner = (element: XmlElement): boolean =>
  !isHidden(element) && (looksLike('waitingView', element.name) || element.children.some(showsSpinner));

/** A library's `LoadingLayout` holds the content too, and must stay in sight. */
function holdsContent(element: XmlElement): boolean {
  const [, ...inner] = withDescendants(element);
  if (inner.length === 0) return /Layout$/.test(element.name) && !looksLike('containerView', element.name);
  return (
    !looksLike('containerView', element.name) ||
    inner.some(({ name }) => /(Recycler|List|Scroll|Web)View$|Pager/.test(name))
  );
}

/** Whether the view is there for while the screen loads, or for when that brings nothing. */
export function isWaitingView(element: XmlElement): boolean {
  const names = [element.name, idOf(element), includedBy(element)];
  const isNamedSo = names.some((name) => looksLike('waitingView', name) || looksLike('noDataView', name));
  const showsAmount = element.attributes['android:max'] !== undefined || element.name.includes('SeekBar');
  const isBar = /tool_?bar|title_?bar/i.test(element.name);
  return isNamedSo && !isBar && !showsAmount && !/^ViewStub$|Button$/.test(element.name) && !holdsContent(element);
}
