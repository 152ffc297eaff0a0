import { basename } from 'node:path';
import type { Disk } from '../base/files/disk';
import { below } from '../base/files/paths';
import { escapeRegExp, lineAt } from '../base/files/text';
import type { Evidence } from '../base/evidence';
import { sharesAnApp } from './apps';
import type { GradleModule } from './gradle-module';
import type { Project } from './project';
import { codeRootsOf } from './source-sets';
import { dialectOf, flatten, is, tokenize, type Token } from '../source/tokens';
import {
  isInPackage,
  packageOf,
  parseHeader,
  readHeader,
  seesClass,
  simpleNameOf,
  type SourceHeader,
} from '../source/header';

export interface Referents {
  namespace: string;
  /** Full class names. */
  classes: string[];
  layouts: string[];
  /** Members and other resources: `Screens.Login`, `loginModule`, `@string/login_title`. */
  symbols: string[];
}

export interface Reference extends Required<Evidence> {
  name: string;
}

/** The class that view binding generates for a layout. */
export function bindingClassOf(layout: string): string {
  return `${layout.replace(/(?:^|_+)(.)/g, (_, first: string) => first.toUpperCase())}Binding`;
}

function qualifierBefore(tokens: Token[], at: number): string {
  const parts: string[] = [];
  for (let each = at; is(tokens[each - 1], '.') && tokens[each - 2]?.kind === 'word'; each -= 2)
    parts.unshift(tokens[each - 2]?.text ?? '');
  return parts.join('.');
}

const lastWordOf = (symbol: string): string => /\w*$/.exec(symbol)?.[0] ?? '';

/** A member counts after its class, after a variable when it is called, or where the file imports it. */
function namesSymbol(symbol: string, tokens: Token[], at: number, header: SourceHeader): boolean {
  const name = lastWordOf(symbol);
  if (tokens[at]?.text !== name) return false;
  const qualifier = qualifierBefore(tokens, at);
  const type = /^@(\w+)\//.exec(symbol)?.[1];
  if (type !== undefined) return new RegExp(`R2?\\.${type}$`).test(qualifier);
  const owner = packageOf(symbol);
  if (!is(tokens[at - 1], '.', '?.'))
    return owner === '' || header.imports.some(({ value }) => value.endsWith(`.${symbol}`));
  const isCalledOnValue =
    is(tokens[at + 1], '(') && /^[a-z]\w*[A-Z]/.test(name) && !/^[A-Z]/.test(simpleNameOf(qualifier));
  return simpleNameOf(qualifier) === owner || isCalledOnValue;
}

/** What one Gradle module could be referring to. */
interface Visible extends Referents {
  /** Packages with no class left in them, which a wildcard import then fails on. */
  packages: string[];
  /** Whether `R` and `@layout/` reach the layouts without naming the namespace. */
  seesLayouts: boolean;
  isOwn: boolean;
}

function referenceInCode(text: string, path: string, scope: Visible): Reference | undefined {
  const { namespace, layouts } = scope;
  const header = parseHeader(text, path);
  const classes = [...scope.classes, ...layouts.map((layout) => `${namespace}.databinding.${bindingClassOf(layout)}`)];
  const seesLayouts = scope.seesLayouts || header.imports.some(({ value }) => isInPackage(value, `${namespace}.R`));
  const tokens = flatten(tokenize(text, dialectOf(path)));
  const found = tokens.find((token, at) => {
    if (token.kind === 'string') return classes.includes(token.text.replace(/\$.*/, ''));
    if (token.kind !== 'word') return false;
    if (scope.symbols.some((symbol) => namesSymbol(symbol, tokens, at, header))) return true;
    if (layouts.includes(token.text)) {
      const qualifier = qualifierBefore(tokens, at);
      if (qualifier === `${namespace}.R.layout`) return true;
      if (!qualifier) return seesClass(header, `${namespace}.R.layout.${token.text}`);
      return seesLayouts && /^(\w*R2?\.)?layout$|^kotlinx\.android\.synthetic\.\w+$/.test(qualifier);
    }
    return classes.some((name) => {
      if (simpleNameOf(name) !== token.text) return false;
      const qualifier = qualifierBefore(tokens, at);
      return qualifier ? qualifier === packageOf(name) : seesClass(header, name);
    });
  });
  if (found) return { path, line: found.line, name: found.text };
  const wildcard = header.imports.find(({ value }) => scope.packages.some((name) => value === `${name}.*`));
  return wildcard && { path, line: wildcard.evidence?.line ?? 1, name: packageOf(wildcard.value) };
}

function referenceInXml(source: string, path: string, scope: Visible): Reference | undefined {
  const text = source.replace(/<!--[^]*?-->/g, (comment) => comment.replace(/[^\r\n]/g, ' '));
  const relative = scope.classes
    .filter((name) => scope.isOwn && isInPackage(name, scope.namespace))
    .map((name) => name.slice(scope.namespace.length));
  const layouts = scope.seesLayouts ? scope.layouts.map((layout) => `@layout/${layout}`) : [];
  const resources = scope.symbols.filter((symbol) => symbol.startsWith('@'));
  // A translation of a string that goes would fail a release build.
  const translations = resources
    .filter((symbol) => symbol.startsWith('@string/'))
    .map((symbol) => `<string name="${lastWordOf(symbol)}`);
  const names = [...scope.classes, ...relative, ...layouts, ...resources, ...translations];
  const match =
    names.length > 0 ? new RegExp(`(?<![\\w.])(${names.map(escapeRegExp).join('|')})(?!\\w)`).exec(text) : null;
  return match
    ? { path, line: lineAt(text, match.index), name: match[0].replace('<string name="', '@string/') }
    : undefined;
}

export function filesBelow(disk: Disk, top: string): string[] {
  const found: string[] = [];
  disk.walk(top, (dir, { files, dirs }) => {
    for (const name of files) if (/\.(java|kt|xml)$/.test(name)) found.push(below(dir, name));
    return dirs.filter((name) => !name.startsWith('.'));
  });
  return found;
}

function filesOf(disk: Disk, module: GradleModule): string[] {
  const roots = module.sourceSets.flatMap((set) => [...codeRootsOf(set), ...set.resRoots]);
  return [...module.sourceSets.map(({ manifest }) => manifest), ...roots.flatMap((root) => filesBelow(disk, root))];
}

/** Another Gradle module that has a class or layout of the same name means its own. */
function withoutNamesakes(disk: Disk, files: string[], wanted: Referents): Referents {
  const named = (name: string): string[] => files.filter((path) => basename(path).startsWith(`${name}.`));
  return {
    ...wanted,
    classes: wanted.classes.filter(
      (name) => !named(simpleNameOf(name)).some((path) => readHeader(disk, path).package === packageOf(name)),
    ),
    layouts: wanted.layouts.filter((name) => !named(name).some((path) => path.endsWith('.xml'))),
  };
}

/**
 * The first mention in each source, resource or manifest file of the project. Comments and namesakes in other packages
 * do not count. `textOf` gives each file as it will be.
 */
export function findReferences(
  project: Project,
  home: GradleModule,
  wanted: Referents,
  textOf: (path: string) => string,
): Reference[] {
  const { disk } = project;
  const { classes, layouts } = wanted;
  const packages = [...new Set(classes.map(packageOf))];
  const needles = [
    ...classes.map(simpleNameOf),
    ...layouts,
    ...layouts.map(bindingClassOf),
    ...packages,
    ...wanted.symbols.map(lastWordOf),
  ];
  const mention = new RegExp(needles.map(escapeRegExp).join('|') || '$^');
  const seen = new Set<string>();
  const suspects = project.modules.map((module) => {
    const files = filesOf(disk, module).filter((path) => !seen.has(path) && seen.add(path));
    const texts = files.flatMap((path) => {
      const text = textOf(path);
      return mention.test(text) ? { path, text } : [];
    });
    return { module, files, texts };
  });
  const inUse = new Set(
    suspects.flatMap(({ texts }) => texts.map(({ path, text }) => parseHeader(text, path).package)),
  );
  return suspects.flatMap(({ module, files, texts }) => {
    if (texts.length === 0) return [];
    const isOwn = module === home;
    const scope: Visible = {
      ...(isOwn ? wanted : withoutNamesakes(disk, files, wanted)),
      symbols: sharesAnApp(project, home, module) ? wanted.symbols : [],
      packages: packages.filter((name) => !inUse.has(name)),
      seesLayouts: isOwn || [...project.visibleFrom(module)].includes(home),
      isOwn,
    };
    return texts.flatMap(
      ({ path, text }) => (path.endsWith('.xml') ? referenceInXml : referenceInCode)(text, path, scope) ?? [],
    );
  });
}
