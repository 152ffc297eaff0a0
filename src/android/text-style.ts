import { basename, join } from 'node:path';
import type { Disk } from '../base/files/disk';
import { ancestors, portablePath } from '../base/files/paths';
import { lineEndingOf } from '../base/files/text';
import { loadGlob } from '../base/lazy';
import { majority, type Fact } from '../base/evidence';

export interface TextStyle {
  indent: Fact<string>;
  lineEnding: Fact<string>;
}

interface Section {
  glob: string;
  settings: Map<string, Fact<string>>;
}

const LINE_ENDINGS: Record<string, string> = { lf: '\n', crlf: '\r\n' };

function parseEditorConfig(text: string, path: string): Section[] {
  const sections: Section[] = [{ glob: '', settings: new Map() }];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const glob = /^\[(.+)\]$/.exec(line.trim())?.[1];
    const [, key, value] = /^(\w+)\s*=\s*(\w+)/.exec(line.trim().toLowerCase()) ?? [];
    if (glob) sections.push({ glob, settings: new Map() });
    else if (key && value) sections.at(-1)?.settings.set(key, { value, evidence: { path, line: index + 1 } });
  }
  return sections;
}

function globMatches(glob: string, path: string): boolean {
  if (glob === '*') return true;
  // `*.kt` and `*.{kt,kts}` are most of all sections, and need no library.
  const [, extension, extensions] = /^\*\.(?:(\w+)|\{([\w,]+)\})$/.exec(glob) ?? [];
  const endings = (extension ?? extensions)?.split(',');
  if (endings) return endings.some((ending) => path.endsWith(`.${ending}`));
  // In EditorConfig `**` crosses folders wherever it stands, and `{a}` is no error.
  const pattern = glob
    .replace(/^\//, '')
    .replace(/\*\*(?=[^/])/g, '**/*')
    .replace(/\{(\w+)\}/g, '$1');
  return loadGlob().isMatch(glob.includes('/') ? path : basename(path), pattern, { dot: true });
}

function editorConfigFor(disk: Disk, file: string): Map<string, Fact<string>> {
  const settings = new Map<string, Fact<string>>();
  for (const dir of ancestors(file).slice(1)) {
    const path = join(dir, '.editorconfig');
    if (!disk.isFile(path)) continue;
    const [preamble, ...sections] = disk.derived(path, () => parseEditorConfig(disk.skim(path), path));
    for (const section of sections.reverse()) {
      const unset = [...section.settings].filter(([key]) => /^(indent_s|tab_w|end_of)/.test(key) && !settings.has(key));
      if (unset.length > 0 && globMatches(section.glob, portablePath(dir, file)))
        for (const [key, fact] of unset) settings.set(key, fact);
    }
    if (preamble?.settings.get('root')?.value === 'true') break;
  }
  return settings;
}

/** The first step of indentation: a member of a class, or a child of the root element. */
function indentOf(text: string, path: string): Fact<string> | undefined {
  const match = (path.endsWith('.xml') ? /^(\t| {2,4})<\w/m : /\{[ \t]*[\r\n]+(\t| {2,4})[^\s*]/).exec(text);
  const line = (match: RegExpExecArray): number => text.slice(0, match.index + match[0].length).split('\n').length;
  return match ? { value: match[1] ?? '', evidence: { path, line: line(match) } } : undefined;
}

function configuredIndent(
  settings: Map<string, Fact<string>>,
  observed: Fact<string> | undefined,
): Fact<string> | undefined {
  const style = settings.get('indent_style');
  const size = settings.get(settings.get('indent_size')?.value === 'tab' ? 'tab_width' : 'indent_size');
  if (style?.value === 'tab') return { value: '\t', evidence: style.evidence };
  if (style?.value !== 'space' && observed?.value === '\t') return observed;
  if (size && /^[1-8]$/.test(size.value)) return { value: ' '.repeat(Number(size.value)), evidence: size.evidence };
  return observed?.value === '\t' ? undefined : observed;
}

/** How a new file should be indented and end its lines: by `.editorconfig`, else like the `models`. */
export function styleFor(disk: Disk, file: string, models: string[]): TextStyle {
  const settings = editorConfigFor(disk, file);
  const texts = models.map((path) => ({ path, text: disk.skimOnce(path) })).filter(({ text }) => text.includes('\n'));
  const observedIndent = majority(texts.flatMap(({ path, text }) => indentOf(text, path) ?? []));
  const observedEnding = majority(
    texts.map(({ path, text }) => ({ value: lineEndingOf(text), evidence: { path, line: 1 } })),
  );
  const configured = settings.get('end_of_line');
  const ending = LINE_ENDINGS[configured?.value ?? ''];
  return {
    indent: configuredIndent(settings, observedIndent) ?? { value: '    ' },
    lineEnding: ending ? { value: ending, evidence: configured?.evidence } : (observedEnding ?? { value: '\n' }),
  };
}
