// The shared files that list the sample among other screens, and must be told of a new one.
import { basename } from 'node:path';
import { codeRootsOf, isTestSet } from '../../android/source-sets';
import { findReferences } from '../../android/references';
import { languageOf } from '../../source/source-index';
import { isWithin, portablePath } from '../../base/files/paths';
import { lineAt, splice } from '../../base/files/text';
import type { Note } from '../../templates/descriptor';
import { fullNameOf, withNested, type Member, type SourceFile, type TypeDeclaration } from '../../source/declarations';
import { callOf } from '../../source/expressions';
import type { EmitContext } from './context';
import { NAME } from '../placeholders';
import { descendants, enclosing, isName, type Node } from '../../source/syntax';
import { looksLike } from '../name-rules';

const LONGEST_QUOTE = 300;

/** The short method that holds a name, or else the lines of the call or name itself. */
function spanAround(file: SourceFile, name: Node): [number, number] {
  const around = enclosing(name);
  const member = file.types
    .flatMap(withNested)
    .flatMap(({ members }) => members)
    .find(({ node, kind }) => kind === 'method' && around.includes(node) && node.text.length <= LONGEST_QUOTE);
  if (member) return [member.node.start, member.node.end];
  const { start, end } = around.find((node) => callOf(node)?.name === name) ?? name;
  return [file.text.lastIndexOf('\n', start) + 1, file.text.indexOf('\n', end)];
}

/** The span on one line, as it would read for a new screen: renamed, and without arguments that nothing takes now. */
function quote({ sample, selection, renamer }: EmitContext, file: SourceFile, [start, end]: [number, number]): string {
  let text = file.text.slice(start, end);
  const members = [...sample.roles.keys()].flatMap((type) => type.members);
  const inside = descendants(file.root).filter((node) => node.start >= start && node.end <= end);
  for (const { name, receiver, args } of inside.flatMap((node) => callOf(node) ?? []).reverse()) {
    const isCallee = (each: Member): boolean => {
      if (each.parameters.length !== args.length) return false;
      if (each.kind === 'constructor') return each.owner.name === name.text;
      return each.name === name.text && each.owner.name === receiver?.text && selection.has(each.node);
    };
    const parameters = members.find(isCallee)?.parameters ?? [];
    const isDropped = parameters.map(({ node }) => selection.drops(node));
    const kept = args.filter((_, at) => !isDropped[at]);
    const [first, last] = [args[0], args.at(-1)];
    if (!first || !last || kept.length === args.length) continue;
    text = splice(text, first.start - start, last.end - start, kept.map((each) => each.text).join(', '));
    // Offsets are stale from here on.
    break;
  }
  const line = text
    .replace(/\/\/.*|\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/(?<=\() |,? (?=\))/g, '')
    .trim();
  return renamer.text(file.isLegacy ? line.replace(/[^ -~]/g, '?') : line);
}

/** In a file that is no registry, only the making of a presenter counts: a screen that opens the sample is no step. */
function mentionsIn(context: EmitContext, path: string, types: TypeDeclaration[]): [SourceFile, Node[]] | undefined {
  const text = context.target.project.disk.skim(path);
  const isRegistry = looksLike('registryCode', text) || looksLike('registryFile', path);
  const names = types
    .filter((type) => isRegistry || context.sample.roles.get(type) === 'presenter')
    .map(({ name }) => name);
  // Another screen that has the same presenter.
  const header = /\bclass \w+(Activity|Fragment)\b[^{]*/.exec(text)?.[0] ?? '';
  const isAlike = basename(path).startsWith(context.sample.name) || names.some((name) => header.includes(name));
  const isSiblingScreen = /(Activity|Fragment)\.\w+$/.test(path) && isAlike;
  if (isSiblingScreen || !names.some((name) => text.includes(name))) return undefined;
  const file = context.index.read(path);
  const nodes = descendants(file.root, ({ type }) => type.startsWith('import'));
  const candidates = isRegistry ? nodes.filter(isName) : nodes.flatMap((node) => callOf(node)?.name ?? []);
  return [file, candidates.filter((node) => names.includes(node.text))];
}

export function registrations(context: EmitContext): Note[] {
  const { sample, target } = context;
  const { project, module, namespace } = target;
  const types = [...sample.roles.keys()].filter(({ outer }) => !outer);
  const wanted = { namespace: namespace.value, classes: types.map(fullNameOf), layouts: [] };
  const testRoots = project.modules.flatMap(({ sourceSets }) => sourceSets.filter(isTestSet)).flatMap(codeRootsOf);
  return findReferences(project, module, wanted, (path) => project.disk.skim(path)).flatMap(
    ({ path, line }): Note[] => {
      if (sample.files.some((file) => file.path === path) || testRoots.some((root) => isWithin(root, path))) return [];
      const message = `${basename(path)} names ${sample.name}, and may need to name ${NAME} too.`;
      const note = { message, path: portablePath(project.root, path) };
      if (/(^|\/)navigation[^/]*\/[^/]+\.xml$/.test(note.path))
        return [{ ...note, line, solution: `Add a destination for ${NAME}.` }];
      const [file, names = []] = (languageOf(path) && mentionsIn(context, path, types)) ?? [];
      if (!file) return [];
      return [...new Map(names.map((name) => spanAround(file, name)))].map((span) => ({
        ...note,
        line: lineAt(file.text, span[0]),
        solution: `Add the same for it: ${quote(context, file, span)}`,
      }));
    },
  );
}
