// A text that differs from screen to screen is filled in for the new one, and never copied.
import { wordsOf } from '../../base/words';
import { descendants, enclosing, isString, type Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';
import { NAME, placeholder } from '../placeholders';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';

/** The new screen's text, in the shape of the sample's: `"/shop/entry"` gives `"/shop/gift_card"`. */
function filledIn(literal: string, sample: string): string {
  const text = literal.slice(1, -1);
  const inSentence = text.replace(new RegExp(`(?<=^| )${wordsOf(sample).join(' ?')}(?= |$)`, 'i'), NAME);
  if (inSentence !== text && /^\S+( \S+){2}/.test(text)) return `"${inSentence}"`;
  const snake = placeholder('snakeCase name');
  if (/^\S*\/[\w-]+\/?$/.test(text)) return `"${text.replace(/[\w-]+(?=\/?$)/, snake)}"`;
  if (/^[A-Z][A-Z\d_]+$/.test(text)) return `"${placeholder('constantCase name')}"`;
  if (/^[a-z\d]+(-[a-z\d]+)+$/.test(text)) return `"${placeholder('kebabCase name')}"`;
  return /^[a-z][a-z\d_.]*$/.test(text) ? `"${snake}"` : `"${NAME}"`;
}

/** Whether the other screens have the statement, field or annotation too, each with another text or string in it. */
export function differsByScreen(value: Node, { habits, resolver }: RuleContext): boolean {
  const holder = enclosing(value).find((node) => habits.own.traits.has(node));
  if (!holder || holder.text.startsWith('@Suppress') || habits.mostUse(value.text)) return false;
  if (looksLike('routeAnnotation', holder.text)) return isAddress(value, holder);
  // A key is nobody's to see, and other code may read by it.
  const member = resolver.members.get(holder);
  return member?.kind !== 'method' && !looksLike('argumentKey', member?.name) && habits.manyHave(holder);
}

/** A path, or else the annotation's only text. */
function isAddress(value: Node, annotation: Node): boolean {
  return value.text.includes('/') || descendants(annotation).filter(isString).length === 1;
}

export function fillOwnValues(selection: Selection, context: RuleContext): void {
  const literals = selection
    .liveNodes()
    .filter((node) => isString(node) && node.children.length === 0 && /^"[^"].*"$/.test(node.text))
    .filter((node) => /\p{L}/u.test(node.text) && differsByScreen(node, context));
  const constants = new Set<string>();
  for (const literal of literals) {
    const value = filledIn(literal.text, context.sample.name);
    // Two keys must not become one.
    const isConstant = enclosing(literal).some((node) => context.resolver.members.get(node)?.isStatic);
    if (isConstant && constants.has(value)) continue;
    if (isConstant) constants.add(value);
    selection.results.set(literal, value);
  }
}
