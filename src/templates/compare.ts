// Telling from its content whether a file came from a template.
import { escapeRegExp } from '../base/files/text';
import type { RenderedFile } from './render';

type Form = RenderedFile['text'];

// Private-use characters stand in for the header's values, and mark where any value will do.
const [ANY_TEXT, ANY_NUMBER] = ['\ue000', '\ue001'];
const ANY_DATE = [ANY_NUMBER, ANY_NUMBER, ANY_NUMBER].join('/');
const BOILERPLATE = /^(package |import |@Override|@NonNull|<\?xml|<\/|xmlns:|android:layout_(width|height))|^\W*$/;

/** The share of its distinctive lines that an edited file must still have to count as ours. */
export const SURVIVING_SHARE = 0.6;

/** White space around lines is left out: git and editors change it without anyone's work going in. */
export function linesOf(text: string): string[] {
  return text
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
}

/** The lines that set a file apart: no imports, closing braces and the like. */
export function distinctiveLines(text: string): string[] {
  return linesOf(text).filter((line) => !BOILERPLATE.test(line));
}

function isHeader(pattern: string): boolean {
  return pattern.includes(ANY_TEXT) || pattern.includes(ANY_NUMBER);
}

function lineMatches(line: string, pattern: string): boolean {
  if (!isHeader(pattern)) return line === pattern;
  const source = escapeRegExp(pattern).replaceAll(ANY_TEXT, '(?:(?!\\*/|-->).)*').replaceAll(ANY_NUMBER, '\\d+');
  return new RegExp(`^${source}$`).test(line);
}

const withAnyHeader = (form: Form, description: string, authorGiven = true): string =>
  form({ author: ANY_TEXT, authorGiven, date: ANY_DATE, description });

/** Whether the text is this file, whoever made it and when. Without a `description`, any or none will do. */
export function isAsGenerated(text: string, file: Pick<RenderedFile, 'forms'>, description = ''): boolean {
  const lines = linesOf(text);
  const matches = (patterns: string[]): boolean =>
    patterns.length === lines.length && patterns.every((pattern, at) => lineMatches(lines[at] ?? '', pattern));
  const descriptions = description ? [description] : ['', ANY_TEXT];
  const matchesForm = (form: Form, authorGiven: boolean): boolean =>
    descriptions.some((each) => matches(linesOf(withAnyHeader(form, each, authorGiven))));
  return [true, false].some((authorGiven) => file.forms().some((form) => matchesForm(form, authorGiven)));
}

function resemblesForm(lines: string[], form: Form): boolean {
  const distinctive = distinctiveLines(withAnyHeader(form, ''));
  const lost = distinctive.filter((pattern) => !lines.some((line) => lineMatches(line, pattern)));
  if (lost.length === distinctive.length) return false;
  if (lost.some(isHeader)) return lost.every(isHeader);
  return (distinctive.length - lost.length) / distinctive.length >= SURVIVING_SHARE;
}

/**
 * Whether the text looks like an edited copy of this file. Hand-written MVP code shares many lines with any template, so
 * it takes the header and most of the lines that set the file apart, or else all of those.
 */
export function resembles(text: string, file: Pick<RenderedFile, 'forms'>): boolean {
  const lines = linesOf(text);
  return file.forms().some((form) => resemblesForm(lines, form));
}
