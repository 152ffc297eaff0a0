import { packageOf } from '../source/header';
import { escapeRegExp } from '../base/files/text';
import { fullNameOf, type Import, type SourceFile } from '../source/declarations';
import { callNamedBy, qualifierOf } from '../source/expressions';
import type { Lesson } from './lesson';
import { placeholder } from './placeholders';
import { isName, type Node } from '../source/syntax';

const SYNTHETIC = /^(kotlinx\.android\.synthetic\.\w+\.)(\w+)(\..*)$/;
const DELEGATE_OPERATORS = ['getValue', 'setValue', 'provideDelegate'];
const BUILT_IN =
  /^([A-Z]|Override|SuppressWarnings|Suppress|Deprecated|JvmStatic|String(Builder)?|Integer|Throwable|Object|Class|Int|Boolean|Unit|Any)$/;

interface Line {
  /** The sample's spelling, which decides where the line goes. */
  name: string;
  text: string;
  startsGroup: boolean;
}

/** Works out the imports of one file from the names that are left in it. */
class Imports {
  private readonly names: Node[];
  private readonly words: Set<string>;

  constructor(
    private readonly lesson: Lesson,
    private readonly file: SourceFile,
  ) {
    const live = lesson.selection.liveNodes(file.root);
    // A Kotlin extension is imported, yet follows a dot.
    const mayBeImported = (name: Node): boolean =>
      !qualifierOf(name) ||
      (file.language === 'kotlin' && /^[a-z]/.test(name.text) && !/\bR\.\w+$/.test(qualifierOf(name)?.text ?? ''));
    this.names = live.filter((node) => isName(node) && mayBeImported(node));
    const operators = live.some(({ type }) => type === 'property_delegate') ? DELEGATE_OPERATORS : [];
    this.words = new Set([...this.names.map(({ text }) => text), ...operators]);
  }

  text(): string {
    const { file } = this;
    const lines: Line[] = [];
    let startsGroup = false;
    for (const [at, each] of file.imports.entries()) {
      startsGroup ||= /\n\s*\n/.test(
        file.text.slice(file.imports[at - 1]?.node.end ?? each.node.start, each.node.start),
      );
      const name = this.newName(each);
      if (name === undefined) continue;
      lines.push({
        name: each.name,
        text: each.node.text.replaceAll('`', '').replace(each.name, () => name),
        startsGroup,
      });
      startsGroup = false;
    }
    const additions = this.additions();
    for (const added of additions.filter((name) => !this.staysBeside(name))) {
      const line = { name: added, text: this.lineFor(added).trim(), startsGroup: false };
      const isBefore = ({ name }: Line): boolean => name.split('.')[0] === line.name.split('.')[0] && name < line.name;
      const kin = lines.findIndex(({ name }) => name.split('.')[0] === line.name.split('.')[0]);
      const at = lines.findLastIndex(isBefore) + 1 || (kin < 0 ? lines.length : kin);
      const next = at === kin ? lines[at] : undefined;
      line.startsGroup = next ? next.startsGroup : kin < 0 && file.language === 'java';
      if (next) next.startsGroup = false;
      lines.splice(at, 0, line);
    }
    const always = lines.map((line, at) => `${line.startsGroup || at === 0 ? '\n' : ''}${line.text}\n`).join('');
    const neighbours = additions.filter((name) => this.staysBeside(name));
    return always + this.whenMoved(neighbours, lines.length === 0 || file.language === 'java');
  }

  /** Undefined for an import that goes. */
  private newName({ name, alias }: Import): string | undefined {
    const { renamer, layouts } = this.lesson;
    const [, prefix, layout = '', rest] = SYNTHETIC.exec(name) ?? [];
    if (prefix) {
      const isUsed = [...layouts.idsOf(layout)].some((id) => this.words.has(id) && (alias === '*' || alias === id));
      return isUsed ? `${prefix}${renamer.layouts.get(layout) ?? layout}${rest}` : undefined;
    }
    const isUsed = alias === '*' ? this.names.some((each) => this.mayComeFrom(each, name)) : this.words.has(alias);
    return isUsed ? renamer.fullName(name) : undefined;
  }

  private mayComeFrom(name: Node, wildcard: string): boolean {
    const { index, scope, sample } = this.lesson;
    if (this.file.imports.some(({ alias }) => alias === name.text) || BUILT_IN.test(name.text)) return false;
    const type = index.resolve(name.text, this.file, scope.ownerOf(name));
    if (type) return packageOf(fullNameOf(type)) === packageOf(wildcard) && (!sample.roles.has(type) || !!type.outer);
    if (/^[A-Z]/.test(name.text)) return name.text !== 'R' || wildcard === `${this.lesson.target.namespace.value}.*`;
    const holdsFunctions =
      this.file.language === 'kotlin' ? !/^(java|android\.)/.test(wildcard) : /\.[A-Z]/.test(wildcard);
    return holdsFunctions && scope.declarationsOf(name).length === 0 && callNamedBy(name) !== undefined;
  }

  /** The full name of something that the sample saw without an import, as a neighbour or through a wildcard. */
  private unimported(name: Node): string | undefined {
    const { index, sample, selection, scope, target } = this.lesson;
    const { file } = this;
    if (file.imports.some(({ alias }) => alias === name.text)) return undefined;
    const neighbour = `${file.package}.${name.text}`;
    if (/^(R|BuildConfig)$/.test(name.text)) return file.package === target.namespace.value ? neighbour : undefined;
    const type = index.resolve(name.text.replace(/^Dagger/, ''), file, scope.ownerOf(name));
    if (type && !type.outer) {
      const isOwn = sample.roles.has(type);
      return isOwn === (type.file.package === file.package) ? undefined : `${type.file.package}.${name.text}`;
    }
    if (type || file.language === 'java') return undefined;
    if (scope.declarationsOf(name).length > 0) return selection.borrowed.has(name.text) ? neighbour : undefined;
    const topLevel = new RegExp(`^(?!private)(\\w+ )*(fun|va[lr]) (.*[. ])?${escapeRegExp(name.text)}\\b *[(:=]`, 'm');
    return index.kotlinFilesWith(file.package, topLevel).length > 0 ? neighbour : undefined;
  }

  private additions(): string[] {
    return [...new Set(this.names.flatMap((name) => this.unimported(name) ?? []))].sort();
  }

  /** Whether the new file is in the package of this class, unless the user chooses another. */
  private staysBeside(name: string): boolean {
    return packageOf(name) === this.file.package && !this.lesson.packages.isPerScreen(this.file.package);
  }

  private lineFor(name: string): string {
    return `import ${this.lesson.renamer.fullName(name)}${this.file.language === 'java' ? ';' : ''}\n`;
  }

  private whenMoved(names: string[], startsGroup: boolean): string {
    const { file, lesson } = this;
    if (names.length === 0 || !lesson.packages.of(file).includes(placeholder('package'))) return '';
    const lines = names.map((name) => this.lineFor(name)).join('');
    const open = placeholder(`#unless (eq filePackage "${file.package}")`);
    return `${open}\n${startsGroup ? '\n' : ''}${lines}${placeholder('/unless')}\n`;
  }
}

/** The lines that follow the package line, the blank one that sets them apart included. */
export function importsOf(lesson: Lesson, file: SourceFile): string {
  return new Imports(lesson, file).text();
}
