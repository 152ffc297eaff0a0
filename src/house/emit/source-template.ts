import { packageNodeOf, type SourceFile } from '../../source/declarations';
import { importsOf } from './imports';
import type { EmitContext } from './context';
import { looksLike } from '../vocabulary';
import { placeholder } from '../placeholders';
import { Printer } from './printer';
import { namedChildren } from '../../source/syntax';

const DESCRIPTION = ` * ${placeholder('description')}`;
const SIGNED = [
  '/**',
  placeholder('#if description'),
  DESCRIPTION,
  ' *',
  placeholder('/if'),
  ` * @author ${placeholder('author')}`,
  ` * @since ${placeholder('date')}`,
  ' */',
];
const UNSIGNED = [placeholder('#if description'), '/**', DESCRIPTION, ' */', placeholder('/if')];

/** A team that does not sign its files gets no `@author`, unless one was given. */
function headerOf({ sample, habits }: EmitContext): string {
  const files = [sample, ...habits.peers].flatMap((each) => each.files);
  const signed = files.filter(({ text }) => looksLike('authorComment', text));
  if (signed.length * 2 > files.length) return SIGNED.join('\n');
  return [placeholder('#if authorGiven'), ...SIGNED, placeholder('else'), ...UNSIGNED, placeholder('/if')].join('\n');
}

/** The licence that opens the file. Other comments are about the sample, or about who wrote it. */
function licenceOf({ text, isLegacy }: SourceFile): string {
  const [, comment = '', gap = ''] = /^\s*(\/\*[^]*?\*\/|(?:\/\/.*\n)*\/\/.*)(\s*)/.exec(text) ?? [];
  const isGarbled = isLegacy && /[^ -~\s]/.test(comment);
  if (isGarbled || !looksLike('licenceComment', comment)) return '';
  const hasBlankLine = /\n\s*\n/.test(gap);
  return comment + (hasBlankLine ? '\n\n' : '\n');
}

/** The text, with placeholders, of the new screen's copy of a file. */
export function sourceTemplate(context: EmitContext, file: SourceFile): string {
  const { selection, resolver, renamer, packages } = context;
  const printer = new Printer(file, selection, resolver, renamer);
  const nodes = namedChildren(file.root).filter((node) => !selection.drops(node) && node !== packageNodeOf(file));
  const annotations = nodes.filter(({ type }) => type === 'file_annotation');
  const main = file.types.find((type) => context.sample.roles.has(type))?.node;
  const sections = [
    ...annotations.map((node) => printer.print(node)),
    `package ${packages.of(file)}${file.language === 'java' ? ';' : ''}\n${importsOf(context, file)}`.trimEnd(),
    ...nodes
      .filter((node) => !annotations.includes(node))
      .map((node) => (node === main ? `${headerOf(context)}\n` : '') + printer.print(node)),
  ];
  return `${renamer.text(licenceOf(file))}${sections.filter(Boolean).join('\n\n')}\n`;
}
