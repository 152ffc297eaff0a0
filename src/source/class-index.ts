import { basename } from 'node:path';
import { cached } from '../base/cached';
import { packageOf, simpleNameOf } from './header';
import { languageOf, type SourceIndex } from './source-index';
import type { Disk } from '../base/files/disk';
import { decode } from '../base/files/text';
import { describeFile, type SourceFile, type TypeDeclaration } from './declarations';
import type { Parse } from './syntax';

/** Finds the declaration behind a name. `local` holds the code at hand, and `others` what that compiles against. */
export class ClassIndex {
  /** Nearest first. */
  readonly visible: SourceIndex[];
  private readonly files = new Map<string, SourceFile>();
  private readonly classes = new Map<string, TypeDeclaration | undefined>();
  /** By the name of the folder that they are in. */
  private readonly kotlinFilesByFolder = new Map<string, string[]>();

  constructor(
    private readonly disk: Disk,
    readonly parse: Parse,
    readonly local: SourceIndex[],
    others: SourceIndex[],
  ) {
    this.visible = [...local, ...others];
    for (const { dir, paths } of this.visible.flatMap((sources) => sources.kotlinFolders()))
      cached(this.kotlinFilesByFolder, basename(dir), () => []).push(...paths);
  }

  read(path: string): SourceFile {
    let file = this.files.get(path);
    if (!file) {
      const decoded = decode(this.disk.bytes(path) ?? Buffer.alloc(0), path);
      const text = `${decoded.text.replace(/\r\n?/g, '\n').replaceAll('\0', '')}\n`;
      const language = languageOf(path) ?? 'java';
      const isLegacy = decoded.encoding === 'latin1';
      file = describeFile({ path, text, language, isLegacy, ...this.parse(text, language) });
      this.files.set(path, file);
    }
    return file;
  }

  /** Whether a file is named after the class. It opens none. */
  hasFileFor(className: string): boolean {
    return this.visible.some((sources) => sources.named(className).length > 0);
  }

  /** The Kotlin files of a package that hold this text. Unlike Java's, their names need not say what is in them. */
  kotlinFilesWith(packageName: string, pattern: RegExp): SourceFile[] {
    return (this.kotlinFilesByFolder.get(simpleNameOf(packageName)) ?? [])
      .filter((path) => pattern.test(this.disk.skimOnce(path)))
      .map((path) => this.read(path))
      .filter((file) => file.package === packageName);
  }

  /** What a dotted type name means in a file, inside `scope` if given. Undefined when it has no source here. */
  resolve(name: string, file: SourceFile, scope?: TypeDeclaration): TypeDeclaration | undefined {
    const [first = '', ...rest] = name.split('.');
    // Not everyone starts a class's name with a capital.
    if (!/^[A-Z]/.test(first)) return file.types.find((type) => type.name === name) ?? this.find(name);
    return rest.reduce(nestedIn, this.resolveSimple(first, file, scope));
  }

  private resolveSimple(name: string, file: SourceFile, scope?: TypeDeclaration): TypeDeclaration | undefined {
    for (let each = scope; each; each = each.outer) {
      const nested = nestedIn(each, name);
      if (nested) return nested;
    }
    const imported = file.imports.find(({ alias }) => alias === name);
    if (imported) return this.find(imported.name);
    const wildcards = file.imports.filter(({ alias }) => alias === '*').map((each) => packageOf(each.name));
    return (
      file.types.find((type) => type.name === name) ??
      [file.package, ...wildcards].map((parent) => this.find(`${parent}.${name}`)).find(Boolean)
    );
  }

  private find(fullName: string): TypeDeclaration | undefined {
    if (!this.classes.has(fullName)) this.classes.set(fullName, this.search(fullName));
    return this.classes.get(fullName);
  }

  private search(fullName: string): TypeDeclaration | undefined {
    const [parent, name] = [packageOf(fullName), simpleNameOf(fullName)];
    if (!/^[A-Z]\w*$/.test(name)) return undefined;
    // A package can be spelled like a class, as in `ui.LoginActivity`.
    const outer = this.find(parent);
    if (outer) return nestedIn(outer, name);
    const declaredIn = (files: SourceFile[]): TypeDeclaration | undefined =>
      files.flatMap((file) => (file.package === parent ? file.types : [])).find((type) => type.name === name);
    return (
      declaredIn(this.visible.flatMap((sources) => sources.named(name)).map((path) => this.read(path))) ??
      declaredIn(this.kotlinFilesWith(parent, new RegExp(`(class|interface|object)\\s+${name}\\b`)))
    );
  }
}

function nestedIn(outer: TypeDeclaration | undefined, name: string): TypeDeclaration | undefined {
  return outer?.nested.find((type) => type.name === name);
}
