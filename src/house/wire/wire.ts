import { portablePath } from '../../base/files/paths';
import type { Anchor } from '../../edits/code/locate';
import type { EditEntry, Note } from '../../templates/descriptor';
import { literalTemplate } from '../../templates/escape';
import { toTemplate } from '../placeholders';

/** One entry for a shared file. Its text and imports have placeholders. */
export interface Wire extends Anchor {
  path: string;
  text: string;
  imports?: string[];
  needsActivity?: boolean;
}

/** A wire that is not certain, and so is left to the user. */
export interface Step extends Wire {
  line: number;
  message: string;
}

export function toEditEntry(
  root: string,
  { path, text, beside, under, within, imports = [], needsActivity }: Wire,
): EditEntry {
  const lines = text.split('\n').map(toTemplate);
  return {
    path: literalTemplate(portablePath(root, path)),
    beside: beside && literalTemplate(beside),
    under: under && literalTemplate(under),
    in: within,
    add: lines.length > 1 ? lines : lines.join(''),
    imports: imports.length > 0 ? imports.map(toTemplate) : undefined,
    when: needsActivity ? 'activity' : undefined,
  };
}

/** The note has placeholders, as the others of a learned set do. */
export function toNote(root: string, { path, line, message, text, imports = [], needsActivity }: Step): Note {
  const end = path.endsWith('.java') ? ';' : '';
  const importLines = imports.length > 0 ? ['with:', ...imports.map((name) => `import ${name}${end}`)] : [];
  const solution = ['Check this, and add it there:', text, ...importLines].join('\n');
  return { when: needsActivity ? 'activity' : undefined, message, solution, path: portablePath(root, path), line };
}
