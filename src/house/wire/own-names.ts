// The names that belong to the sample, and so get a counterpart in a new screen.
import { basename, extname } from 'node:path';
import { escapeRegExp } from '../../base/files/text';
import { packageOf, seesClass, simpleNameOf } from '../../source/header';
import { flatten, is, type Token } from '../../source/tokens';
import type { Role } from '../find/roles';
import type { CodeFile } from './shared-files';

/** A class of the sample, or a declaration that a shared file has for it. */
export interface OwnName {
  name: string;
  fullName: string;
  /** With placeholders. */
  newName: string;
  newFullName: string;
  /** A class's part in the screen. Others have none. */
  role?: Role;
  /** Set on a case of an enum or a sealed class, which every `when` over that type must then cover. */
  isCase?: boolean;
  /** Whether a screen without an Activity lacks it. */
  needsActivity: boolean;
}

export interface Mention {
  token: Token;
  own: OwnName;
  /** The package or class in front of it, without the last dot. */
  qualifier: Token[];
}

function qualifierOf(tokens: Token[], at: number): Token[] {
  let start = at;
  while (is(tokens[start - 1], '.') && tokens[start - 2]?.kind === 'word') start -= 2;
  return tokens.slice(start, Math.max(start, at - 1));
}

/** A bare member is seen in its own file, by import, and in Java as the label of a `case`. */
function means(
  { role, fullName, name }: OwnName,
  qualifier: string,
  { header, text, path }: CodeFile,
  previous: Token | undefined,
): boolean {
  const parent = packageOf(fullName);
  if (qualifier !== '' && qualifier !== 'this') return `.${parent}`.endsWith(`.${qualifier}`);
  if (seesClass(header, fullName)) return true;
  if (role !== undefined || !/^[A-Z]/.test(simpleNameOf(parent))) return false;
  const owner = escapeRegExp(simpleNameOf(parent));
  // A link of a chain is read as a file of its own, without the class around it.
  const isInOwner =
    basename(path, extname(path)) === simpleNameOf(parent) ||
    new RegExp(`\\b(class|object|interface|enum)\\s+${owner}\\b`).test(text);
  const isImported = header.imports.some(({ value }) => value.endsWith(`.Companion.${name}`));
  return isInOwner || isImported || (is(previous, 'case') && new RegExp(`\\b${owner}\\b`).test(text));
}

export class OwnNames {
  readonly all: OwnName[] = [];

  /** False when it is known already. */
  add(own: OwnName): boolean {
    const isNew = !this.all.some(({ fullName }) => fullName === own.fullName);
    if (isNew) this.all.push(own);
    return isNew;
  }

  mentionsIn(tokens: Token[], file: CodeFile): Mention[] {
    const flat = flatten(tokens).filter(({ kind }) => kind !== 'newline');
    return flat.flatMap((token, at) => {
      const namesakes = token.kind === 'word' ? this.all.filter(({ name }) => name === token.text) : [];
      if (namesakes.length === 0) return [];
      const qualifier = qualifierOf(flat, at);
      const written = qualifier.map(({ text }) => text).join('');
      const own = namesakes.find((each) => means(each, written, file, flat[at - 1]));
      return own ? { token, own, qualifier } : [];
    });
  }
}

export function anyOf(names: string[]): RegExp {
  return new RegExp(`\\b(${names.map(escapeRegExp).join('|')})\\b`);
}
