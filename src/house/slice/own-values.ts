// A text that differs from screen to screen is filled in for the new one, and never copied.
import { wordsOf } from '../../base/words';
import { resourceKindOf } from '../../source/resources';
import { descendants, enclosing, isString, type Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';
import { NAME, TITLE, placeholder } from '../placeholders';
import { containsName } from './return-values';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { setsTitle } from './title';

/** The sample's last step gives way to the new name, and its parameters go: `"a://b/item/{id}"` gives `"a://b/gift_card"`. */
function addressLike(address: string): string {
  const path = address.replace(/[?#].*/, '').replace(/(?<!\/)\/[{:*].*/, '');
  const snake = placeholder('snakeCase name');
  // A site's name is no step.
  if (/^https?:\/\/[^/]+\/?$/.test(path)) return `${path.replace(/\/$/, '')}/${snake}`;
  return path.replace(/[^/]*(?=\/?$)/, snake);
}

/** The new screen's text, in the shape of the sample's: `"/shop/entry"` gives `"/shop/gift_card"`. */
function filledIn(literal: string, sample: string): string {
  const text = literal.slice(1, -1);
  const inSentence = text.replace(new RegExp(`(?<=^| )${wordsOf(sample).join(' ?')}s?(?= |$)`, 'i'), NAME);
  if (inSentence !== text && /^\S+( \S+){2}/.test(text)) return `"${inSentence}"`;
  const snake = placeholder('snakeCase name');
  if (/^\S*\/[\w-]+\/?$|^(\/|[\w{}]+:\/\/)\S+$/.test(text)) return `"${addressLike(text)}"`;
  if (/^[A-Z][A-Z\d_]+$/.test(text)) return `"${placeholder('constantCase name')}"`;
  if (/^[a-z\d]+(-[a-z\d]+)+$/.test(text)) return `"${placeholder('kebabCase name')}"`;
  if (/[^ -~]|^\S+ \S+$/.test(text)) return `"${TITLE}"`;
  return /^[a-z][a-z\d_.]*$/.test(text) ? `"${snake}"` : `"${NAME}"`;
}

/** Whether the other screens have the statement, field or annotation too, each with another text or string in it. */
export function differsByScreen(value: Node, context: RuleContext): boolean {
  const { habits, resolver } = context;
  const holder = enclosing(value).find((node) => habits.own.traits.has(node));
  if (!holder || holder.text.startsWith('@Suppress')) return false;
  // Other screens may well hold the sample's address, to open it.
  if (looksLike('routeAnnotation', holder.text)) return isAddress(value, holder);
  if (isTitleIn(holder, value, context)) return value.text !== 'app_name' || !habits.mostUse(value.text);
  if (habits.mostUse(value.text) || (isString(value) && habits.manyUse(value.text))) return false;
  // A key is nobody's to see, and other code may read by it.
  const member = resolver.members.get(holder);
  return member?.kind !== 'method' && !looksLike('argumentKey', member?.name) && habits.manyHave(holder);
}

/** The last text, since those before it make a frame: `getString(R.string.app_and_page, appName, pageName)`. */
function isTitleIn(statement: Node, value: Node, context: RuleContext): boolean {
  const isText = (node: Node): boolean => isString(node) || resourceKindOf(node) === 'string';
  return setsTitle(statement, context) && descendants(statement).findLast(isText) === value;
}

/** A path, or else the annotation's only text. */
function isAddress(value: Node, annotation: Node): boolean {
  return value.text.includes('/') || descendants(annotation).filter(isString).length === 1;
}

export function fillOwnValues(selection: Selection, context: RuleContext): void {
  const literals = selection
    .liveNodes()
    .filter((node) => isString(node) && node.children.length === 0 && /^"[^"].*"$/.test(node.text))
    // The arguments of a format would be left over.
    .filter((node) => !/%[\d$.]*[a-z]/.test(node.text))
    .filter((node) => /\p{L}/u.test(node.text) && differsByScreen(node, context));
  const constants = new Set<string>();
  const addresses: string[] = [];
  // One that holds the sample's name gets the new name as it is, so it has the first claim.
  const isNamed = (literal: Node): number => Number(containsName(literal, context.sample.name));
  for (const literal of literals.toSorted((a, b) => isNamed(b) - isNamed(a))) {
    const givesTitle = (node: Node): boolean =>
      selection.statements.has(node)
        ? setsTitle(node, context)
        : /title$/i.test(context.resolver.members.get(node)?.name ?? '');
    const isTitle = enclosing(literal).some(givesTitle);
    const value = isTitle ? `"${TITLE}"` : filledIn(literal.text, context.sample.name);
    if (enclosing(literal).some(({ type, text }) => type === 'annotation' && looksLike('routeAnnotation', text))) {
      addresses.push(value);
      const count = addresses.filter((each) => each === value).length;
      selection.results.set(literal, count > 1 ? `${value.slice(0, -1)}_${count}"` : value);
      continue;
    }
    // Two keys must not become one.
    const isConstant = enclosing(literal).some((node) => context.resolver.members.get(node)?.isStatic);
    if (isConstant && constants.has(value)) continue;
    if (isConstant) constants.add(value);
    selection.results.set(literal, value);
  }
}
