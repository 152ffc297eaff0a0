import { basename, dirname } from 'node:path';
import { filesBelow } from '../../android/references';
import { codeRootsOf, isTestSet } from '../../android/source-sets';
import type { Target } from '../../android/target';
import { cached } from '../../base/cached';
import { allEntries, outline, type Entry } from '../../source/entries';
import { parseHeader, type SourceHeader } from '../../source/header';
import { languageOf } from '../../source/source-index';
import { is } from '../../source/tokens';
import { isApplication, sharesAnApp } from '../../android/apps';
import { moduleAround } from '../../android/select-module';

export interface CodeFile {
  path: string;
  text: string;
  header: SourceHeader;
  /** All but the package and the imports, outer ones first. */
  entries: Entry[];
}

/** The project's code and resources, but for tests and the sample's own files. Each is read once, when it is needed. */
export class SharedFiles {
  /** The paths of the files by the name of their class. */
  readonly byClassName: Map<string, string>;
  private readonly codePaths: string[];
  private readonly resourcePaths: string[];
  private readonly opened = new Map<string, CodeFile>();

  constructor(
    private readonly target: Target,
    ownPaths: string[],
  ) {
    const { disk, modules } = target.project;
    const sets = modules.flatMap(({ sourceSets }) => sourceSets).filter((set) => !isTestSet(set));
    const below = (roots: string[]): string[] => [...new Set(roots.flatMap((root) => filesBelow(disk, root)))].sort();
    this.codePaths = below(sets.flatMap(codeRootsOf)).filter((path) => languageOf(path) && !ownPaths.includes(path));
    this.byClassName = new Map(this.codePaths.map((path) => [basename(path).replace(/\.\w+$/, ''), path]));
    this.resourcePaths = below(sets.flatMap(({ resRoots }) => resRoots)).filter((path) => path.endsWith('.xml'));
  }

  text(path: string): string {
    return this.target.project.disk.skimOnce(path);
  }

  open(path: string): CodeFile {
    return cached(this.opened, path, () => {
      const text = this.text(path).replace(/\r\n?/g, '\n').replaceAll('\0', '');
      const entries = allEntries(outline(text, path)).filter(({ tokens }) => !is(tokens[0], 'import', 'package'));
      return { path, text, header: parseHeader(text, path), entries };
    });
  }

  pathsWith(pattern: RegExp): string[] {
    return this.codePaths.filter((path) => pattern.test(this.text(path)));
  }

  codeWith(pattern: RegExp): CodeFile[] {
    return this.pathsWith(pattern)
      .filter((path) => this.isInSameApp(path))
      .map((path) => this.open(path));
  }

  /** A watch app beside the phone's may have a class of the sample's full name. */
  private isInSameApp(path: string): boolean {
    const { project, module } = this.target;
    const home = moduleAround(project, path);
    return !home || home === module || !isApplication(home) || sharesAnApp(project, module, home);
  }

  /** The resource files in the folders that `folder` matches, which hold the text. */
  resourcesWith(folder: RegExp, text: string): string[] {
    const isInFolder = (path: string): boolean => folder.test(basename(dirname(path)));
    return this.resourcePaths.filter((path) => isInFolder(path) && this.text(path).includes(text));
  }
}
