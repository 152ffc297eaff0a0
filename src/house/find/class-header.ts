// What a file's main class extends, read from its text. Listing screens must not wait for a parser.
import { basename, extname } from 'node:path';
import type { Disk } from '../../base/files/disk';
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
const DECLARATION = /(\b(?:abstract|sealed)\s+(?:\w+\s+)?)?(?<![.:])\bclass\s+(\w+)/g;
const LONGEST_HEADER = 4000;

/** `Base<A<B>>(c(d))` gives `Base!`: the mark tells a Kotlin superclass from an interface. */
function withoutBrackets(text: string): string {
  const flatter = text.replace(/\([^()]*\)/g, '!').replace(/<[^<>(){}]*>/g, '');
  return flatter === text ? text : withoutBrackets(flatter);
}

function superclassIn(afterName: string, isKotlin: boolean): string | undefined {
  const [start = ''] = afterName.slice(0, LONGEST_HEADER).split('{', 1);
  // A brace inside brackets, as in a default value, does not start the body.
  const isWhole = !withoutBrackets(start).includes('(');
  const text = isWhole ? start : afterName.slice(0, LONGEST_HEADER);
  const [header = ''] = withoutBrackets(text).split(/\{|\b(?:class|interface|fun)\b/, 1);
  if (!isKotlin) return /\bextends\s+([\w.]+)/.exec(header)?.[1];
  const supertypes = header.slice(header.indexOf(':') + 1 || header.length);
  return (/([\w.]+)\s*!/.exec(supertypes) ?? /([\w.]+)/.exec(supertypes))?.[1];
}

/** The class of that name, or else the first. */
function declarationOf(code: string, name?: string): RegExpExecArray | undefined {
  for (const match of code.matchAll(DECLARATION)) if (name === undefined || match[2] === name) return match;
  return undefined;
}

function parseClassHeader(text: string, path: string): ClassHeader | undefined {
  const code = text.replace(NOT_CODE, '');
  const isKotlin = extname(path) === '.kt';
  const match = declarationOf(code, basename(path, extname(path))) ?? (isKotlin ? declarationOf(code) : undefined);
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
