import type { Disk } from '../base/files/disk';
import type { Fact } from '../base/evidence';
import { dialectOf, is, tokenize, type Token } from './tokens';

export interface SourceHeader {
  /** Empty for the default package. */
  package: string;
  /** Dotted names; a wildcard import ends in `.*`. */
  imports: Fact<string>[];
}

function dottedName(tokens: Token[], start: number): string {
  let name = tokens[start]?.text ?? '';
  for (let at = start + 1; is(tokens[at], '.'); at += 2) name += `.${tokens[at + 1]?.text ?? ''}`;
  return name;
}

export function parseHeader(source: string, path: string): SourceHeader {
  // Only the top of the file is tokenized: up to the end of the last line that looks like a package or an import.
  const last = [...source.matchAll(/^[ \t]*(?:package|import)\b.*(?:(?:(?<=\.)\s+|\s+\.).*)*/gm)].at(-1);
  const top = last ? source.slice(0, last.index + last[0].length) : '';
  // A long name may be wrapped at a dot.
  const tokens = tokenize(top, dialectOf(path)).filter(({ kind }) => kind !== 'newline');
  const header: SourceHeader = { package: '', imports: [] };
  tokens.forEach((token, at) => {
    if (is(token, 'package') && !header.package) header.package = dottedName(tokens, at + 1);
    if (is(token, 'import'))
      header.imports.push({
        value: dottedName(tokens, at + (is(tokens[at + 1], 'static') ? 2 : 1)),
        evidence: { path, line: token.line },
      });
  });
  return header;
}

export function readHeader(disk: Disk, path: string): SourceHeader {
  return disk.derived(`header ${path}`, () => parseHeader(disk.skimOnce(path), path));
}

export function packageOf(className: string): string {
  return className.slice(0, Math.max(0, className.lastIndexOf('.')));
}

export function simpleNameOf(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1);
}

export function isInPackage(name: string, parent: string): boolean {
  return name === parent || name.startsWith(`${parent}.`);
}

/** Whether the bare name of a class means that class in a file with this header. */
export function seesClass(header: SourceHeader, className: string): boolean {
  const imports = header.imports.map(({ value }) => value);
  const explicit = imports.find((name) => simpleNameOf(name) === simpleNameOf(className));
  if (explicit) return explicit === className;
  return header.package === packageOf(className) || imports.includes(`${packageOf(className)}.*`);
}
