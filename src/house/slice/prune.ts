// Takes out what was kept for something that turned out to go.
import type { Member, Variable } from '../../source/declarations';
import { callOf, unwrap } from '../../source/expressions';
import { type Node, descendants, isName } from '../../source/syntax';
import { looksLike } from '../vocabulary';
import { resultOf } from './return-values';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { isSuperCall, statementsOf } from './statements';

/** `attach(view, id) { super.attach(view) }` without its `id` is the base's own method, and would clash with it. */
function onlyCallsSuper(method: Member, selection: Selection): boolean {
  const [statement, ...others] = selection.statementsOf(method).filter((each) => selection.has(each));
  if (!statement || others.length > 0 || !isSuperCall(statement, method.name)) return false;
  const parameters = method.parameters.filter(({ node }) => !selection.drops(node));
  const passed = callOf(unwrap(statement))?.args.map(({ text }) => text);
  return passed?.join() === parameters.flatMap(({ names }) => names).join();
}

/** `constructor(args: Bundle) : this(args.getString(ID))` has nothing left to do once the `id` is gone. */
function repeatsPrimaryConstructor({ node, owner, parameters }: Member, selection: Selection): boolean {
  const primary = owner.members.find((member) => member.node.type === 'primary_constructor');
  if (node.type !== 'secondary_constructor' || !primary) return false;
  const signatureOf = (all: Variable[]): string =>
    all.flatMap((each) => (selection.drops(each.node) ? [] : (each.type?.text ?? []))).join();
  return signatureOf(parameters) === signatureOf(primary.parameters);
}

/** `fun attach(view: V, id: Long)` without its `id`, beside a base's `attach(view: V)`. */
function becomesOverride(method: Member, selection: Selection, { inheritance }: RuleContext): boolean {
  const { owner, name, parameters, kind } = method;
  if (kind !== 'method' || owner.file.language !== 'kotlin' || inheritance.originOf(method) !== 'own') return false;
  const count = parameters.filter(({ node }) => !selection.drops(node)).length;
  const inherited = inheritance.bases(owner).flatMap(({ members }) => members);
  const callsSuper = selection.statementsOf(method).some((each) => selection.has(each) && isSuperCall(each, name));
  const isInBase = inherited.some((each) => each.name === name && each.parameters.length === count);
  return count < parameters.length && callsSuper && isInBase;
}

/** `hasButton() = true`, where the screens that say so all have an `onButton()`, and the new one does not. */
function switchesOnLostFeature(method: Member, selection: Selection, { inheritance, habits }: RuleContext): boolean {
  const isOptional = (each: Member): boolean => inheritance.originOf(each) === 'optional';
  if (resultOf(method).value?.text !== 'true' || !isOptional(method) || habits.nearlyAllDo(method.node)) return false;
  return method.owner.members
    .filter((other) => !selection.has(other.node) && isOptional(other) && !looksLike('lifecycleMethod', other.name))
    .some(({ node }) => habits.goTogether(node, method.node) && habits.goTogether(method.node, node));
}

/** `bar = Bars.with(this)` without the `bar.init()` after it, where the base's own method has that line and more. */
function isHalfOfBases(method: Member, selection: Selection, { inheritance, resolver }: RuleContext): boolean {
  const inBase = inheritance.inherited(method);
  const all = selection.statementsOf(method);
  const kept = all.filter((each) => selection.has(each));
  if (!inBase?.body || kept.length === 0 || kept.length === all.length) return false;
  const basesOwn = statementsOf(inBase.body).map(({ text }) => text);
  const isBasesOwn = (statement: Node): boolean =>
    basesOwn.includes(statement.text) && !isSuperCall(statement, method.name);
  if (kept.length >= basesOwn.length || !kept.every(isBasesOwn)) return false;
  // An override may be there to open a protected method, or to fill a field of its own.
  const opens = inBase.modifiers.includes('protected') && method.modifiers.includes('public');
  const names = kept.flatMap((statement) => descendants(statement)).filter(isName);
  return !opens && names.every((name) => resolver.declarationsOf(name).length === 0);
}

export function pruneRedundantMethods(selection: Selection, context: RuleContext): void {
  const { sample, inheritance } = context;
  for (const method of [...sample.roles.keys()].flatMap(({ members }) => members)) {
    if (repeatsPrimaryConstructor(method, selection)) selection.release(method.node);
    if (selection.has(method.node) && switchesOnLostFeature(method, selection, context)) selection.release(method.node);
    if (selection.has(method.node) && isHalfOfBases(method, selection, context)) selection.release(method.node);
    const isRedundant = selection.has(method.node) && onlyCallsSuper(method, selection);
    // An override may be there to open a protected method, or to carry an annotation.
    const addsNothing = inheritance.originOf(method) === 'own' && inheritance.counterparts(method).length === 0;
    if (isRedundant && addsNothing) selection.release(method.node);
    else if (becomesOverride(method, selection, context)) selection.newOverrides.add(method.node);
  }
}
