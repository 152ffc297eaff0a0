// The views that a statement of the sample is about.
import type { XmlElement } from '../../android/xml';
import { camelCase } from '../../base/words';
import type { Node } from '../../source/syntax';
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
  // A `left` button below a form is no arrow.
  const isOtherView = !/back/i.test(name.text) && shown.visible.some((view) => namesView(name, view, context));
  return looksLike('backControl', name.text) && !isOtherView;
}
