import { join } from 'node:path';
import type { Fact } from '../../base/evidence';
import type { GradleModule } from '../gradle-module';
import type { Project } from '../project';
import { clearDefault } from '../select-module';
import { childrenNamed, parseXml, unlessInvalid } from '../xml';

const APPCOMPAT_THEME = /^(Base\.)?Theme\.(AppCompat|MaterialComponents|Material3\w*|Design)(\.|$)/;
const MAX_PARENTS = 20;

/** The parents that a style has in the module: one for each qualifier that defines it. */
function parentsIn({ disk }: Project, module: GradleModule, style: string): string[] {
  const files = module.main.resRoots
    .flatMap((root) =>
      disk
        .list(root)
        .dirs.filter((name) => /^values(-|$)/.test(name))
        .map((name) => join(root, name)),
    )
    .flatMap((dir) =>
      disk
        .list(dir)
        .files.filter((name) => (dir.endsWith('values') ? !/string|color|dimen/.test(name) : /style|theme/.test(name)))
        .map((name) => join(dir, name)),
    );
  return files.flatMap((path) => {
    const text = disk.skimOnce(path);
    if (!text.includes(style)) return [];
    const resources = disk.derived(`xml ${path}`, () => unlessInvalid(() => parseXml(text, path)));
    return childrenNamed(resources, 'style')
      .filter(({ attributes }) => attributes.name === style)
      .map(({ attributes }) => attributes.parent ?? style.slice(0, Math.max(0, style.lastIndexOf('.'))));
  });
}

function descendsFromAppCompat(project: Project, module: GradleModule, reference: string, seen: Set<string>): boolean {
  const style = reference.replace(/^@?(style\/)?/, '');
  if (APPCOMPAT_THEME.test(style)) return true;
  if (style === '' || style.includes(':') || seen.has(style) || seen.size > MAX_PARENTS) return false;
  let parents = parentsIn(project, module, style);
  if (parents.length === 0) parents = project.nearest(module).flatMap((other) => parentsIn(project, other, style));
  return (
    parents.length > 0 &&
    [...new Set(parents)].every((parent) => descendsFromAppCompat(project, module, parent, new Set([...seen, style])))
  );
}

/**
 * Whether an activity without a theme of its own gets an AppCompat one, without which AppCompatActivity crashes.
 * A library's activity runs under the application's theme.
 */
export function hasAppCompatTheme(project: Project, module: GradleModule): Fact<boolean> {
  const owner = module.kind?.value === 'application' ? module : (clearDefault(project) ?? module);
  const themed = [owner, module].find((each) => each.manifest?.theme);
  const theme = themed?.manifest?.theme;
  return {
    value: !!themed && !!theme && descendsFromAppCompat(project, themed, theme.value, new Set()),
    evidence: theme?.evidence,
  };
}
