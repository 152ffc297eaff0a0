// A text that differs from screen to screen is filled in for the new one, and never copied.
import { enclosing, isString, type Node } from '../../source/syntax';
import { isGuessed } from '../guesses';
import { NAME, placeholder } from '../placeholders';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';

/** The new screen's text, in the shape of the sample's: `"/shop/entry"` gives `"/shop/gift_card"`. */
function filledIn(literal: string): string {
  const text = literal.slice(1, -1);
  const snake = placeholder('snakeCase name');
  if (/^\S*\/[\w-]+\/?$/.test(text)) return `"${text.replace(/[\w-]+(?=\/?$)/, snake)}"`;
  if (/^[A-Z][A-Z\d_]+$/.test(text)) return `"${placeholder('constantCase name')}"`;
  if (/^[a-z\d]+(-[a-z\d]+)+$/.test(text)) return `"${placeholder('kebabCase name')}"`;
  return /^[a-z][a-z\d_.]*$/.test(text) ? `"${snake}"` : `"${NAME}"`;
}

/** Whether the other screens have the statement, field or annotation too, each with another text in it. */
function differsByScreen(literal: Node, { habits, resolver, sample }: RuleContext): boolean {
  const holder = enclosing(literal).find((node) => habits.own.traits.has(node));
  if (!holder || holder.text.startsWith('@Suppress')) return false;
  const owner = resolver.ownerOf(literal);
  const canCompare = habits.canCompare(owner && sample.roles.get(owner));
  if (!canCompare && isGuessed('routeAnnotation', holder.text))
    return /^"\S*\/|^"\w+"$/.test(literal.text) && !habits.mostUse(literal.text);
  // The text of a method that stays whole, such as a factory, may be a key that other code reads.
  const isMethod = resolver.members.get(holder)?.kind === 'method';
  return !isMethod && habits.manyHave(holder) && !habits.mostUse(literal.text);
}

export function fillOwnValues(selection: Selection, context: RuleContext): void {
  const literals = selection
    .liveNodes()
    .filter((node) => isString(node) && node.children.length === 0 && /^"[^"].*"$/.test(node.text))
    .filter((node) => /\p{L}/u.test(node.text) && differsByScreen(node, context));
  const constants = new Set<string>();
  for (const literal of literals) {
    const value = filledIn(literal.text);
    // Two keys must not become one.
    const isConstant = enclosing(literal).some((node) => context.resolver.members.get(node)?.isStatic);
    if (isConstant && constants.has(value)) continue;
    if (isConstant) constants.add(value);
    selection.results.set(literal, value);
  }
}
