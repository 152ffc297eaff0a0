// Pieces of a call that can be left out: a link that gives back its receiver, and what is handed to an injector.
import type { Member } from '../../source/declarations';
import { callOf, unwrap, type Call } from '../../source/expressions';
import { child, descendants, type Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';

/** The name that the chain starts with: the `Intent` of `Intent(a, b).putExtra(c, d)`. */
function startOf(call: Call): string {
  const inner = call.receiver && callOf(unwrap(call.receiver));
  return inner ? startOf(inner) : call.name.text;
}

const hasCallBefore = ({ receiver }: Call): boolean => receiver !== undefined && callOf(unwrap(receiver)) !== undefined;

const callsIn = ({ body }: Member): Call[] => descendants(body).flatMap((node) => callOf(node) ?? []);

/** `Intent(context, X::class.java).putExtra(ID, id)` in a static factory. */
export function argumentLinks(member: Member): Call[] {
  const isLink = (call: Call): boolean => hasCallBefore(call) && looksLike('argumentSetter', call.name.text);
  return member.isStatic ? callsIn(member).filter(isLink) : [];
}

/** `AlertDialog.Builder(context).setPositiveButton(…)`: what the dialog says and does is the sample's. */
export function dialogLinks(member: Member): Call[] {
  const isLink = (call: Call): boolean =>
    hasCallBefore(call) && looksLike('dialogContentSetter', call.name.text) && startOf(call).endsWith('Builder');
  return member.name === 'onCreateDialog' ? callsIn(member).filter(isLink) : [];
}

/** The nodes that go with a link. Its receiver stays. */
export function partsOfLink({ node, name }: Call): Node[] {
  const parts = [child(node, 'argument_list', 'value_arguments'), child(node, 'annotated_lambda')];
  return [name, ...parts.flatMap((part) => part ?? [])];
}

/** `parametersOf(cityId)`: what a screen hands to its injector. */
export function injectionCalls(member: Member): Call[] {
  const nodes = member.owner.file.language === 'kotlin' ? descendants(member.node) : [];
  return nodes
    .flatMap((node) => callOf(node) ?? [])
    .filter(({ name, args }) => args.length > 0 && looksLike('injectionArguments', name.text));
}

/** The `{ … }` of `inject { parametersOf(…) }`, where the call is all that it holds. */
export function lambdaAround({ node }: Call): Node | undefined {
  const lambda = node.parent;
  const isAlone = lambda?.type === 'lambda_literal' && lambda.children.length === 3;
  return isAlone && lambda.parent?.type === 'annotated_lambda' ? lambda.parent : undefined;
}
