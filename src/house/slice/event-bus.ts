// An event bus throws when it is given an object that subscribes to nothing.
import type { Member, TypeDeclaration } from '../../source/declarations';
import { callOf, isThis } from '../../source/expressions';
import { descendants, enclosing, field, namesIn, type Node } from '../../source/syntax';
import { resultOf } from './return-values';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';

function registrationsIn(nodes: Node[]): Node[] {
  return nodes.filter((node) => {
    const call = callOf(node);
    if (call?.name.text !== 'register' || !call.args.some(isThis)) return false;
    // `Alarms.register(this, callback)` only wants a Context.
    return call.args.length === 1 || /bus/i.test(call.receiver?.text ?? '');
  });
}

/** The methods in the conditions around a registration, such as the one in `if (usesBus()) bus.register(this)`. */
function switchesOf(registration: Node, members: Member[]): Member[] {
  const names = enclosing(registration).flatMap((each) => namesIn(field(each, 'condition')));
  return members.filter(({ name, body }) => body && names.includes(name));
}

/** Keeps the override that switches a base's registration off, or else a subscriber. */
export function keepSubscriber(type: TypeDeclaration, selection: Selection, { inheritance }: RuleContext): void {
  const bases = inheritance.bases(type);
  // Otto and RxBus accept an object that subscribes to nothing.
  if (type.file.imports.some(({ name }) => /\.(otto|rxbus)\..*Subscribe$/.test(name))) return;
  if (bases.some(({ node }) => node.text.includes('@Subscribe'))) return;
  const registering = bases.filter(({ node }) => node.text.includes('register(this'));
  const inBases = registrationsIn(registering.flatMap(({ node }) => descendants(node)));
  const isOff = (member: Member | undefined): boolean =>
    member !== undefined && resultOf(member).value?.text === 'false';
  for (const each of inBases.flatMap((registration) => switchesOf(registration, type.members)))
    if (isOff(each)) selection.keep(each.node);

  const live = [...type.members.filter(({ node }) => selection.has(node)), ...bases.flatMap(({ members }) => members)];
  const isRegistered =
    inBases.some((registration) => !isOff(switchesOf(registration, live)[0])) ||
    registrationsIn(selection.liveNodes(type.node)).length > 0;
  const subscribers = type.members.filter(({ modifiers }) => modifiers.includes('@Subscribe'));
  if (isRegistered && subscribers[0] && !subscribers.some(({ node }) => selection.has(node)))
    selection.keep(subscribers[0].node);
}
