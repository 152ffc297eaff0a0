import { escapeXml } from '../android/xml';
import { packageOf, simpleNameOf } from '../source/header';
import { bindingClassOf } from '../android/references';
import { upperFirst } from '../base/files/text';
import { camelCase, kebabCase, pascalCase, snakeCase, wordsOf } from '../base/words';
import { UserText, escapeAndroidString, escapeComment, escapeString } from './escape';
import type { Variables } from './variables';

/** What a template renders against. */
export interface Context extends Variables {
  /** The full name of each base class that exists, wherever it is. */
  bases: Map<string, string>;
  /** The full name of each of the screen's classes, by its simple name. */
  classesOfScreen?: Map<string, string>;
}

/** The limit in Android's style guides for Java and Kotlin. */
const LINE_LENGTH = 100;

const rawText = (value: unknown): string => (value instanceof UserText ? value.raw : String(value));

const TEXT_HELPERS: Record<string, (text: string, context: Context) => string> = {
  pascalCase,
  camelCase,
  snakeCase,
  kebabCase,
  titleCase: (text) => wordsOf(text).map(upperFirst).join(' '),
  constantCase: (text) => snakeCase(text).toUpperCase(),
  lowerCase: (text) => text.toLowerCase(),
  upperCase: (text) => text.toUpperCase(),
  simpleName: simpleNameOf,
  bindingClass: bindingClassOf,
  screenClass: (suffix, context) => {
    const name = String(context.name) + suffix;
    return context.classesOfScreen?.get(name) ?? `${String(context.package)}.${name}`;
  },
  // A base that the set puts outside the base package is among the screen's classes.
  base: (name, { bases, classesOfScreen, basePackage }) =>
    bases.get(name) ?? classesOfScreen?.get(name) ?? `${basePackage}.${name}`,
};

const ESCAPING_HELPERS: Record<string, (text: string, extension: string) => string> = {
  comment: escapeComment,
  string: escapeString,
  androidString: escapeAndroidString,
  xml: (text) => escapeXml(text.replace(/(?![\t\r\n])\p{Cc}/gu, ' ')),
};

/** Sorts imports, drops those of the file's own package, and ends them with a blank line. */
function imports(this: Context, options: Handlebars.HelperOptions): string {
  const nameIn = (line: string): string => line.replace(/^import |;$/g, '');
  const lines = [
    ...new Set(
      options
        .fn(this)
        .split('\n')
        .map((line) => line.trim()),
    ),
  ]
    .filter((line) => line && packageOf(nameIn(line)) !== this.filePackage)
    .sort((a, b) => (nameIn(a) < nameIn(b) ? -1 : 1));
  // Android Studio sets Java imports apart by their first segment, and keeps Kotlin's in one block.
  const groupOf = (line = ''): string | undefined => (this.fileExtension === '.java' ? line.split('.')[0] : '');
  return lines
    .map((line, at) =>
      at + 1 < lines.length && groupOf(line) === groupOf(lines[at + 1]) ? `${line}\n` : `${line}\n\n`,
    )
    .join('');
}

/** The block, or its `else` when one of its lines would be too long. */
function fit(this: Context, options: Handlebars.HelperOptions): string {
  const text = options.fn(this);
  const isTooLong = text.split('\n').some(({ length }) => length > LINE_LENGTH);
  return isTooLong ? options.inverse(this) : text;
}

export const HELPERS: Record<string, Handlebars.HelperDelegate> = {
  imports,
  fit,
  eq: (a: unknown, b: unknown) => rawText(a) === rawText(b),
  longerThan: (text: unknown, length: unknown) => rawText(text).length > Number(length),
  not: (a: unknown) => !a,
  and: (a: unknown, b: unknown) => Boolean(a) && Boolean(b),
  or: (a: unknown, b: unknown) => Boolean(a) || Boolean(b),
};
for (const [name, helper] of Object.entries(TEXT_HELPERS)) {
  HELPERS[name] = function (this: Context, value: unknown) {
    const result = helper(rawText(value), this);
    return value instanceof UserText ? new UserText(result, this.fileExtension) : result;
  };
}
for (const [name, escape] of Object.entries(ESCAPING_HELPERS)) {
  HELPERS[name] = function (this: Context, value: unknown) {
    return escape(rawText(value), this.fileExtension);
  };
}

/** How many arguments each helper takes. */
export const BLOCK_HELPERS: Record<string, number> = { if: 1, unless: 1, imports: 0, fit: 0 };
export const INLINE_HELPERS: Record<string, number> = {
  ...Object.fromEntries(
    [...Object.keys(TEXT_HELPERS), ...Object.keys(ESCAPING_HELPERS), 'not'].map((name) => [name, 1]),
  ),
  eq: 2,
  longerThan: 2,
  and: 2,
  or: 2,
};
