// The licence header that a Gradle module's files of one type start with.
import { basename, join, resolve } from 'node:path';
import { BUILD_FILES, firstFile } from '../../android/gradle/build';
import { evidenceOf, type Statement } from '../../android/gradle/script';
import type { Target } from '../../android/target';
import { cached } from '../../base/cached';
import type { Fact } from '../../base/evidence';
import { below, isWithin } from '../../base/files/paths';
import { decode } from '../../base/files/text';
import { YEAR } from '../../templates/licence';
import { agreed, spread } from './agreement';
import { namesPerson } from './holder';

const FILES_READ = 12;
const SPOTLESS_COMMENTS = 10;
const CODE_COMMENT = /^\s*(\/\*[^]*?\*\/|(?:\/\/.*\n)*\/\/.*)[ \t]*\n(\s*\n)?/;
const XML_PROLOG = /^\s*<\?xml[^>]*>/;
const XML_COMMENT = /^\s*(<!--[^]*?-->)[ \t]*\n?(\s*\n)?/;
const IS_LICENCE = /copyright|licen[cs]e|\xa9/i;
const NOTICE = /copyright|\(c\)|\xa9/i;
const YEARS = /\b(19|20)\d\d(\s*([-\u2013,]|to)\s*(19|20)\d\d)*\b/;

const withAnyYear = (comment: string): string =>
  comment
    .split('\n')
    .map((line) => (NOTICE.test(line) ? line.replace(YEARS, () => YEAR) : line).trimEnd())
    .join('\n');

/**
 * The comment that the text starts with, or up to `count` of them, and the line breaks after it. The years of its
 * notice are `$YEAR`.
 */
function leadingComment(text: string, extension: string, count = 1): string | undefined {
  const body = text.replace(/\r\n?/g, '\n').replace(XML_PROLOG, '');
  const [whole = '', comment, blankLine] = (extension === '.xml' ? XML_COMMENT : CODE_COMMENT).exec(body) ?? [];
  if (comment === undefined) return undefined;
  const rest = count > 1 ? leadingComment(body.slice(whole.length), extension, count - 1) : undefined;
  return `${withAnyYear(comment)}\n${blankLine ? '\n' : ''}${rest ?? ''}`;
}

function filesOfType({ project: { disk }, module, resRoot }: Target, extension: string): string[] {
  if (extension !== '.xml') return module.sources().matching(new RegExp(`\\${extension}$`));
  const inFolder = (folder: string): string[] => {
    const dir = join(resRoot, folder);
    const names = disk.glance(dir).files.filter((name) => name.endsWith('.xml'));
    return names.map((name) => below(dir, name));
  };
  const layouts = inFolder('layout');
  return layouts.length >= 2 ? layouts : [...layouts, ...inFolder('values'), module.main.manifest];
}

function sharedHeader(target: Target, extension: string): Fact<string> | undefined {
  const { disk } = target.project;
  const paths = spread(filesOfType(target, extension).sort(), FILES_READ);
  // Most files have the same header.
  const isPersonal = new Map<string, boolean>();
  const votes = paths.flatMap((path) => {
    const header = leadingComment(disk.skimOnce(path), extension) ?? '';
    const isShareable =
      IS_LICENCE.test(header) && !header.includes(basename(path)) && !cached(isPersonal, header, namesPerson);
    return isShareable ? { value: header, evidence: { path, line: 1 } } : [];
  });
  // The files may differ in whether a blank line follows.
  const header = agreed(
    votes.map((vote) => ({ ...vote, value: vote.value.trimEnd() })),
    paths.length,
  );
  const model = votes.find(({ value }) => value.trimEnd() === header?.value);
  if (!model) return undefined;
  // What is not ASCII in a legacy code page would be garbled.
  const isGarbled =
    /[^\0-~]/.test(model.value) && decode(disk.bytes(model.evidence.path) ?? Buffer.alloc(0), '').encoding === 'latin1';
  return isGarbled ? undefined : model;
}

/** `licenseHeaderFile(rootProject.file("spotless/copyright.kt"))`, or `licenseHeader("…")`. */
function spotlessText({ project, module }: Target, statement: Statement): string | undefined {
  const [argument] = module.configuration.scope.texts(statement);
  if (argument === undefined || statement.name === 'licenseHeader') return argument;
  const paths = [module.dir, project.root]
    .map((dir) => resolve(dir, argument))
    .filter((path) => isWithin(project.root, path));
  return paths.map((path) => project.disk.skim(path)).find(Boolean);
}

function spotlessHeader(target: Target, extension: string): Fact<string> | undefined {
  const { project, module } = target;
  const isHeader = ({ name }: Statement): boolean => name === 'licenseHeader' || name === 'licenseHeaderFile';
  const ofRoot = project.build
    .script(firstFile(project.disk, project.root, BUILD_FILES))
    .filter(({ names }) => names[0] === 'spotless');
  const block = { '.java': 'java', '.kt': 'kotlin', '.xml': 'format' }[extension] ?? '';
  for (const statement of [
    ...module.configuration.find('licenseHeader', 'licenseHeaderFile'),
    ...ofRoot.filter(isHeader),
  ]) {
    const text = statement.names.includes(block) ? spotlessText(target, statement) : undefined;
    const value =
      text &&
      leadingComment(
        text.replace(/\$today\.year/g, () => YEAR).replace(/(?<!\n)$/, '\n'),
        extension,
        SPOTLESS_COMMENTS,
      );
    if (value) return { value, evidence: evidenceOf(statement) };
  }
  return undefined;
}

/** Spotless comes first, since it fails the build on any other header. */
export function detectLicence(target: Target, extension: string): Fact<string> | undefined {
  if (!['.java', '.kt', '.xml'].includes(extension)) return undefined;
  return target.project.disk.derived(
    `licence ${target.module.path} ${extension}`,
    () => spotlessHeader(target, extension) ?? sharedHeader(target, extension),
  );
}
