// The steps that a learned set leaves to the user.
import { snakeCase } from '../../base/words';
import type { Note } from '../../templates/descriptor';
import { qualifierOf } from '../../source/expressions';
import type { EmitContext } from './context';
import { houseAttributes } from './manifest-entry';
import { NAME } from '../placeholders';
import { isMvpRole, isScreen, type Role } from '../find/roles';
import { partOf } from '../find/sample';
import {
  child,
  descendants,
  enclosing,
  isName,
  isString,
  namedChildren,
  namesIn,
  type Node,
} from '../../source/syntax';
import { looksLike } from '../name-rules';

function assumptions({ sample, inheritance, renamer }: EmitContext): Note[] {
  return [...sample.roles.keys()].flatMap((type) => {
    const names = type.members.filter((member) => inheritance.originOf(member) === 'assumed').map(({ name }) => name);
    if (names.length === 0) return [];
    const libraries = inheritance.hierarchyOf(type).libraries.join(', ');
    return {
      when: sample.roles.get(type) === 'activity' ? 'activity' : undefined,
      message: `The source of ${libraries} is not in the project, so ${renamer.typeName(type)} keeps these overrides with minimal bodies: ${[...new Set(names)].join(', ')}.`,
      solution: 'Fill them in, and delete those that are not required.',
    };
  });
}

/** Things named after the sample that the skeleton could not do without, and that are not copied. */
function leftovers({ index, sample, selection, inheritance, renamer, resolver }: EmitContext): Note[] {
  const bases = [...sample.roles.keys()].flatMap((type) => inheritance.bases(type));
  const usedByBases = new Set(bases.flatMap(({ node }) => namesIn(node)));
  const isNamedAfter = ({ text }: Node): boolean => `_${snakeCase(text)}_`.includes(`_${snakeCase(sample.name)}_`);
  const isProjects = (node: Node): boolean => {
    const qualifier = qualifierOf(node)?.text ?? '';
    const file = resolver.ownerOf(node)?.file;
    const isResource = /^R\.(?!id$)\w+$/.test(qualifier);
    return isResource || (file !== undefined && index.resolve(qualifier || node.text, file) !== undefined);
  };
  const keepsItsName = (node: Node): boolean =>
    renamer.identifier(node) === node.text && !resolver.typeNamed(node)?.outer;
  // A route has a note of its own.
  const isInRoute = (node: Node): boolean =>
    enclosing(node).some(({ type, text }) => type === 'annotation' && looksLike('routeAnnotation', text));
  const names = selection
    .liveNodes()
    .filter((node) => isName(node) && isNamedAfter(node) && !usedByBases.has(node.text))
    .filter((node) => isProjects(node) && keepsItsName(node) && !isInRoute(node))
    .map((node) => (qualifierOf(node) ? `${qualifierOf(node)?.text}.${node.text}` : node.text));
  if (names.length === 0) return [];
  const message = `${NAME} still uses ${[...new Set(names)].join(', ')}, as ${sample.name} does.`;
  return [{ message, solution: `Replace what belongs to ${sample.name} alone.` }];
}

/** Two screens with one route or deep link take each other's place, and no compiler says so. */
function addresses({ sample, renamer }: EmitContext): Note[] {
  return [...sample.roles].flatMap(([type, role]) =>
    namedChildren(child(type.node, 'modifiers'))
      .filter(({ text }) => isScreen(role) && looksLike('routeAnnotation', text))
      .filter((node) => descendants(node).every((each) => !isString(each) || renamer.string(each.text) === each.text))
      .filter((node) => !namesIn(node).some((name) => renamer.shared.has(name)))
      .map((node) => ({
        when: role === 'activity' ? 'activity' : undefined,
        message: `${renamer.typeName(type)} has the same @${namesIn(node)[0]} as ${type.name}, and may open in its place.`,
        solution: 'Give it a value of its own, or delete the annotation.',
      })),
  );
}

/** A theme that was made for the sample, or for the app's launch. It stays, as the app's own may not suit the base. */
function themes({ sample, renamer, target }: EmitContext): Note[] {
  return [...sample.roles.keys()].flatMap((type) => {
    const theme = houseAttributes(target, type).get('theme');
    if (!theme || !new RegExp(`(${sample.name}|Splash|Launch(er)?)(?![a-z])`).test(theme)) return [];
    const message = `${renamer.typeName(type)} has the theme ${theme}, as ${type.name} does.`;
    return { when: 'activity', message, solution: `Change it in the manifest if it is for ${sample.name} alone.` };
  });
}

/** What an Activity and its Fragment lack without each other. */
function hosting({ sample, selection, resolver, renamer }: EmitContext, layouts: string[]): Note[] {
  const [activity, fragment] = [partOf(sample, 'activity'), partOf(sample, 'fragment')];
  if (!activity || !fragment) return [];
  const named = selection.liveNodes(activity.node).map((node): Role | undefined => {
    const type = isName(node) ? resolver.typeNamed(node) : undefined;
    return type && sample.roles.get(type);
  });
  const notes: Note[] = [];
  if (named.some(isMvpRole)) {
    const message = `${activity.name} supplies the presenter, and ${NAME} has no Activity.`;
    notes.push({ when: '!activity', message, solution: 'Do the same in the Activity that shows the new Fragment.' });
  }
  if (!named.includes('fragment') && !layouts.some((text) => text.includes(`name="${renamer.className(fragment)}"`))) {
    const message = `${renamer.typeName(activity)} does not show ${renamer.typeName(fragment)} yet.`;
    notes.push({ when: 'activity', message, solution: 'Add the Fragment to it, or generate with --no-activity.' });
  }
  return notes;
}

/** `layouts` holds the texts of the new screen's layouts. */
export function notesOf(context: EmitContext, layouts: string[]): Note[] {
  return [addresses, assumptions, leftovers, themes, hosting].flatMap((find) => find(context, layouts));
}
