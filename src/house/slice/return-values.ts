// What a method that stays gives back, once the business that worked it out is gone.
import type { Member } from '../../source/declarations';
import { callOf, lastName, unwrap, type Call } from '../../source/expressions';
import { isOverride } from '../compare/hooks';
import type { RuleContext } from './rules/rule';
import { NAME, TITLE } from '../placeholders';
import { isBlock, isReturn, statementsOf } from './statements';
import { child, isString, namedChildren, type Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';

export interface Result {
  /** The last `return`, or Kotlin's expression body. */
  node?: Node;
  value?: Node;
}

/** It needs an import. */
export const EMPTY_LIST = 'Collections.emptyList()';

const STUB_VALUES: [RegExp, string][] = [
  [/^[bB]oolean$/, 'false'],
  [/^(int|Int|long|Long|short|Short|byte|Byte|char)$/, '0'],
  [/^[fF]loat$/, '0f'],
  [/^[dD]ouble$/, '0.0'],
  [/^(String|CharSequence)$/, '""'],
  [/\?$/, 'null'],
];

const isVoidInAndroid = (method: string): boolean =>
  (looksLike('lifecycleMethod', method) && !looksLike('viewCreator', method) && !method.startsWith('onRetain')) ||
  method === 'onBackPressed';

/** `inherited` speaks for a Kotlin override that leaves its type out. */
function returnsValue(member: Member, inherited: Member | undefined): boolean {
  if (member.kind !== 'method' || !member.body) return false;
  const isInferred = !member.type && !isBlock(member.body);
  if (isInferred && !inherited) return !isVoidInAndroid(member.name);
  const type = isInferred ? inherited?.type : member.type;
  if (type) return !/^(void|Unit)$/.test(type.text);
  return isInferred && inherited?.body !== undefined && !isBlock(inherited.body) && inherited.body.text !== 'Unit';
}

/** Whether the method has a result that matters. Kotlin's `fun leave() = router.exit()` has one that no caller reads. */
export function givesValue(member: Member, { inheritance, resolver }: RuleContext): boolean {
  const declaration = inheritance.inherited(member) ?? inheritance.counterparts(member).find((each) => each.isAbstract);
  if (!returnsValue(member, declaration)) return false;
  const isCalledByOthers = member.isStatic || member.modifiers.some((each) => /^(@|override)/.test(each));
  if (member.type || isCalledByOthers) return true;
  const isStatement = ({ node }: Call): boolean =>
    /^(block|lambda_literal|if_expression|when_entry)$/.test(node.parent?.type ?? '') ||
    (node.parent?.type === 'function_body' && isOverride(resolver.members.get(node.parent.parent ?? node) ?? member));
  const isPartMaker = resolver.roleOf(member.body) !== undefined || looksLike('presenterGetter', member.name);
  return isPartMaker || !resolver.callsTo(member).every(isStatement);
}

export function resultOf({ body }: Member): Result {
  if (!body || !isBlock(body)) return { node: body, value: body };
  const last = statementsOf(body).at(-1);
  return last && isReturn(last) ? { node: last, value: namedChildren(last).at(-1) } : {};
}

/** A title is for people to read, and a name or a tag for code. */
const textFor = (member: string): string => `"${/title|heading/i.test(member) ? TITLE : NAME}"`;

/** The text for a property such as `screenName` that a base asks for, unless renaming will do. */
export function stubText({ name, value }: Member, sample: string): string | undefined {
  const isPlain = value && isString(value) && value.children.length === 0;
  return isPlain && looksLike('titleMember', name) && !containsName(value, sample) ? textFor(name) : undefined;
}

/** `override val pageTitle: String = Texts.login`, where no literal or resource is there to be renamed. */
export function borrowedTitle({ kind, name, type, value }: Member): Node | undefined {
  const expression = value?.type === 'getter' ? namedChildren(child(value, 'function_body')).at(-1) : value;
  const isConstantText =
    kind === 'field' && type?.text === 'String' && /^[A-Z]\w*(\.\w+)+$/.test(expression?.text ?? '');
  return isConstantText && /title$/i.test(name) ? expression : undefined;
}

export function containsName(value: Node, sample: string): boolean {
  return isString(value) && value.text.toLowerCase().includes(sample.toLowerCase());
}

/** A literal other than text, a constant or a resource: a setting rather than a computation. */
export function isConstant(value: Node): boolean {
  return /^(true|false|null|-?[\d.]+[fL]?|(\w+\.)*R\.\w+\.\w+|([A-Z]\w*\.)+[A-Z_\d]+)$/.test(value.text);
}

/**
 * The value to give in place of the sample's. Undefined where only the sample's own will do: a base may use what a
 * view gives it at once, so null would crash the launch.
 */
export function stubValue(member: Member, type: Node | undefined, isView: boolean): string | undefined {
  if (isView && looksLike('contextType', type?.text ?? '')) return undefined;
  const { value } = resultOf(member);
  const neutral = STUB_VALUES.find(([pattern]) => pattern.test(type?.text ?? ''))?.[1];
  if (neutral) return neutral === '""' && looksLike('titleMember', member.name) ? textFor(member.name) : neutral;
  if (member.owner.file.language === 'kotlin') {
    if (/^List</.test(type?.text ?? '')) return 'emptyList()';
    return isView || !type ? undefined : 'TODO()';
  }
  if (/^List</.test(type?.text ?? '')) return EMPTY_LIST;
  const expression = value && unwrap(value);
  const call = expression && callOf(expression);
  const isHandedOver = call ? !/^[a-z]/.test(call.receiver?.text ?? '') : lastName(expression) !== undefined;
  return isView && isHandedOver ? undefined : 'null';
}
