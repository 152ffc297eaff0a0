import { dirname } from 'node:path';
import { packageOf } from '../../source/header';
import { escapeRegExp } from '../../base/files/text';
import { fullNameOf, type Import, type SourceFile } from '../../source/declarations';
import { isDeclaredName, qualifierOf } from '../../source/expressions';
import type { EmitContext } from './context';
import { insertImport, type ImportLine } from './import-order';
import { EMPTY_LIST } from '../slice/return-values';
import { placeholder } from '../placeholders';
import { looksLike } from '../vocabulary';
import { isName, namesIn, type Node } from '../../source/syntax';

const SYNTHETIC = /^(kotlinx\.android\.synthetic\.\w+\.)(\w+)(\..*)$/;
const DELEGATE_OPERATORS = ['getValue', 'setValue', 'provideDelegate'];
const BUILT_IN =
  /^([A-Z]|Override|SuppressWarnings|Suppress|Deprecated|JvmStatic|String(Builder)?|Integer|Throwable|Object|Class|Int|Boolean|Unit|Any)$/;

/** Works out the imports of one file from the names that are left in it. */
class Imports {
  private readonly names: Node[];
  private readonly words: Set<string>;

  constructor(
    private readonly context: EmitContext,
    private readonly file: SourceFile,
  ) {
    const live = context.selection.liveNodes(file.root);
    const mayBeImported = (name: Node): boolean => {
      const qualifier = qualifierOf(name);
      if (!qualifier) return true;
      // A Kotlin extension is imported, yet follows a dot.
      const isResource = /\bR(\.\w+)?$/.test(qualifier.text);
      return file.language === 'kotlin' && /^[a-z]/.test(name.text) && !isResource;
    };
    this.names = live.filter(
      (node) => isName(node) && mayBeImported(node) && !context.renamer.dataTypes.has(node.text),
    );
    const operators = live.some(({ type }) => type === 'property_delegate') ? DELEGATE_OPERATORS : [];
    this.words = new Set([...this.names.map(({ text }) => text), ...operators]);
  }

  text(): string {
    const isJava = this.file.language === 'java';
    const lines = this.keptLines();
    const additions = this.additions();
    for (const name of additions.filter((each) => !this.staysBeside(each)))
      insertImport(lines, { name, text: this.lineFor(name).trim(), startsGroup: false }, isJava);
    const always = lines.map((line, at) => `${line.startsGroup || at === 0 ? '\n' : ''}${line.text}\n`).join('');
    const neighbours = additions.filter((name) => this.staysBeside(name));
    return always + this.whenMoved(neighbours, lines.length === 0 || isJava);
  }

  /** The sample's imports that are still used, in its groups. */
  private keptLines(): ImportLine[] {
    const { imports, text } = this.file;
    const lines: ImportLine[] = [];
    let startsGroup = false;
    for (const [at, each] of imports.entries()) {
      const previousEnd = imports[at - 1]?.node.end ?? each.node.start;
      startsGroup ||= /\n\s*\n/.test(text.slice(previousEnd, each.node.start));
      const name = this.newName(each);
      if (name === undefined) continue;
      const renamed = each.node.text.replaceAll('`', '').replace(each.name, () => name);
      if (lines.some((line) => line.text === renamed)) continue;
      lines.push({ name: each.name, text: renamed, startsGroup });
      startsGroup = false;
    }
    return lines;
  }

  /** Undefined for an import that goes. */
  private newName({ name, alias }: Import): string | undefined {
    const { renamer, layouts, resolver } = this.context;
    const [, prefix, layout = '', rest] = SYNTHETIC.exec(name) ?? [];
    if (prefix) {
      const isView = (id: string): boolean =>
        this.names.some(
          (each) => each.text === id && !isDeclaredName(each) && resolver.declarationsOf(each).length === 0,
        );
      const isUsed = [...layouts.idsOf(layout)].some((id) => isView(id) && (alias === '*' || alias === id));
      const member = rest?.replace(/\w+$/, (id) => renamer.ids.get(id) ?? id);
      return isUsed
        ? `${prefix}${renamer.layouts.get(renamer.inlined.get(layout) ?? layout) ?? layout}${member}`
        : undefined;
    }
    if (this.isOfDroppedType(name)) return undefined;
    const isUsed = alias === '*' ? this.names.some((each) => this.mayComeFrom(each, name)) : this.words.has(alias);
    return isUsed ? renamer.fullName(name) : undefined;
  }

  /** `LoginPresenter.Request.*`, where the new presenter has no `Request`. */
  private isOfDroppedType(name: string): boolean {
    const { sample, selection } = this.context;
    return [...sample.roles.keys()]
      .flatMap(({ nested }) => nested)
      .some((type) => selection.drops(type.node) && name.startsWith(`${fullNameOf(type)}.`));
  }

  private mayComeFrom(name: Node, wildcard: string): boolean {
    const { index, resolver, sample } = this.context;
    if (this.file.imports.some(({ alias }) => alias === name.text) || BUILT_IN.test(name.text)) return false;
    const type = index.resolve(name.text, this.file, resolver.ownerOf(name));
    if (type) return packageOf(fullNameOf(type)) === packageOf(wildcard) && (!sample.roles.has(type) || !!type.outer);
    if (/^[A-Z]/.test(name.text)) return name.text !== 'R' || wildcard === `${this.context.target.namespace.value}.*`;
    const holdsFunctions =
      this.file.language === 'kotlin' ? !/^(java|android\.)/.test(wildcard) : /\.[A-Z]/.test(wildcard);
    return holdsFunctions && !this.isDeclaredElsewhere(name, wildcard);
  }

  /** Whether the sample or a base declares the name, or another screen uses it without this import. */
  private isDeclaredElsewhere(name: Node, wildcard: string): boolean {
    const { resolver, inheritance, habits } = this.context;
    const { text } = name;
    if (isDeclaredName(name) || looksLike('frameworkMember', text) || resolver.declarationsOf(name).length > 0)
      return true;
    const bases = inheritance.allBases;
    if (bases.some(({ members }) => members.some(({ names }) => names.includes(text)))) return true;
    const usesWithout = ({ imports, root }: SourceFile): boolean =>
      !imports.some((each) => each.name === wildcard || each.alias === text) && namesIn(root).includes(text);
    const kotlinFiles = habits.peers.flatMap(({ files }) => files).filter(({ language }) => language === 'kotlin');
    return kotlinFiles.some((file) => file.package !== packageOf(wildcard) && usesWithout(file));
  }

  /** The full name of something that the sample saw without an import, as a neighbour or through a wildcard. */
  private unimported(name: Node): string | undefined {
    const { index, sample, selection, resolver, target } = this.context;
    const { file } = this;
    if (file.imports.some(({ alias }) => alias === name.text)) return undefined;
    const neighbour = `${file.package}.${name.text}`;
    if (/^(R|BuildConfig)$/.test(name.text)) return file.package === target.namespace.value ? neighbour : undefined;
    const type = index.resolve(name.text.replace(/^Dagger/, ''), file, resolver.ownerOf(name));
    if (type && !type.outer) {
      const isOwn = sample.roles.has(type);
      return isOwn === (type.file.package === file.package) ? undefined : `${type.file.package}.${name.text}`;
    }
    // The parser may not have made out a neighbour.
    if (!type && /^[A-Z]/.test(name.text) && this.isBeside(name.text)) return neighbour;
    if (type || file.language === 'java' || isDeclaredName(name)) return undefined;
    if (resolver.declarationsOf(name).length > 0)
      return selection.importedTopLevel.has(name.text) ? neighbour : undefined;
    const topLevel = new RegExp(`^(?!private)(\\w+ )*(fun|va[lr]) (.*[. ])?${escapeRegExp(name.text)}\\b *[(:=]`, 'm');
    return index.kotlinFilesWith(file.package, topLevel).length > 0 ? neighbour : undefined;
  }

  private isBeside(className: string): boolean {
    const { files } = this.context.target.project.disk.list(dirname(this.file.path));
    return files.includes(`${className}.kt`) || files.includes(`${className}.java`);
  }

  private additions(): string[] {
    const { results } = this.context.selection;
    const hasEmptyList = this.file.types.some(({ members }) =>
      members.some(({ node }) => results.get(node) === EMPTY_LIST),
    );
    const forStubs = hasEmptyList && !this.words.has('Collections') ? ['java.util.Collections'] : [];
    return [...new Set([...forStubs, ...this.names.flatMap((name) => this.unimported(name) ?? [])])].sort();
  }

  /** Whether the new file is in the package of this class, unless the user chooses another. */
  private staysBeside(name: string): boolean {
    return packageOf(name) === this.file.package && !this.context.packages.isPerScreen(this.file.package);
  }

  private lineFor(name: string): string {
    return `import ${this.context.renamer.fullName(name)}${this.file.language === 'java' ? ';' : ''}\n`;
  }

  private whenMoved(names: string[], startsGroup: boolean): string {
    const { file, context } = this;
    if (names.length === 0 || !context.packages.of(file).includes(placeholder('package'))) return '';
    const lines = names.map((name) => this.lineFor(name)).join('');
    const open = placeholder(`#unless (eq filePackage "${file.package}")`);
    return `${open}\n${startsGroup ? '\n' : ''}${lines}${placeholder('/unless')}\n`;
  }
}

/** The lines that follow the package line, the blank one that sets them apart included. */
export function importsOf(context: EmitContext, file: SourceFile): string {
  return new Imports(context, file).text();
}
