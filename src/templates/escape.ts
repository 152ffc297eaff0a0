import { escapeXml } from '../android/xml';

function onOneLine(text: string): string {
  return text.replace(/[ \t]*[\p{Cc}\u2028\u2029]+[\s\p{Cc}]*/gu, ' ').trim();
}

/** Text that cannot end, nest or otherwise disturb a comment in a file with this extension. */
export function escapeComment(text: string, extension: string): string {
  const line = onOneLine(text);
  if (extension === '.xml') return line.replace(/-(?=-|$)/g, '- ');
  const inert = line.replace(/\*(?=\/)|\/(?=\*)/g, '$& ');
  if (extension !== '.java') return inert;
  // javac reads \u as an escape even in a comment, unless the backslash is doubled, and it acts on a leading @deprecated.
  return inert
    .replace(/\\+(u?)/g, (match, u: string) => (u && match.length % 2 === 0 ? `\\${match}` : match))
    .replace(/^([\s*]*)@(?=deprecated)/, '$1{@literal @}');
}

/** The inside of a double-quoted Java or Kotlin string. */
export function escapeString(text: string, extension: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return extension === '.java'
    ? escaped
    : escaped.replace(/\\./g, (escape) => (escape === '\\f' ? '\\u000c' : escape)).replaceAll('$', '\\$');
}

/** The inside of a `<string>` resource. aapt2 reads quotes, backslashes, a leading @ or ? and white space as its own. */
export function escapeAndroidString(text: string): string {
  const spell = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text
    .replace(/[\\'"]|^[@?]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}|^ | $|(?<= ) /gu, spell)
    .replace(/%(?=[^]*%)|(?<=%[^]*)%/g, spell)
    .replace(/[&<>]/g, escapeXml);
}

/** Free text from the user. Printed bare, it is safe where headers go; the escaping helpers start from `raw`. */
export class UserText {
  constructor(
    readonly raw: string,
    private readonly extension: string,
  ) {}

  toString(): string {
    if (this.extension === '.xml') return escapeXml(escapeComment(this.raw, '.xml'));
    return /^\.(java|kts?|gradle)$/.test(this.extension)
      ? escapeComment(this.raw, this.extension)
      : onOneLine(this.raw);
  }
}

/**
 * Template source that prints `text` as it is, even beside `{{…}}`. Handlebars' own backslash escape cannot do that.
 */
export function literalTemplate(text: string): string {
  const spell = (char: string): string =>
    `{{${char === '{' ? 'openBrace' : char === '}' ? 'closeBrace' : 'backslash'}}}`;
  // A brace or a backslash that touches an expression changes it, so a run of them is spelled out whole.
  return text.replace(/[{}\\]+/g, (run, at: number) => {
    const isRisky = run.includes('{{') || (at === 0 && run.startsWith('}'));
    const endsOpen = at + run.length === text.length && !run.endsWith('}');
    return isRisky || endsOpen ? run.replace(/./g, spell) : run;
  });
}
