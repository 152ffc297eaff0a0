// The views that a statement of the sample is about.
import type { XmlElement } from '../../android/xml';
import { camelCase } from '../../base/words';
import { withDescendants } from '../../edits/xml-element';
import type { Node } from '../../source/syntax';
import { hasWrittenText } from '../compare/bar-views';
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

export function namesArrow(name: Node, context: RuleContext): boolean {
  const { shown } = context.habits.own;
  if (namesView(name, shown.arrow, context)) return true;
  if (!looksLike('backControl', name.text)) return false;
  const isInBar = (view: XmlElement): boolean => !!shown.bar && withDescendants(shown.bar).includes(view);
  // A `left` view or a "Back" button below a form is no arrow.
  const isOtherView = (view: XmlElement): boolean =>
    !/back/i.test(name.text) || (hasWrittenText(view) && !isInBar(view));
  return !shown.visible.some((view) => namesView(name, view, context) && isOtherView(view));
}
