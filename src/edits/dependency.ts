import { indentAt, lineEndingOf, splice, textEnd } from '../base/files/text';
import type { Token } from '../source/tokens';
import { parseScript, type Statement } from '../android/gradle/script';

export interface NewDependency {
  coordinates: string;
  isTest: boolean;
}

function declaration(
  { coordinates, isTest }: NewDependency,
  source: string,
  path: string,
  siblings: Statement[],
): string {
  const usesOldNames =
    siblings.some(({ name }) => name === 'compile') && !siblings.some(({ name }) => name === 'implementation');
  const [main, test] = usesOldNames ? ['compile', 'testCompile'] : ['implementation', 'testImplementation'];
  const name = isTest ? test : main;
  if (path.endsWith('.kts')) return `${name}("${coordinates}")`;
  const model = siblings.find(({ value }) => value[0]?.kind === 'string');
  const quote = source[model?.value[0]?.start ?? -1] === '"' ? '"' : "'";
  const literal = quote + coordinates + quote;
  return model?.tokens[1]?.kind === 'group' ? `${name}(${literal})` : `${name} ${literal}`;
}

/** The line as the build script would spell it. */
export function dependencyLine(source: string, path: string, dependency: NewDependency): string {
  const siblings = parseScript(source, path).filter(({ names }) => names.length === 2 && names[0] === 'dependencies');
  return declaration(dependency, source, path, siblings);
}

/** Where the line ends that holds the block's last dependency of the same kind, when it has one. */
function endOfLastAlike(source: string, block: Token, statements: Statement[], line: string): number | undefined {
  const last = statements.findLast(
    ({ name, tokens: [first], guards }) =>
      guards.length === 0 && name === /^\w+/.exec(line)?.[0] && first !== undefined && block.children.includes(first),
  );
  const end = last?.tokens.at(-1)?.end ?? source.length;
  return block.children.find(({ kind, start }) => kind === 'newline' && start >= end)?.start;
}

/** Adds one line to the `dependencies` block, and the block itself when there is none. */
export function addDependency(source: string, path: string, dependency: NewDependency): string {
  const statements = parseScript(source, path);
  const line = dependencyLine(source, path, dependency);
  const eol = lineEndingOf(source);
  const unit = /^([ \t]+)[^\s*]/m.exec(source)?.[1] ?? '    ';
  const blocks = statements.filter(
    ({ name, block, guards }) =>
      name === 'dependencies' && guards.length === 0 && source[(block?.end ?? 0) - 1] === '}',
  );
  const { block, tokens } =
    blocks.find(({ names }) => !dependency.isTest && names.includes('androidMain')) ??
    blocks.find(({ names }) => names.length === 1) ??
    {};
  if (!block) {
    const gap = /[\r\n]$/.test(source) ? eol : eol + eol;
    return `${source}${gap}dependencies {${eol}${unit}${line}${eol}}${eol}`;
  }
  const outer = indentAt(source, tokens?.[0]?.start ?? 0) ?? '';
  const first = block.children.find(({ kind }) => kind !== 'newline');
  const indent = (first && indentAt(source, first.start)) ?? outer + unit;
  const end = endOfLastAlike(source, block, statements, line) ?? textEnd(source, block.end - 1);
  const closesOnSameLine = !/[\r\n]/.test(source.slice(end, block.end));
  return splice(source, end, end, eol + indent + line + (closesOnSameLine ? eol + outer : ''));
}
