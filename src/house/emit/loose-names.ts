// Names that echo the sample's without following the pattern of its classes.
import { camelCase, snakeCase, wordsOf } from '../../base/words';
import { variableOf, type Variable } from '../../source/declarations';
import { hasPlaceholder, NAME, placeholder } from '../placeholders';
import { looksLike } from '../vocabulary';
import type { Sample } from '../find/sample';
import type { NameResolver } from '../slice/name-resolver';
import { descendants, namesIn } from '../../source/syntax';
import { escapeRegExp } from '../../base/files/text';

const DECLARATION = /^(\w*parameter|(field|property|local_variable|method|function)_declaration)$/;
const HOLDER = /^((?:m|provides?)(?=[A-Z])|_?)(\w+?)(View|Presenter|Model|Interactor|Fragment|Activity|Binding|P)$/;

const isBinding = ({ type }: Variable): boolean => looksLike('bindingClass', type?.text.replace('?', ''));

const lowerWords = (text: string): string[] => wordsOf(text).map((word) => word.toLowerCase().replace(/s$/, ''));

/**
 * New names for the likes of `mAddTaskView` in `AddEditTask`, and `getWikiIntent` in `Wiki`. `usual` gives the new form
 * of any other name, so that two never become one.
 */
export function looseNames(
  sample: Sample,
  resolver: NameResolver,
  stems: string[],
  usual: (name: string) => string,
): Map<string, string> {
  const words = stems.flatMap(lowerWords);
  const holders = sample.files
    .flatMap(({ root }) => descendants(root).filter(({ type }) => DECLARATION.test(type)))
    .map(variableOf)
    .filter(({ node, names }) => resolver.members.get(node)?.kind !== 'method' || names[0]?.startsWith('provide'))
    .flatMap((variable) => (resolver.roleOfVariable(variable) || isBinding(variable) ? variable.names : []))
    .flatMap((name): [string, string][] => {
      const [, prefix = '', middle = '', part] = HOLDER.exec(name) ?? [];
      if (!part || !lowerWords(middle).some((word) => words.includes(word))) return [];
      return [[name, `${prefix}${/^[a-z]/.test(prefix) ? NAME : placeholder('camelCase name')}${part}`]];
    });
  const withNewName = (name: string, stem: string): string => {
    if (hasPlaceholder(name)) return name;
    const renamed = name.replace(new RegExp(`${escapeRegExp(stem)}(?![a-z])`), NAME);
    // `main` starts too many words to go by.
    if (wordsOf(stem).length === 1) return renamed;
    return renamed.replace(new RegExp(`^${camelCase(stem)}(?=[A-Z])`), placeholder('camelCase name'));
  };
  // A part may go by another name, but one of a single word, such as `User`, is the data's too.
  const namesOfSample = stems.filter((stem) => stem === sample.name || wordsOf(stem).length > 1);
  const members = [...sample.roles.keys()]
    .flatMap((type) => type.members)
    // The `mMainThread` of a `MainThread` is named after its type.
    .filter(({ kind, type }) => kind === 'method' || (kind === 'field' && type && !type.text.includes(sample.name)))
    .map(({ name }): [string, string] => [name, namesOfSample.reduce(withNewName, name)]);

  const constantName = new RegExp(`(?<=^|_)${snakeCase(sample.name).toUpperCase()}(?=_)`);
  const topLevel = sample.files
    .flatMap(({ root }) => root.children)
    .filter(({ type, text }) => type === 'property_declaration' && /^(\w+ )?const /.test(text))
    .map(variableOf);
  const constants = [...[...resolver.members.values()].filter(({ kind }) => kind === 'field'), ...topLevel]
    .flatMap(({ names }) => names)
    .map((name): [string, string] => [name, name.replace(constantName, placeholder('constantCase name'))]);

  const taken = new Set(sample.files.flatMap(({ root }) => namesIn(root)).map(usual));
  const renames = new Map<string, string>();
  for (const [name, renamed] of [...holders, ...members, ...constants]) {
    if (usual(name) !== name || taken.has(renamed)) continue;
    renames.set(name, renamed);
    taken.add(renamed);
  }
  return renames;
}
