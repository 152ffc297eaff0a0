// What the new screen could not do without, although it belongs to the sample.
import type { TypeDeclaration } from '../../source/declarations';
import { qualifierOf } from '../../source/expressions';
import { resourceKindOf } from '../../source/resources';
import { descendants, enclosing, isName, isString, namesIn, type Node } from '../../source/syntax';
import type { Note } from '../../templates/descriptor';
import { annotationsOf } from '../compare/profile';
import type { EmitContext } from '../emit/context';
import { houseAttributes, isUsualTheme, lacksThemeOfSample } from '../emit/manifest-entry';
import { isDaggerRole, isScreen } from '../find/roles';
import { partOf, type Sample } from '../find/sample';
import { looksLike } from '../vocabulary';
import { NAME } from '../placeholders';
import {
  isArrowsPicture,
  isGeneratedFromSample,
  isNamedAfterSample,
  isNamesake,
  isProjectClass,
  isSharedMethodForSample,
  isTopLevelForSample,
  readsArguments,
} from '../slice/belongings';
import { rolesNamedIn } from '../slice/rules/rule';
import { findingAt } from './finding';

const spelled = (name: Node): string => [qualifierOf(name)?.text ?? [], name.text].flat().join('.');

/** A route has a finding of its own. */
const isInRoute = (name: Node): boolean =>
  enclosing(name).some(({ type, text }) => type === 'annotation' && looksLike('routeAnnotation', text));

/** A class in one of the sample's files that is not copied, and that is written against the sample's parts. */
function isLeftBehind(name: Node, context: EmitContext): boolean {
  const { sample, selection, resolver } = context;
  const type = resolver.typeNamed(name);
  if (!type || type.outer || selection.has(type.node) || sample.roles.has(type)) return false;
  return rolesNamedIn(type.node, context).length > 0;
}

/** The binding of a second layout of the sample's, or one to which its layout gives another name. */
function isSamplesBinding(name: Node, context: EmitContext): boolean {
  if (!looksLike('bindingClass', name.text) || context.resolver.typeNamed(name)) return false;
  return isNamedAfterSample(name, context) && !context.habits.mostUse(name.text);
}

/** The view, the presenter or the module of another screen, which the sample borrows. */
function isOtherScreensPart(name: Node, { resolver, habits }: EmitContext): boolean {
  if (!/^[A-Z]/.test(name.text) || qualifierOf(name) || resolver.typeNamed(name)) return false;
  const isItsPart = ({ roles, name: screen }: Sample): boolean =>
    [...roles].some(
      ([type, role]) =>
        type.name === name.text && /^(view|presenter|contract)$/.test(role) && type.name.includes(screen),
    );
  return habits.peers.some(isItsPart);
}

function isSamples(name: Node, context: EmitContext): boolean {
  const { sample, habits, resolver } = context;
  if (isGeneratedFromSample(name, context) || isSharedMethodForSample(name, context)) return true;
  if (isTopLevelForSample(name, context) || isLeftBehind(name, context)) return true;
  if (isNamesake(name, context) || isSamplesBinding(name, context)) return true;
  if (isOtherScreensPart(name, context)) return true;
  if (isArrowsPicture(name)) return false;
  const kind = resourceKindOf(name);
  const holder = qualifierOf(name);
  const isConstant = holder !== undefined && /^[A-Z]/.test(name.text) && isProjectClass(holder, context);
  const isProjects = (kind !== undefined && kind !== 'id') || isConstant || isProjectClass(name, context);
  if (!isProjects || resolver.typeNamed(name) || habits.mostUse(name.text)) return false;
  if (isNamedAfterSample(name, context) || looksLike('adapterClass', name.text)) return true;
  const owner = resolver.ownerOf(name);
  const role = owner && sample.roles.get(owner);
  // A component may list one module more than it needs, and no harm is done.
  return !isDaggerRole(role) && habits.canCompare(role) && habits.usersOf(name.text) * 6 < habits.others.length;
}

/** Classes, constants and resources that are named after the sample, or that no other screen uses. */
export function borrowedNames(context: EmitContext): Note[] {
  const { sample, selection, inheritance, renamer } = context;
  const bases = inheritance.allBases;
  // A base that is named after the sample does not vouch for itself.
  const vouches = ({ name, outer }: TypeDeclaration, word: string): boolean =>
    !word.includes(sample.name) || (word !== name && word !== outer?.name);
  const shared = new Set(bases.flatMap((base) => namesIn(base.node).filter((word) => vouches(base, word))));
  const names = selection
    .liveNodes()
    .filter((node) => isName(node) && !shared.has(node.text) && renamer.identifier(node) === node.text)
    .filter((node) => isSamples(node, context) && !isInRoute(node));
  if (!names[0]) return [];
  const message = `${NAME} still uses ${[...new Set(names.map(spelled))].join(', ')}, as ${sample.name} does.`;
  return [findingAt(context, names[0], message, `Replace what belongs to ${sample.name} alone.`)];
}

/** Reading arguments is safe only where a factory that stays passes them. */
export function unsuppliedArguments(context: EmitContext): Note[] {
  const { sample, selection, renamer, resolver } = context;
  return [...sample.roles].flatMap(([type, role]) => {
    if (!isScreen(role)) return [];
    const kept = type.members.filter(({ node }) => selection.has(node));
    const isSupplied = kept.some(({ kind, isStatic, parameters }) => {
      const isWayIn = (isStatic && kind === 'method') || kind === 'constructor';
      return (
        isWayIn &&
        parameters.some(({ node, type: its }) => !selection.drops(node) && !/Context|Activity/.test(its?.text ?? ''))
      );
    });
    const isInFactory = (node: Node): boolean => enclosing(node).some((each) => resolver.members.get(each)?.isStatic);
    // A presenter may be handed the view, and read them from it.
    const presenters = [...sample.roles].flatMap(([part, its]) => (its === 'presenter' ? part : []));
    const read = [type, ...(type.name === sample.screen.className ? presenters : [])]
      .flatMap(({ node }) => selection.liveNodes(node))
      .find((node) => isName(node) && readsArguments(node, context) && !isInFactory(node));
    if (!read || isSupplied) return [];
    const message = `${renamer.typeName(type)} reads the arguments that ${sample.name} is opened with.`;
    return findingAt(context, read, message, 'Pass them when you open it, or take out the code that reads them.');
  });
}

/** Two screens with one route or deep link take each other's place, and no compiler says so. */
export function borrowedRoute(context: EmitContext): Note[] {
  const { sample, selection, renamer } = context;
  const isNew = (node: Node): boolean =>
    isName(node)
      ? renamer.identifier(node) !== node.text
      : selection.results.has(node) || (isString(node) && renamer.string(node.text) !== node.text);
  return [...sample.roles].flatMap(([type, role]) =>
    annotationsOf(type)
      .filter((node) => isScreen(role) && looksLike('routeAnnotation', node.text) && !selection.drops(node))
      .filter((node) => !descendants(node).some(isNew))
      .map((node) => {
        const message = `${renamer.typeName(type)} has the same @${namesIn(node)[0]} as ${type.name}, and may open in its place.`;
        return findingAt(context, node, message, 'Give it a value of its own, or delete the annotation.');
      }),
  );
}

/** A theme that was made for the sample, or for the app's launch. It stays, as the app's own may not suit the base. */
export function borrowedTheme(context: EmitContext): Note[] {
  const { sample, renamer } = context;
  return [...sample.roles].flatMap(([type, role]) => {
    const theme = role === 'activity' ? houseAttributes(context, type).get('theme') : undefined;

    if (!theme || !new RegExp(`(${sample.name}|Splash|Launch(er)?)(?![a-z])`).test(theme)) return [];
    if (isUsualTheme(context, theme)) return [];
    const message = `${renamer.typeName(type)} has the theme ${theme}, as ${type.name} does.`;
    return { when: 'activity', message, solution: `Change it in the manifest if it is for ${sample.name} alone.` };
  });
}

export function unknownTheme(context: EmitContext): Note[] {
  const { sample, renamer } = context;
  const activity = partOf(sample, 'activity');
  if (!activity || !lacksThemeOfSample(context, activity)) return [];
  const message = `${renamer.typeName(activity)} sets its own action bar, and this manifest does not say which theme ${activity.name} has for that.`;
  return [{ when: 'activity', message, solution: `Give it the theme that the app’s manifest gives ${activity.name}.` }];
}

const MOST_LINES_IN_HELPER_CLASS = 25;

/** A class inside a part stays or goes whole, with all of the feature that is in it. */
export function wholeInnerClasses(context: EmitContext): Note[] {
  const { sample, selection } = context;
  return [...sample.roles]
    .flatMap(([{ nested }, role]) => (isDaggerRole(role) ? [] : nested))
    .filter((type) => !sample.roles.has(type) && selection.has(type.node))
    .filter(({ node }) => node.text.split('\n').length > MOST_LINES_IN_HELPER_CLASS)
    .map(({ node, name }) =>
      findingAt(
        context,
        node,
        `${NAME} has a whole copy of ${name}.`,
        `Take out what belongs to ${sample.name} alone.`,
      ),
    );
}
