// With data binding, the layout says which method answers a tap: `android:onClick="@{() -> presenter.back()}"`.
import { type XmlElement } from '../../android/xml';
import { withDescendants } from '../../edits/xml-element';
import type { Member } from '../../source/declarations';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { cached } from '../../base/cached';

export interface BoundClick {
  variable: string;
  method: string;
}

/** `@{() -> presenter.back()}`, or `@{view -> presenter.back(view)}` with or without its brackets. */
const LAMBDA = /^@\{\s*\(?(?<tapped>\w*)\)?\s*-(?:>|&gt;)\s*(?<variable>\w+)\.(?<method>\w+)\(\k<tapped>?\)\s*\}$/;
const REFERENCE = /^@\{\s*(?<variable>\w+)::(?<method>\w+)\s*\}$/;

/** Undefined where the expression passes more than the view that was tapped. */
export function boundClickOf({ attributes }: XmlElement): BoundClick | undefined {
  const expression = attributes['android:onClick'] ?? '';
  const { variable, method } = (LAMBDA.exec(expression) ?? REFERENCE.exec(expression))?.groups ?? {};
  return variable === undefined || method === undefined ? undefined : { variable, method };
}

/** The slicer asks about each member in each of its rounds. */
const knownMethods = new WeakMap<XmlElement, string[]>();

const findMethods = (view: XmlElement): string[] =>
  withDescendants(view).flatMap((each) => boundClickOf(each)?.method ?? []);

/** Whether a tap on the view, or on one inside it, calls the method. */
export const answersView = ({ name }: Member, view: XmlElement | undefined): boolean =>
  view !== undefined && cached(knownMethods, view, findMethods).includes(name);

export const answersArrow = (method: Member, { habits }: RuleContext): boolean =>
  answersView(method, habits.own.shown.arrow);

/** The layout passes what it passed before, whether or not the body that stays reads it. */
export function keepBoundParameters(method: Member, selection: Selection, { sample }: RuleContext): void {
  if (!selection.has(method.node) || !sample.views.some((root) => answersView(method, root))) return;
  for (const { node } of method.parameters) selection.keep(node);
}
