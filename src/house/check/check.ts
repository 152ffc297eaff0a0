// Looks at the new screen before it is planned. A finding makes the next best sample be tried, or becomes a warning.
import { isName, type Node } from '../../source/syntax';
import type { Note } from '../../templates/descriptor';
import type { EmitContext } from '../emit/context';
import { partOf } from '../find/sample';
import { NAME, withAnyName } from '../placeholders';
import { resultOf } from '../slice/return-values';
import { blemishes } from './appearance';
import { brokenBindings } from './bindings';
import { findingAt, type Finding } from './finding';
import {
  borrowedNames,
  borrowedRoute,
  borrowedTheme,
  unknownTheme,
  unsuppliedArguments,
  wholeInnerClasses,
} from './leftovers';
import {
  lostSteps,
  uncreatedPresenter,
  unfilledFields,
  unimplementedView,
  unshownFragment,
  unusedPresenter,
} from './lost-steps';
import { swallowedBack } from './swallowed-back';
import { tiedToSample } from './ties';
import { hiddenClasses, missingViews, undeclaredNames, unreadLayouts } from './unresolved';
import type { Member } from '../../source/declarations';
import { callNamedBy, qualifierOf } from '../../source/expressions';
import { borrowedArguments } from './arguments';
import { declaredTwice } from './twins';

/** The texts of the new screen's files. The sources are in the order of the sample's. */
export interface Written {
  sources: string[];
  layouts: string[];
  /** What is added to shared files, or left to the user to add. */
  wiring: string[];
}

function syntaxErrors(context: EmitContext, sources: string[]): Note[] {
  const { sample, index, renamer } = context;
  return sample.files.flatMap(({ language, types }, at) => {
    const type = types.find((each) => sample.roles.has(each));
    if (!type || index.parse(withAnyName(sources[at] ?? ''), language).errorAt === undefined) return [];
    const message = `${renamer.typeName(type)} has a syntax error where code of ${type.name} was left out.`;
    return findingAt(context, type.node, message, 'Mend it, or follow another screen.');
  });
}

/** `parent.cancel()`, on something of unknown type, where only an interface of the sample has such a method. */
function onlyKnownToSample(name: Node, { resolver, habits }: EmitContext): Member[] {
  const holder = qualifierOf(name);
  if (!holder || !callNamedBy(name) || !isName(holder) || /^[A-Z]/.test(holder.text)) return [];
  if (resolver.declarationsOf(holder).length > 0 || habits.others.length < 2 || habits.usersOf(name.text) > 0)
    return [];
  return [...resolver.members.values()].filter((member) => member.isAbstract && member.name === name.text);
}

/** Code that stays whole, such as a nested class, may use a member that went. */
function danglingNames(context: EmitContext): Note[] {
  const { selection, resolver, inheritance } = context;
  const isGone = (name: Node): boolean => {
    const declared = resolver.declarationsOf(name).flatMap(({ node }) => resolver.members.get(node) ?? []);
    const members = declared.length > 0 ? declared : onlyKnownToSample(name, context);
    const isInBase = members.some(
      (member) => inheritance.originOf(member) !== 'own' || member.body?.text.includes(`super.${member.name}(`),
    );
    return members.length > 0 && !isInBase && members.every(({ node }) => selection.drops(node));
  };
  const name = selection.liveNodes().find((node) => isName(node) && isGone(node));
  if (!name) return [];
  return [
    findingAt(context, name, `${NAME} uses ${name.text}, which was left out.`, 'Declare it, or take out its use.'),
  ];
}

function missingImplementation(context: EmitContext): Note[] {
  const { sample, renamer } = context;
  const contract = partOf(sample, 'presenter');
  const isImplemented = [...sample.roles].some(([type, role]) => role === 'presenter' && !type.isInterface);
  if (!contract || isImplemented) return [];
  const message = `Nothing implements ${renamer.typeName(contract)}: the class behind ${contract.name} was not found.`;
  return [findingAt(context, contract.node, message, 'Write one, and provide it.')];
}

/** `TODO()` or `null` in a method that a base is going to call. */
function unfinishedMethods(context: EmitContext): Note[] {
  const { resolver, selection, inheritance, renamer, habits } = context;
  return [...resolver.members.values()].flatMap((method) => {
    const { node, name, owner } = method;
    const stub = selection.results.get(node);
    const mayBeNull = method.type?.text.endsWith('?') || method.modifiers.includes('@Nullable');
    if (stub !== 'TODO()' && (stub !== 'null' || mayBeNull)) return [];
    const isUsual = habits.counterpartsOf(method).some((other) => resultOf(other).value?.text === stub);
    if (isUsual) return [];
    const callers = inheritance.bases(owner).flatMap(({ members }) => members.map(({ body }) => body?.text ?? ''));
    const isCalled = inheritance.originOf(method) === 'assumed' || callers.some((text) => text.includes(`${name}(`));
    if (!isCalled) return [];
    const message = `${renamer.typeName(owner)}.${name} gives ${stub}, and its base class may call it.`;
    return findingAt(context, node, message, 'Make it return a value of the new screen’s.');
  });
}

export function checkScreen(context: EmitContext, written: Written): Finding[] {
  const { sources, layouts, wiring } = written;
  return [
    ...syntaxErrors(context, sources),
    ...declaredTwice(context),
    ...danglingNames(context),
    ...undeclaredNames(context, wiring),
    ...hiddenClasses(context),
    ...missingViews(context, layouts),
    ...unreadLayouts(context),
    ...missingImplementation(context),
    ...brokenBindings(context),
    ...uncreatedPresenter(context, wiring),
    ...unusedPresenter(context, wiring),
    ...unimplementedView(context),
    ...lostSteps(context),
    ...unfilledFields(context),
    ...unshownFragment(context, layouts),
    ...unfinishedMethods(context),
    ...borrowedNames(context),
    ...wholeInnerClasses(context),
    ...tiedToSample(context),
    ...unsuppliedArguments(context),
    ...borrowedArguments(context),
    ...borrowedRoute(context),
    ...borrowedTheme(context),
    ...unknownTheme(context),
    ...swallowedBack(context),
    ...blemishes(context, written),
  ];
}
