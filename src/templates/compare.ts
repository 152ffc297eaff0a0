import { escapeRegExp } from '../base/files/text';
import type { RenderedFile } from './render';
import type { Header } from './variables';

// Private-use characters stand in for the header's values, and mark where any value will do.
const [ANY_TEXT, ANY_NUMBER] = ['\ue000', '\ue001'];
const ANY_DATE = [ANY_NUMBER, ANY_NUMBER, ANY_NUMBER].join('/');
const BOILERPLATE = /^(package |import |@Override|@NonNull|<\?xml|<\/|xmlns:|android:layout_(width|height))|^\W*$/;
const RESEMBLANCE = 0.6;

/** White space around lines is left out: git and editors change it without anyone's work going in. */
function linesOf(text: string): string[] {
  return text
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
}

function isHeader(pattern: string): boolean {
  return pattern.includes(ANY_TEXT) || pattern.includes(ANY_NUMBER);
}

function lineMatches(line: string, pattern: string): boolean {
  if (!isHeader(pattern)) return line === pattern;
  const source = escapeRegExp(pattern).replaceAll(ANY_TEXT, '(?:(?!\\*/|-->).)*').replaceAll(ANY_NUMBER, '\\d+');
  return new RegExp(`^${source}$`).test(line);
}

function patternsOf(file: RenderedFile, description: string): string[][] {
  const header = (text: string): Header => ({ author: ANY_TEXT, date: ANY_DATE, description: text });
  return (description ? [description] : ['', ANY_TEXT]).map((text) => linesOf(file.text(header(text))));
}

/** Whether the text is this file, whoever made it and when. Without a `description`, any or none will do. */
export function isAsGenerated(text: string, file: RenderedFile, description = ''): boolean {
  const lines = linesOf(text);
  return patternsOf(file, description).some(
    (patterns) =>
      patterns.length === lines.length && patterns.every((pattern, at) => lineMatches(lines[at] ?? '', pattern)),
  );
}

/**
 * Whether the text looks like an edited copy of this file. Hand-written MVP code shares many lines with any template, so
 * it takes the header and most of the lines that set the file apart, or else all of those.
 */
export function resembles(text: string, file: RenderedFile): boolean {
  const lines = linesOf(text);
  const distinctive = patternsOf(file, '')[0]?.filter((pattern) => !BOILERPLATE.test(pattern)) ?? [];
  const lost = distinctive.filter((pattern) => !lines.some((line) => lineMatches(line, pattern)));
  if (lost.length === distinctive.length) return false;
  return lost.some(isHeader) ? lost.every(isHeader) : lost.length <= distinctive.length * (1 - RESEMBLANCE);
}
