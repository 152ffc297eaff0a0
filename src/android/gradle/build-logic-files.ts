import { join, resolve } from 'node:path';
import { SETTINGS_FILES, firstFile, type Build } from './build';
import type { Statement } from './script';

function includedBuilds(statements: Statement[], from: string): string[] {
  return statements
    .filter(({ name }) => name === 'includeBuild')
    .map(({ value }) => value[0]?.text ?? '')
    .filter((dir) => dir !== '' && !dir.includes('node_modules'))
    .map((dir) => resolve(from, dir));
}

function filesBelow({ disk }: Build, top: string): string[] {
  const found: string[] = [];
  disk.walk(top, (folder, { files, dirs }) => {
    for (const name of files) if (/\.(kts?|gradle|groovy|java|properties)$/.test(name)) found.push(join(folder, name));
    const isSources = /[\\/]src[\\/]/.test(folder.slice(top.length));
    return dirs.filter((name) => !/^(\.|(test|res|node_modules)$)/.test(name) && (isSources || name !== 'build'));
  });
  return found;
}

/** `team.settings.gradle.kts`, or a class that is a `Plugin<Settings>`. */
function isSettingsPlugin({ disk }: Build, path: string): boolean {
  if (/\.settings\.gradle(\.kts)?$/.test(path)) return true;
  return /\.(kt|java|groovy)$/.test(path) && disk.skimOnce(path).includes('Plugin<Settings>');
}

/** The scripts and sources of `buildSrc` and of included builds, where convention plugins and constants live. */
export function buildLogicFiles(build: Build): string[] {
  return build.once('build logic', () => {
    const { disk, root } = build;
    const builds = new Set([join(root, 'buildSrc'), ...includedBuilds(build.settings, root)]);
    const files = new Set<string>();
    for (const dir of builds) {
      const own = filesBelow(build, dir);
      for (const path of own) files.add(path);
      // A settings plugin speaks for the build that applies it, so its paths start at the root.
      const plugins = own.filter((path) => isSettingsPlugin(build, path)).flatMap((path) => build.script(path));
      const settings = build.script(firstFile(disk, dir, SETTINGS_FILES));
      for (const next of [...includedBuilds(plugins, root), ...includedBuilds(settings, dir)])
        if (next !== root) builds.add(next);
    }
    return [...files];
  });
}
