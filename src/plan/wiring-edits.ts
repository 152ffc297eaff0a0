// A set's edits of shared files. Each is tried first, and one that is not certain becomes a step for the user.
import { basename, dirname, join } from 'node:path';
import { findValues } from '../android/resources/values';
import { codeRootsOf } from '../android/source-sets';
import type { Target } from '../android/target';
import { isWithin } from '../base/files/paths';
import { decode, lineAt } from '../base/files/text';
import { warning, type Problem } from '../base/problems';
import { isElseIf } from '../edits/code/else-if';
import { importLine } from '../edits/code/import';
import { Misfit, Taken, type TextFile } from '../edits/edit-kind';
import { applyEdits, declaredBy, findEdit, type Edit } from '../edits/edits';
import { languageOf } from '../source/source-index';
import type { Parse } from '../source/syntax';
import type { RenderedEdit } from '../templates/rendered';
import type { FileEdit, Wishes } from './plan-edits';

export interface WiringPolicy {
  mayEdit: boolean;
  /** Needed when there are edits of code. */
  parse?: Parse;
  /** The content of a file that the same run creates. */
  created: (path: string) => Buffer | undefined;
}

/** The imports, then the entry. Removal goes the other way. */
export function editsOf({ path, text, beside, under, within, imports, screen }: RenderedEdit): [...Edit[], Edit] {
  if (path.endsWith('.xml')) return [{ kind: 'element', text, beside }];
  return [
    ...imports.map((name): Edit => ({ kind: 'import', name })),
    isElseIf(text) ? { kind: 'else-if', text, beside, within } : { kind: 'entry', text, screen, beside, under, within },
  ];
}

export function fileEditsOf(wanted: RenderedEdit): FileEdit[] {
  return editsOf(wanted).map((edit) => ({ path: wanted.path, role: 'other', edit, screen: wanted.screen }));
}

/** Code of the main source set is compiled in every variant, so it cannot name a class that only one has. */
function requireVisible({ module, sourceSet }: Target, { path, imports }: RenderedEdit): void {
  if (sourceSet === module.main || imports.length === 0 || codeRootsOf(sourceSet).some((root) => isWithin(root, path)))
    return;
  throw new Misfit(`it is compiled in variants that lack the source set ${sourceSet.name}`);
}

function requireParsing(before: TextFile, after: string, parse: Parse | undefined): void {
  const language = languageOf(before.path);
  const isBroken = (text: string): boolean =>
    !!language && parse?.(`${text.replace(/\r\n?/g, '\n')}\n`, language).errorAt !== undefined;
  // A file that the parser could not read before says nothing about the edit.
  if (isBroken(after) && !isBroken(before.text)) throw new Misfit('it would no longer parse');
}

/** The line of the file as it is now, after which or on which the entry would stand. */
function lineFor(file: TextFile, entry: Edit): number | undefined {
  try {
    const { text } = applyEdits(file, [entry]);
    const start = findEdit({ ...file, text }, entry)?.start ?? 0;
    return lineAt(text, text.slice(0, start).trimEnd().length);
  } catch (failure) {
    if (failure instanceof Misfit) return undefined;
    throw failure;
  }
}

/** `<string name="…">` in another file of the folder. A resource can be defined only once, and the screen can use that one. */
function isDefinedBeside({ project: { disk } }: Target, path: string, edit: Edit): boolean {
  const [, type, name = ''] = /^@(\w+)\/(.+)$/.exec(declaredBy(edit) ?? '') ?? [];
  if (type === undefined || type === 'id') return false;
  const others = disk
    .list(dirname(path))
    .files.map((file) => join(dirname(path), file))
    .filter((each) => each !== path);
  return findValues(disk, others, type, name).length > 0;
}

function takenStep({ path, text }: TextFile, wanted: RenderedEdit, { message, start }: Taken): Problem {
  const solution = `Check that it is meant for the new screen, or change it to:\n${wanted.text}`;
  return warning('manual-step', `${basename(path)} was left alone: ${message}.`, solution, {
    path,
    line: lineAt(text, start),
  });
}

function stepFor(file: TextFile, wanted: RenderedEdit, cause: string): Problem {
  const { path, text, screen } = wanted;
  const missing = wanted.imports.filter((name) => !findEdit(file, { kind: 'import', name }));
  const line = lineFor(file, editsOf(wanted).at(-1) as Edit);
  const lines = [`Add this${line === undefined ? '' : ' after that line'}:`, text];
  if (missing.length > 0) lines.push('with:', ...missing.map((name) => importLine(name, path)));
  const message = `${basename(path)} must name ${screen}, and was left alone: ${cause}.`;
  return warning('manual-step', message, lines.join('\n'), { path, line: line ?? 1 });
}

class Wiring {
  /** The files as the edits so far leave them. */
  private readonly texts = new Map<string, string>();

  constructor(
    private readonly target: Target,
    private readonly policy: WiringPolicy,
  ) {}

  plan(wanted: RenderedEdit): Wishes {
    const { path } = wanted;
    const bytes = this.target.project.disk.bytes(path) ?? this.policy.created(path);
    const { text = '', encoding } = bytes ? decode(bytes, path) : {};
    const original = { path, text };
    const edits = fileEditsOf(wanted);
    const main = editsOf(wanted).at(-1) as Edit;
    if (findEdit(original, main)) return { edits: edits.slice(-1), problems: [] };
    if (isDefinedBeside(this.target, path, main)) return { edits: [], problems: [] };
    try {
      if (!bytes) throw new Misfit('there is no such file');
      // Tried alone first, so that a name that is taken is found at its present line.
      applyEdits(original, [main]);
      if (!this.policy.mayEdit) throw new Misfit('--no-wiring was given');
      if (encoding === 'latin1' && /[^\0-\xff]/.test(wanted.text)) throw new Misfit('its code page is not known');
      requireVisible(this.target, wanted);
      const before = { path, text: this.texts.get(path) ?? text };
      const after = applyEdits(before, editsOf(wanted)).text;
      requireParsing(before, after, this.policy.parse);
      this.texts.set(path, after);
      return { edits, problems: [] };
    } catch (failure) {
      if (!(failure instanceof Misfit)) throw failure;
      if (failure instanceof Taken) return { edits: [], problems: [takenStep(original, wanted, failure)] };
      const missing = bytes ? edits.filter(({ edit }) => !findEdit(original, edit)) : [];
      return {
        edits: missing.map((edit) => ({ ...edit, isManual: true })),
        problems: [stepFor(original, wanted, failure.message)],
      };
    }
  }
}

export function wiringEdits(target: Target, wanted: RenderedEdit[], policy: WiringPolicy): Wishes {
  const wiring = new Wiring(target, policy);
  const wishes = wanted.map((each) => wiring.plan(each));
  return { edits: wishes.flatMap(({ edits }) => edits), problems: wishes.flatMap(({ problems }) => problems) };
}
