// What a file's main class extends, read from its text. Listing screens must not wait for a parser.
import { basename, extname } from 'node:path';
import type { Disk } from '../../base/files/disk';
import { escapeRegExp } from '../../base/files/text';
import { simpleNameOf } from '../../source/header';

export interface ClassHeader {
  name: string;
  package: string;
  isAbstract: boolean;
  /** Its simple name. */
  superclass?: string;
  /** The file without its imports, comments and strings. */
  code: string;
}

const NOT_CODE = /"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\/|^[ \t]*import\s.*/gm;
const LONGEST_HEADER = 4000;

/** `Base<A<B>>(c(d))` gives `Base!`: the mark tells a Kotlin superclass from an interface. */
function withoutBrackets(text: string): string {
  const flatter = text.replace(/\([^()]*\)/g, '!').replace(/<[^<>(){}]*>/g, '');
  return flatter === text ? text : withoutBrackets(flatter);
}

function superclassIn(afterName: string, isKotlin: boolean): string | undefined {
  const [header = ''] = withoutBrackets(afterName.slice(0, LONGEST_HEADER)).split(/\{|\b(?:class|interface|fun)\b/);
  if (!isKotlin) return /\bextends\s+([\w.]+)/.exec(header)?.[1];
  const supertypes = header.slice(header.indexOf(':') + 1 || header.length);
  return (/([\w.]+)\s*!/.exec(supertypes) ?? /([\w.]+)/.exec(supertypes))?.[1];
}

function parseClassHeader(text: string, path: string): ClassHeader | undefined {
  const code = text.replace(NOT_CODE, '');
  const declarationOf = (name: string): RegExpExecArray | null =>
    new RegExp(`(\\b(?:abstract|sealed)\\s+(?:\\w+\\s+)?)?(?<![.:])\\bclass\\s+(${name})\\b`).exec(code);
  const isKotlin = extname(path) === '.kt';
  const match = declarationOf(escapeRegExp(basename(path, extname(path)))) ?? (isKotlin ? declarationOf('\\w+') : null);
  if (!match) return undefined;
  const superclass = superclassIn(code.slice(match.index + match[0].length), isKotlin);
  return {
    name: match[2] ?? '',
    package: /^\s*package\s+([\w.`]+)/m.exec(code)?.[1]?.replaceAll('`', '') ?? '',
    isAbstract: match[1] !== undefined,
    superclass: superclass && simpleNameOf(superclass),
    code,
  };
}

export function readClassHeader(disk: Disk, path: string): ClassHeader | undefined {
  return disk.derived(`class header ${path}`, () => parseClassHeader(disk.skimOnce(path), path));
}
