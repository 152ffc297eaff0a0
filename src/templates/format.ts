import type { TextStyle } from '../android/text-style';
import { escapeKotlinName } from '../screen/packages';
import { LICENCE_MARK } from './licence';

/** The licence header is not in yet, so its mark may stand before the package line. */
const DOTTED_NAME = new RegExp(`^(${LICENCE_MARK}?(?:package|import) )([\\w.]+)`, 'gm');

/** Gives rendered text the project's indentation and line endings, and escapes Kotlin keywords in package names. */
export function formatOutput(
  rendered: string,
  extension: string,
  style: TextStyle,
  templateIndent: number | undefined,
): string {
  let text = rendered;
  if (extension === '.kt')
    text = text.replace(DOTTED_NAME, (_, keyword: string, name: string) => keyword + escapeKotlinName(name));
  const level = ' '.repeat(templateIndent ?? 0);
  if (level && level !== style.indent.value)
    text = text.replace(/^ +/gm, (spaces) => spaces.replaceAll(level, style.indent.value));
  return style.lineEnding.value === '\r\n' ? text.replaceAll('\n', '\r\n') : text;
}
