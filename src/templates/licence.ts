import { escapeComment } from './escape';

/** In a licence header, stands for the year of the run. Spotless spells it the same way. */
export const YEAR = '$YEAR';

/** What `{{licence}}` prints at first. The header goes in after the file is indented, so that it stays as the team has it. */
export const LICENCE_MARK = '\ue002';

export function withLicence(text: string, licence: string, year: string, lineEnding: string): string {
  return text.replaceAll(LICENCE_MARK, () => licence.replaceAll(YEAR, year).replaceAll('\n', lineEnding));
}

/** Plain text as a comment that can start a file. Nothing in the text can end the comment. */
export function licenceComment(text: string, extension: string): string {
  const lines = text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => escapeComment(line, extension));
  const framed = (open: string, margin: string, close: string): string =>
    [open, ...lines.map((line) => (margin + line).trimEnd()), `${close}\n`].join('\n');
  if (extension === '.xml') return framed('<!--', '  ', '-->');
  return extension === '.java' || extension === '.kt' ? framed('/*', ' * ', ' */') : '';
}
