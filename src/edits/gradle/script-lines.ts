// Adding a statement to a block of a build script, in either DSL.
import { parseScript, type Statement } from '../../android/gradle/script';
import { indentAt, lineEndingOf, textEnd } from '../../base/files/text';
import type { Token } from '../../source/tokens';
import type { TextFile } from '../edit-kind';
import type { Insertion, Span } from '../insertion';

export const statementsOf = ({ text, path }: TextFile): Statement[] => parseScript(text, path);

export function spanOf({ tokens }: Statement): Span {
  return { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
}

/** The blocks of this name that always run, and are closed. */
export function blocksNamed(name: string, { text }: TextFile, statements: Statement[]): Statement[] {
  return statements.filter(
    (each) => each.name === name && each.guards.length === 0 && each.block && text[each.block.end - 1] === '}',
  );
}

export function statementsIn({ block }: Statement, statements: Statement[]): Statement[] {
  const children = new Set(block?.children);
  return statements.filter(({ tokens, guards }) => guards.length === 0 && children.has(tokens[0] as Token));
}

const hasLineBreak = (text: string): boolean => /[\r\n]/.test(text);

function indentUnit(text: string): string {
  return /^([ \t]+)[^\s*]/m.exec(text)?.[1] ?? '    ';
}

export function inNewBlock({ text }: TextFile, name: string, content: string): Insertion {
  const eol = lineEndingOf(text);
  const gap = /[\r\n]$/.test(text) ? eol : eol + eol;
  return { at: text.length, before: `${gap}${name} {${eol}${indentUnit(text)}`, content, after: `${eol}}${eol}` };
}

/** After the line on which `previous` ends, or else at the end of the block. */
export function inBlock({ text }: TextFile, owner: Statement, content: string, previous?: Statement): Insertion {
  const block = owner.block as Token;
  const eol = lineEndingOf(text);
  const outer = indentAt(text, spanOf(owner).start) ?? '';
  const first = block.children.find(({ kind }) => kind !== 'newline');
  const indent = (first && indentAt(text, first.start)) ?? outer + indentUnit(text);
  const lineEnd =
    previous && block.children.find(({ kind, start }) => kind === 'newline' && start >= spanOf(previous).end);
  const at = lineEnd?.start ?? textEnd(text, block.end - 1);
  if (!first)
    return { at, before: eol + indent, content, after: hasLineBreak(text.slice(at, block.end)) ? '' : eol + outer };
  const isOnOneLine = !hasLineBreak(text.slice(block.start, block.end));
  return { at, before: isOnOneLine ? '; ' : eol + indent, content, after: '' };
}
