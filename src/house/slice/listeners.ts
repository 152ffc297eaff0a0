// A listener interface goes with its feature, unless kept code still hands the screen over as one.
import type { Member, TypeDeclaration } from '../../source/declarations';
import { callOf, isThis, type Call } from '../../source/expressions';
import { simpleNameOf } from '../../source/header';
import { membersNamed } from '../../source/members';
import { looksLike } from '../vocabulary';
import { projectClassNamed } from './belongings';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';

/** The constructors, static methods or methods of the sample that the call may run. Undefined for a library's. */
function calleesOf(call: Call, { file }: TypeDeclaration, context: RuleContext): Member[] | undefined {
  const { index, resolver } = context;
  const { name, receiver } = call;
  const constructed = index.resolve(name.text, file);
  if (constructed) return constructed.members.filter(({ kind }) => kind === 'constructor');
  const holder = receiver && projectClassNamed(receiver, context);
  const methods = holder ? membersNamed(holder, name.text) : resolver.targetsOf(call);
  return methods.length > 0 ? methods : undefined;
}

function listenersUsedBy(type: TypeDeclaration, selection: Selection, context: RuleContext): string[] {
  const { inheritance } = context;
  // The interface may come with the contract.
  const dropped = [type, ...inheritance.hierarchyOf(type).ancestors]
    .flatMap((each) => inheritance.droppedSupertypes(each))
    .map(({ name }) => name);
  if (dropped.length === 0) return [];

  const mayAccept = (call: Call, listener: string): boolean => {
    const parameters = calleesOf(call, type, context)?.flatMap((callee) => callee.parameters);
    // A library's class takes the listener that is declared inside it.
    if (!parameters) return looksLike('listenerConsumer', call.name.text) || listener.startsWith(`${call.name.text}.`);
    return parameters.some(({ node }) => !selection.drops(node) && node.text.includes(simpleNameOf(listener)));
  };
  return selection
    .liveNodes(type.node)
    .flatMap((node) => callOf(node) ?? [])
    .filter(({ args }) => args.some((argument) => isThis(argument) && !selection.drops(argument)))
    .flatMap((call) => {
      // `setOnRefreshListener(this)` says which one it wants.
      const callee = call.name.text;
      const named = dropped.filter((listener) => callee.endsWith(simpleNameOf(listener)) && callee !== listener);
      return named.length > 0 ? named : dropped.filter((listener) => mayAccept(call, listener));
    });
}

/** The dropped listeners that the skeleton still hands `this` over as, such as to an adapter that a base asks for. */
export function listenersInUse(selection: Selection, context: RuleContext): string[] {
  return [...context.sample.roles.keys()].flatMap((type) => listenersUsedBy(type, selection, context));
}
