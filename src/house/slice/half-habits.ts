// Habits that only make sense beside a feature, which the new screen lacks.
import type { Member } from '../../source/declarations';
import { assignmentOf, callOf, callOrAssignmentOf, lastName, qualifierOf, unwrap } from '../../source/expressions';
import { descendants, isName, type Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';
import type { RuleContext } from './rules/rule';
import { isDeferred, isLocal } from './statements';

const SWITCHES_ON = /^(true|(\w+\.)?VISIBLE)$/;

/** `showLoading()` or `refresh.isRefreshing = true`. The new screen loads nothing, so it would wait for ever. */
export function startsWaiting(statement: Node, member: Member): boolean {
  // The method that shows the spinner is there for when something is loaded.
  if (looksLike('waitingState', member.name)) return false;
  const setting = callOrAssignmentOf(statement);
  if (!setting) return false;
  const { name } = setting;
  const values = setting.values.map(({ text }) => text);
  if (values.includes('false')) return false;
  if (/^(auto|begin|start)Refresh/.test(name.text)) return true;
  const mayBeOn = name.text.startsWith('set') && values.length === 1 && /^m?[iI]s[A-Z]\w*$/.test(values[0] ?? '');
  const isOn = mayBeOn || values.some((value) => SWITCHES_ON.test(value));
  if (looksLike('waitingState', name.text)) return isOn || looksLike('waitingStarter', name.text);
  const isShown = isOn || /^(show|visible)$/.test(name.text);
  return isShown && looksLike('waitingView', lastName(qualifierOf(name))?.text);
}

/** The local of `manager.orientation = VERTICAL` or `headers.put(key, value)`, where the method constructs it. */
export function localSetUpBy(statement: Node, { resolver }: RuleContext): Node | undefined {
  const expression = unwrap(statement);
  const call = callOf(expression);
  const target = assignmentOf(expression)?.target;
  const name = call && /^(set|put)/.test(call.name.text) ? call.name : lastName(target);
  const holder = target?.type === 'index_expression' ? target.children[0] : name && qualifierOf(name);
  const [variable] = holder && isName(holder) ? resolver.declarationsOf(holder) : [];
  if (!variable?.value || !isLocal(variable.node) || resolver.members.has(variable.node)) return undefined;
  return /^[A-Z]/.test(callOf(unwrap(variable.value))?.name.text ?? '') ? variable.node : undefined;
}

/** The statements that put the local to use, and do more than set it up. */
export function usersOfLocal(local: Node, statements: Node[], context: RuleContext): Node[] {
  const isUse = (node: Node): boolean =>
    isName(node) && context.resolver.declarationsOf(node).some((each) => each.node === local);
  const isInner = (node: Node): boolean => statements.includes(node) || isDeferred(node);
  return statements.filter(
    (each) => each !== local && localSetUpBy(each, context) !== local && descendants(each, isInner).some(isUse),
  );
}
