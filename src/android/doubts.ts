// Warnings about a place where a screen may not fit, or may not last.
import { basename, dirname, join } from 'node:path';
import { warning, type Problem } from '../base/problems';
import type { GradleModule } from './gradle-module';
import type { Project } from './project';
import type { SourceSet } from './source-sets';

export function unreadFolders({ unread }: SourceSet): Problem[] {
  return unread.map(({ value, evidence }) =>
    warning(
      'setting-unread',
      `Only Gradle can work out this ${value}, so the folders were judged by what is on the disk.`,
      'Check that the build covers the new files. To end this warning, list the folders as plain text.',
      evidence,
    ),
  );
}

export function unreadPrefix({ configuration }: GradleModule): Problem[] {
  const prefix = configuration.setting('resourcePrefix');
  if (!prefix || prefix.value !== undefined) return [];
  const message = 'Only Gradle can work out this resourcePrefix, so the layouts do not have it, and Lint will say so.';
  const solution =
    'Put it in "activityLayout" and "fragmentLayout" in .scaffold/config.json, as in "pay_fragment_<name>".';
  return [warning('setting-unread', message, solution, prefix.evidence)];
}

/** The tool that makes the project's folder, and when it makes it anew. */
function regenerator({ disk, root }: Project): string | undefined {
  const parent = dirname(root);
  const textAbove = (dir: string, name: string): string => disk.skim(join(dir, name));
  if (basename(root) !== 'android') return undefined;
  if (basename(parent) === 'platforms') {
    if (/<widget\b/.test(textAbove(dirname(parent), 'config.xml'))) return 'Cordova, whenever the platform is added';
    if (textAbove(dirname(parent), 'package.json').includes('"@nativescript/')) return 'NativeScript, after each clean';
  }
  const isIgnored = /^\/?android(\/\*{0,2})?\s*$/m.test(textAbove(parent, '.gitignore'));
  return isIgnored && /"expo"\s*:/.test(textAbove(parent, 'package.json')) ? 'Expo, in each clean prebuild' : undefined;
}

export function regeneratedFolder(project: Project): Problem[] {
  const tool = regenerator(project);
  if (tool === undefined) return [];
  const message = `${project.root} is made anew by ${tool}, and a screen in it is then lost.`;
  const solution =
    'Put the screen in a plugin or native module of your own with --project, or commit this folder and stop regenerating it.';
  return [warning('folder-regenerated', message, solution)];
}
