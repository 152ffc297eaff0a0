// With data binding, the layout says which method answers a tap: `android:onClick="@{() -> presenter.back()}"`.
import { type XmlElement } from '../../android/xml';
import { withDescendants } from '../../edits/xml-element';
import type { Member } from '../../source/declarations';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';

export interface BoundClick {
  variable: string;
  method: string;
}

const CLICK = /^@\{\s*(?:\(?(\w*)\)?\s*-(?:>|&gt;)\s*(\w+)\.(\w+)\((?:\1)?\)|(\w+)::(\w+))\s*\}$/;

/** Undefined where the expression passes more than the view that was tapped. */
export function boundClickOf({ attributes }: XmlElement): BoundClick | undefined {
  const [, , ...names] = CLICK.exec(attributes['android:onClick'] ?? '') ?? [];
  const [variable, method] = names.filter(Boolean);
  return variable === undefined || method === undefined ? undefined : { variable, method };
}

export const answersView = ({ name }: Member, view: XmlElement | undefined): boolean =>
  (view ? withDescendants(view) : []).some((each) => boundClickOf(each)?.method === name);

export const answersArrow = (method: Member, { habits }: RuleContext): boolean =>
  answersView(method, habits.own.shown.arrow);

/** The layout passes what it passed before, whether or not the body that stays reads it. */
export function keepBoundParameters(method: Member, selection: Selection, { sample }: RuleContext): void {
  if (!selection.has(method.node) || !sample.views.some((root) => answersView(method, root))) return;
  for (const { node } of method.parameters) selection.keep(node);
}
