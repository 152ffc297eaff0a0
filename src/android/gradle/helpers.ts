// The top-level Kotlin functions and properties that a team's convention plugins share.
import { is, splitAt, type Token } from '../../source/tokens';
import type { Build } from './build';
import { buildLogicFiles } from './build-logic-files';
import type { Statement } from './script';

const FUNCTION = /^(?:\w+ ){0,3}fun (?:<[^(\n]{1,80}?> )?(?:\w+(?:<[^(\n]{1,80}>)?\.)?(\w+)\(/gm;
const PROPERTY = /\bval (?:\w+\.)?(\w+)\b[^=]{0,200}=\s*(.{1,200}(?:\s*\n\s*\..{1,200}){0,5})/g;
const CATALOG_TYPE = /LibrariesFor|VersionCatalogsExtension/;

const kotlinFiles = (build: Build): string[] => buildLogicFiles(build).filter((path) => path.endsWith('.kt'));

function declarationOf(build: Build, name: string): Statement | undefined {
  const paths = build.once('helper functions', () => {
    const found = new Map<string, string>();
    for (const path of kotlinFiles(build))
      for (const [, declared = ''] of build.disk.skimOnce(path).matchAll(FUNCTION)) found.set(declared, path);
    return found;
  });
  const declares = ({ tokens }: Statement): boolean =>
    tokens.some((token) => is(token, 'fun')) && is(tokens[parametersAt(tokens) - 1], name);
  return build.script(paths.get(name)).find(declares);
}

const parametersAt = (tokens: Token[]): number => tokens.findIndex((token) => is(token, '('));

/** The statements of a function such as `fun Project.configureAndroid()`, and of its overloads. */
export function helperFunction(build: Build, name: string): Statement[] {
  const declaration = declarationOf(build, name);
  if (!declaration) return [];
  const end = declaration.tokens.at(-1)?.end ?? 0;
  const start = declaration.tokens[0]?.start ?? 0;
  const isInside = ({ tokens: [first] }: Statement): boolean => !!first && first.start >= start && first.end <= end;
  return build.script(declaration.path).filter((each) => isInside(each) || each.names.slice(0, 2).includes(name));
}

export interface Formula {
  declaration: Statement;
  parameters: string[];
  result: Token[];
}

/** A function that is one expression: `fun VersionCatalog.version(alias: String) = findVersion(alias).get()`. */
export function helperFormula(build: Build, name: string): Formula | undefined {
  const declaration = declarationOf(build, name);
  if (!declaration) return undefined;
  const { tokens, block } = declaration;
  const parameters = splitAt(tokens[parametersAt(tokens)]?.children ?? [], ',').map(([first]) => first?.text ?? '');
  const equals = tokens.findIndex((token) => is(token, '='));
  if (equals >= 0) return { declaration, parameters, result: tokens.slice(equals + 1) };
  const [first, ...result] = (block?.children ?? []).filter(({ kind }) => kind !== 'newline');
  return is(first, 'return') ? { declaration, parameters, result } : undefined;
}

function catalogPathIn(expression: string): string[] | undefined {
  const [, typed, members = ''] = /LibrariesFor(\w+)>\(\)((?:\.\w+)*)/.exec(expression) ?? [];
  if (typed) return [typed.charAt(0).toLowerCase() + typed.slice(1), ...members.split('.').slice(1)];
  const named = /VersionCatalogsExtension[^"]*"(\w+)"\)/.exec(expression)?.[1];
  return named === undefined ? undefined : [named];
}

/** `val Project.versions get() = the<LibrariesForLibs>().versions` makes `versions` stand for libs, versions. */
export function catalogAlias(build: Build, name: string): string[] | undefined {
  const aliases = build.once('catalog aliases', () => {
    const texts = kotlinFiles(build).map((path) => build.disk.skimOnce(path));
    const properties = texts.filter((text) => CATALOG_TYPE.test(text)).flatMap((text) => [...text.matchAll(PROPERTY)]);
    const paths = properties.map(([, alias = '', expression = '']) => [alias, catalogPathIn(expression)] as const);
    return new Map(paths.filter(([, path]) => path));
  });
  return aliases.get(name);
}
