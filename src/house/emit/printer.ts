import { fullNameOf, type SourceFile } from '../../source/declarations';
import { callOf, lastName } from '../../source/expressions';
import { TITLE, hasPlaceholder } from '../placeholders';
import type { Renamer } from './renamer';
import type { NameResolver } from '../slice/name-resolver';
import type { Selection } from '../slice/selection';
import { branchesOf, isBlock, isCase, isIf, isReturn, keepsReceiver, statementsOf } from '../slice/statements';
import { child, isName, isString, itemsOf, namedChildren, type Node } from '../../source/syntax';
import { borrowedHooks, borrowedLine } from './borrowed-code';

const BODIES = ['class_body', 'interface_body', 'lambda_literal'];
const LISTS =
  /^(argument_list|value_arguments|formal_parameters|function_value_parameters|class_parameters|type_list|delegation_specifiers)$/;
const COMMENTS = /[ \t]*(\/\/.*|\/\*[^]*?\*\/)/g;

/** Writes what stays of one file: in the sample's own formatting, under the new names, without comments. */
export class Printer {
  constructor(
    private readonly file: SourceFile,
    private readonly selection: Selection,
    private readonly resolver: NameResolver,
    private readonly renamer: Renamer,
  ) {}

  print(node: Node): string {
    if (this.selection.titles.has(node)) return `"${TITLE}"`;
    const replacement = this.selection.replacements.get(node);
    if (replacement !== undefined) return replacement;
    const lifted = this.selection.lifts.inPlaceOf(node);
    if (lifted) return this.print(lifted);
    if (isName(node)) return this.renamer.identifier(node);
    if (isString(node)) return this.literal(node);
    if (node.type === 'fun' && node.parent && this.selection.newOverrides.has(node.parent)) return 'override fun';
    if (node.children.length === 0) return node.text;
    const constructed = this.selection.constructions.get(node);
    if (constructed) return `${this.file.language === 'java' ? 'new ' : ''}${this.renamer.typeName(constructed)}()`;
    if (isBlock(node) || BODIES.includes(node.type)) return this.block(node);
    if (LISTS.test(node.type)) return this.list(node);
    if (node.type === 'element_value_array_initializer') return this.array(node);
    if (child(node, 'variable_declarator') && child(node, ',')) return this.declarators(node);
    if (node.type === 'function_body') return this.functionBody(node);
    if (isIf(node) && this.selection.statements.has(node)) return this.conditional(node);
    const name = lastName(node);
    const type = name && this.resolver.typeNamed(name);
    if (type && node.text === fullNameOf(type)) return this.renamer.fullName(node.text);
    const call = callOf(node);
    if (call?.receiver && this.selection.drops(call.name)) return this.print(call.receiver);
    if (call?.receiver && call.lambda && keepsReceiver(call) && this.kept(statementsOf(call.lambda)).length === 0)
      return this.print(call.receiver);
    const lambda = child(node, 'annotated_lambda');
    if (lambda && this.selection.drops(lambda)) return this.withoutLambda(node);
    return this.join(node.children.filter((each) => !this.isEmptied(each)));
  }

  /** `inject { … }` gives `inject()`. */
  private withoutLambda(call: Node): string {
    const text = this.join(this.kept(call.children));
    return text.endsWith(')') ? text : `${text}()`;
  }

  private kept(nodes: Node[]): Node[] {
    return nodes.filter((node) => !this.selection.drops(node));
  }

  /** Whether a part of a declaration has nothing left to say, and the language lets it go. */
  private isEmptied(node: Node): boolean {
    const isAllDropped = (list: Node | undefined): boolean => this.kept(namedChildren(list)).length === 0;
    if (node.type === ':') {
      const supertypes = child(node.parent, 'delegation_specifiers');
      return supertypes !== undefined && isAllDropped(supertypes);
    }
    if (node.type === 'super_interfaces' || node.type === 'extends_interfaces')
      return isAllDropped(child(node, 'type_list'));
    if (node.type === 'delegation_specifiers') return isAllDropped(node);
    if (isCase(node) || (node.parent && isCase(node.parent))) return this.selection.drops(node);
    if (node.type === 'modifiers') return this.kept(node.children).length === 0;
    if (node.type === 'primary_constructor' || node.parent?.type === 'modifiers') return this.selection.drops(node);
    const isKotlinBody = node.type === 'class_body' && this.file.language === 'kotlin';
    return isKotlinBody && node.parent?.type !== 'object_literal' && isAllDropped(node);
  }

  /** The white space before a node. */
  private gapBefore(node: Node): string {
    const siblings = node.parent?.children ?? [];
    const gap = this.file.text.slice(siblings[siblings.indexOf(node) - 1]?.end ?? node.start, node.start);
    return gap.replace(COMMENTS, '').replace(/\s*\n/, '\n');
  }

  private join(nodes: Node[], print = (node: Node): string => this.print(node)): string {
    return nodes.map((node, at) => (at > 0 ? this.gapBefore(node) : '') + print(node)).join('');
  }

  private indentOf({ start }: Node): string {
    const { text } = this.file;
    return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', start - 1) + 1, start))?.[0] ?? '';
  }

  /** A text that holds the sample's name needs only the new name, unless people are to read it. */
  private literal(node: Node): string {
    const renamed = this.string(node);
    const result = this.selection.results.get(node);
    return result === undefined || (hasPlaceholder(renamed) && !result.includes(TITLE)) ? renamed : result;
  }

  private string(node: Node): string {
    if (this.file.isLegacy && /[^ -~\s]/.test(node.text)) return '""';
    let [result, at] = ['', node.start];
    for (const each of node.children) {
      result += this.renamer.string(this.file.text.slice(at, each.start)) + this.print(each);
      at = each.end;
    }
    return result + this.renamer.string(this.file.text.slice(at, node.end));
  }

  private list(node: Node): string {
    const items = itemsOf(node);
    const kept = items.filter((item) => this.kept(item).length > 0);
    if (kept.length === items.length) return this.join(node.children);
    const gapOf = ([first = node]: Node[] = []): string => this.gapBefore(first);
    const close = child(node, ')');
    const text = kept.map((item, at) => (at > 0 ? `,${gapOf(item) || ' '}` : '') + this.join(item)).join('');
    const isTall = close !== undefined && this.gapBefore(close).includes('\n') && kept.length > 0;
    if (isTall) return `(${gapOf(items[0])}${text}${this.gapBefore(close)})`;
    return close ? `(${text})` : text;
  }

  /** Java's `View back, save;` */
  private declarators(node: Node): string {
    const all = node.children.filter(({ type }) => type === 'variable_declarator');
    const kept = this.kept(all);
    if (kept.length === all.length) return this.join(node.children);
    const head = node.children.filter(({ end }) => end <= (all[0]?.start ?? 0));
    return `${this.join(head)} ${kept.map((each) => this.print(each)).join(', ')};`;
  }

  /** The `{a, b}` of a Java annotation. */
  private array(node: Node): string {
    const items = namedChildren(node);
    const kept = this.kept(items);
    if (kept.length === items.length) return this.join(node.children);
    return `{${kept.map((item) => this.print(item)).join(', ')}}`;
  }

  private conditional(node: Node): string {
    const [, otherwise] = branchesOf(node);
    const isEmpty = (branch: Node): boolean =>
      this.kept(isBlock(branch) ? statementsOf(branch) : [branch]).length === 0;
    const cut = otherwise && isEmpty(otherwise) ? (child(node, 'else')?.start ?? node.end) : node.end;
    return this.join(
      node.children.filter(({ start }) => start < cut),
      (each) => (this.selection.drops(each) ? '{}' : this.print(each)),
    );
  }

  private functionBody(node: Node): string {
    const expression = child(node, '=') && node.children.at(-1);
    if (!expression || !this.selection.drops(expression)) return this.join(node.children);
    const result = node.parent && this.selection.results.get(node.parent);
    return result === undefined ? `{\n${this.indentOf(node.parent ?? node)}}` : `= ${result}`;
  }

  /** Hooks go last. A call goes before the `return` or the call to `super` that ends its hook. */
  private withBorrowed(block: Node, kept: Node[], lines: string[]): string[] {
    const borrowed = this.selection.borrowed.get(block) ?? [];
    const printName = (name: Node): string => this.print(name);
    if (!isBlock(block)) return [...lines, ...borrowedHooks(borrowed, printName)];
    const last = kept.at(-1);
    const endsHook = last && (isReturn(last) || (kept.length > 1 && last.text.startsWith('super.')));
    return lines.toSpliced(endsHook ? -1 : lines.length, 0, ...borrowed.map((each) => borrowedLine(each, printName)));
  }

  private block(node: Node): string {
    const { text, language } = this.file;
    const all = statementsOf(node);
    const kept = this.kept(all);
    const method = node.parent?.type === 'function_body' ? node.parent.parent : node.parent;
    const result = method && this.selection.results.get(method);
    const isInline = !node.text.includes('\n');
    if (isInline && kept.length === all.length) return this.join(node.children);

    const close = node.children.at(-1) ?? node;
    const [first = close] = all;
    const outer = this.indentOf(close);
    const hasBlankLine = (from: number, to: number): boolean => /\n[ \t]*\n/.test(text.slice(from, to));
    const lineStart = (each: Node): string => (isInline ? ' ' : `\n${this.indentOf(each)}`);
    const isClassBody = !isBlock(node) && node.type !== 'lambda_literal';
    const opensWithBlankLine = isClassBody && hasBlankLine(node.start, first.start);
    // What stood between the two may be gone, so a blank line beside either one counts.
    const areApart = (upper: Node, lower: Node): boolean => {
      const belowUpper = all[all.indexOf(upper) + 1] ?? lower;
      const aboveLower = all[all.indexOf(lower) - 1] ?? upper;
      return hasBlankLine(upper.end, belowUpper.start) || hasBlankLine(aboveLower.end, lower.start);
    };
    const ownLines = kept.map((each, at) => {
      const previous = kept[at - 1];
      const isApart = previous ? areApart(previous, each) : opensWithBlankLine;
      const separator = isInline && previous && language === 'kotlin' ? ';' : '';
      return `${separator}${isApart ? '\n' : ''}${lineStart(each)}${this.print(each)}`;
    });
    const lines = this.withBorrowed(node, kept, ownLines);
    if (result !== undefined) lines.push(`${lineStart(first)}return ${result}${language === 'java' ? ';' : ''}`);
    const arrow = child(node, '->');
    const head = this.join(node.children.filter(({ end }) => end <= (arrow?.end ?? node.start + 1)));
    return `${head}${lines.join('')}${isInline ? ' ' : `\n${outer}`}}`;
  }
}
