// The resources that Java and Kotlin code names.
import { cached } from '../base/cached';
import { isDeclaredName, qualifierOf } from './expressions';
import { simpleNameOf } from './header';
import { isName, type Node } from './syntax';

const RESOURCE_CLASS = /(?<!^android\.)\bR2?\.(\w+)$/;
const RESOURCE_IMPORT = /^import\s+(?:static\s+)?(?!android\.R\.)(?:\w+\.)+(R\.\w+(?:\.\w+)?)\s*;?\s*$/;

const importsByFile = new WeakMap<Node, Map<string, string>>();

function readImports(root: Node): Map<string, string> {
  const paths = root.children.flatMap(({ text }) => RESOURCE_IMPORT.exec(text)?.[1] ?? []);
  return new Map(paths.map((path) => [simpleNameOf(path), path]));
}

/** `R.layout.login` by `login`, and `R.string` by `string`, where the file imports them. */
function importedResources(name: Node): Map<string, string> {
  let root = name;
  while (root.parent) root = root.parent;
  return cached(importsByFile, root, readImports);
}

/** The `menu` of `R.menu.x`, for the `x`, also where an import shortens that. The platform's own do not count. */
export function resourceKindOf(name: Node): string | undefined {
  if (!isName(name)) return undefined;
  const qualifier = qualifierOf(name);
  if (qualifier && !isName(qualifier)) return RESOURCE_CLASS.exec(qualifier.text)?.[1];
  const imported = importedResources(name).get((qualifier ?? name).text);
  if (imported === undefined) return undefined;
  const [, kind, resource] = imported.split('.');
  const importsOneResource = resource !== undefined;
  // `layout.login` needs an import of `R.layout`, and a bare `login` one of `R.layout.login`.
  if (qualifier) return importsOneResource ? undefined : kind;
  return importsOneResource && !isDeclaredName(name) ? kind : undefined;
}

export function resourcesIn(nodes: readonly Node[], kind: string): Node[] {
  const found: Node[] = [];
  // Whole classes come through here, before V8 has optimised a callback.
  for (let at = 0; at < nodes.length; at += 1) {
    const node = nodes[at] as Node;
    if (node.isNamed && node.children.length === 0 && resourceKindOf(node) === kind) found.push(node);
  }
  return found;
}
