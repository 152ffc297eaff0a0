// `by inject { parametersOf(cityId) }` hands the presenter its input, out of sight of its constructor.
import type { Variable } from '../../source/declarations';
import type { Call } from '../../source/expressions';
import { descendants, isName, type Node } from '../../source/syntax';
import { plainName } from '../compare/fingerprint';
import { looksLike } from '../vocabulary';
import { lambdaAround } from './chains';
import type { Portability } from './portability';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';

/** Whether the argument could be meant for the parameter, by its type or its name. */
function mayFill(argument: Node, { names, type }: Variable, { resolver }: RuleContext): boolean {
  if (looksLike('plainValueType', type?.text)) return true;
  const declarations = descendants(argument)
    .filter(isName)
    .flatMap((name) => resolver.declarationsOf(name).map(({ node }) => node));
  const words = [argument, ...declarations].flatMap((node) => descendants(node).filter(isName));
  const wanted = [...names, type?.text.replace('?', '') ?? ''].map((name) => plainName(name, []));
  return words.some(({ text }) => wanted.some((each) => `_${plainName(text, [])}_`.includes(`_${each}_`)));
}

/** The sample's own input goes with the parameter that took it. The definition reads by position, so only the last can. */
export function keepInjectionArguments(
  calls: Call[],
  selection: Selection,
  portability: Portability,
  context: RuleContext,
): void {
  const parameters = [...context.sample.roles]
    .flatMap(([type, role]) => (role === 'presenter' ? type.members : []))
    .flatMap(({ kind, parameters: its }) => (kind === 'constructor' ? its : []));
  const kept = parameters.filter(({ node }) => selection.has(node));
  const isNeeded = (argument: Node): boolean =>
    kept.length === parameters.length ||
    portability.isPortable(argument) ||
    kept.some((parameter) => mayFill(argument, parameter, context));
  const live = new Set(calls.length > 0 ? selection.liveNodes() : []);
  for (const call of calls.filter((each) => live.has(lambdaAround(each)?.parent ?? each.node)))
    for (const argument of call.args.slice(0, call.args.findLastIndex(isNeeded) + 1)) selection.keep(argument);
}
