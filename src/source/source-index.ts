import type { Disk } from '../base/files/disk';
import { below } from '../base/files/paths';
import type { Language } from '../base/public-types';

export const EXTENSIONS: Record<Language, string> = { java: '.java', kotlin: '.kt' };

export function languageOf(path: string): Language | undefined {
  if (path.endsWith('.java')) return 'java';
  return path.endsWith('.kt') ? 'kotlin' : undefined;
}

export type NameTest = Pick<RegExp, 'test'>;

interface Folder {
  root: string;
  dir: string;
  files: string[];
}

const SAMPLE_SIZE = 24;

/** The Java and Kotlin files below some source roots, by name. Building it lists folders and opens no file. */
export class SourceIndex {
  private readonly folders: Folder[] = [];
  private sampled: string[] | undefined;
  private byName: Map<string, string[]> | undefined;

  constructor(disk: Disk, roots: string[]) {
    for (const root of roots) {
      disk.walk(root, (dir, { files, dirs }) => {
        this.folders.push({ root, dir, files: files.filter(languageOf) });
        return dirs.filter((name) => !name.startsWith('.'));
      });
    }
  }

  count(language: Language, root?: string): number {
    let count = 0;
    for (const folder of this.folders) {
      if (root === undefined || folder.root === root)
        for (const name of folder.files) if (name.endsWith(EXTENSIONS[language])) count += 1;
    }
    return count;
  }

  /** Paths of the files whose name matches, shallowest first. */
  matching(pattern: NameTest, limit = Infinity, root?: string): string[] {
    const found: string[] = [];
    for (const folder of this.folders) {
      if (root !== undefined && folder.root !== root) continue;
      for (const name of folder.files)
        if (pattern.test(name) && found.push(below(folder.dir, name)) >= limit) return found;
    }
    return found;
  }

  /** Each folder with the paths of its Kotlin files. */
  kotlinFolders(): { dir: string; paths: string[] }[] {
    return this.folders.map(({ dir, files }) => ({
      dir,
      paths: files.filter((name) => name.endsWith(EXTENSIONS.kotlin)).map((name) => below(dir, name)),
    }));
  }

  /** Paths of `<className>.java` and `<className>.kt` in any package. */
  named(className: string): string[] {
    if (!this.byName) {
      this.byName = new Map();
      for (const { dir, files } of this.folders) {
        for (const name of files) if (!this.byName.get(name)?.push(dir)) this.byName.set(name, [dir]);
      }
    }
    return Object.values(EXTENSIONS).flatMap(
      (extension) => this.byName?.get(className + extension)?.map((dir) => below(dir, className + extension)) ?? [],
    );
  }

  /** A bounded choice of files to read as evidence: base classes, screens, then anything. */
  get sample(): string[] {
    const share = SAMPLE_SIZE / 3;
    this.sampled ??= [
      ...new Set([
        ...this.matching(/Base\w*(Activity|Fragment)\./, share),
        ...this.matching(/Activity\./, share),
        ...this.matching(/Fragment\./, share),
        ...this.matching(/./, share),
      ]),
    ].slice(0, SAMPLE_SIZE);
    return this.sampled;
  }
}
