// The views that a statement of the sample is about.
import type { XmlElement } from '../../android/xml';
import { camelCase } from '../../base/words';
import { withDescendants } from '../../edits/xml-element';
import type { Node } from '../../source/syntax';
import { hasWrittenText, showsOtherPicture } from '../compare/bar-views';
import type { Shown } from '../compare/shown';
import { viewVariablesOf } from '../compare/view-variables';
import { idOf } from '../find/layouts';
import { looksLike } from '../vocabulary';
import type { RuleContext } from './rules/rule';

/** Whether the name is the view's id, or a variable that is bound to it. */
export function namesView(name: Node, view: XmlElement | undefined, { resolver }: RuleContext): boolean {
  const id = view && idOf(view);
  if (id === undefined) return false;
  const owner = resolver.ownerOf(name);
  return name.text === id || name.text === camelCase(id) || (!!owner && viewVariablesOf(owner).get(name.text) === id);
}

/** A `left` view, a "Back" button below a form or a second `back` beside the arrow is no arrow. */
function isOtherView(view: XmlElement, name: string, { bar, arrow }: Shown): boolean {
  if (!/back/i.test(name)) return true;
  const isInBar = bar !== undefined && withDescendants(bar).includes(view);
  return !isInBar && (arrow !== undefined || hasWrittenText(view) || showsOtherPicture(view));
}

/** `isMeant` tells whether the name stands for a view. */
function isArrow(name: string, shown: Shown, isMeant: (view: XmlElement) => boolean): boolean {
  if (shown.arrow && isMeant(shown.arrow)) return true;
  return (
    looksLike('backControl', name) && !shown.visible.some((view) => isMeant(view) && isOtherView(view, name, shown))
  );
}

export const isArrowsId = (id: string, shown: Shown): boolean => isArrow(id, shown, (view) => idOf(view) === id);

export const namesArrow = (name: Node, context: RuleContext): boolean =>
  isArrow(name.text, context.habits.own.shown, (view) => namesView(name, view, context));
