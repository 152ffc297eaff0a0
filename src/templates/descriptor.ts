import schema from '../../schemas/set.schema.json';
import { lineOfKey, parseJsonFile } from '../base/config/json-file';
import { Refusal } from '../base/problems';

export const DESCRIPTOR_FILE = 'set.json';

export type TemplateRole = 'activity' | 'fragment' | 'contract' | 'presenter' | 'base' | 'layout' | 'test' | 'other';
export type TemplateValue = string | boolean | number;

/** `schemas/set.schema.json` describes each key. */
export interface FileEntry {
  role: TemplateRole;
  template: string;
  class?: string;
  layout?: string;
  resource?: string;
  path?: string;
  gradleModule?: string;
  when?: string;
  once?: boolean;
  manifestAttributes?: Record<string, string>;
}

export interface Note {
  when?: string;
  message: string;
  solution: string;
  path?: string;
  line?: number;
}

/** One entry to add to a shared file. */
export interface EditEntry {
  path: string;
  add: string | string[];
  beside?: string;
  under?: string;
  in?: string;
  imports?: string[];
  when?: string;
}

export interface Descriptor {
  formatVersion?: 1;
  description?: string;
  learnedFrom?: string;
  indent?: 2 | 4;
  package?: string;
  requires?: ('fragment' | 'junit')[];
  values?: Record<string, { prompt?: string; default?: TemplateValue }>;
  files: FileEntry[];
  edits?: EditEntry[];
  usage?: { when?: string; text: string }[];
  notes?: Note[];
}

/** The extension of the file that an entry makes, when its destination leaves that open. */
export function classExtension({ template }: FileEntry): string | undefined {
  return /(\.java|\.kt)\.hbs$/.exec(template)?.[1];
}

function entryFault(entry: FileEntry): [string, string] | undefined {
  if (
    [entry.class, entry.layout, entry.resource, entry.path].filter((destination) => destination !== undefined)
      .length !== 1
  ) {
    return ['A file needs exactly one destination.', 'Give it one of "class", "layout", "resource" and "path".'];
  }
  if (entry.role === 'activity' && entry.class === undefined)
    return ['An activity cannot be registered without the name of its class.', 'Give it "class" as its destination.'];
  if (entry.gradleModule !== undefined && (entry.class === undefined || /^(activity|base|test)$/.test(entry.role)))
    return [
      'Only a class that is no activity, base or test can go in another Gradle module.',
      'Take "gradleModule" out.',
    ];
  if (entry.class !== undefined && !classExtension(entry)) {
    return [
      `"${entry.template}" does not say which language the class is in.`,
      'End its name in .java.hbs or .kt.hbs.',
    ];
  }
  const attribute = Object.keys(entry.manifestAttributes ?? {}).find(
    (name) => !/^[A-Za-z]+$/.test(name) || name === 'name',
  );
  return attribute === undefined
    ? undefined
    : [`"${attribute}" cannot be set on a manifest entry.`, 'Use the name without its prefix, such as "theme".'];
}

function editFault({ path, beside, in: within, imports }: EditEntry): [string, string] | undefined {
  if (path.endsWith('.xml')) {
    return within !== undefined || imports
      ? ['An edit of XML has no "in" and no "imports".', 'Take that key out.']
      : undefined;
  }
  if (!/\.(java|kt)$/.test(path)) return [`"${path}" cannot be edited.`, 'Name a .java, .kt or .xml file.'];
  const hasPlace = beside !== undefined || within !== undefined;
  return hasPlace ? undefined : ['An edit of code needs a place.', 'Give it "beside" or "in".'];
}

/** For the built-in set, which a test checks once for all runs. */
export const parseSoundDescriptor = (text: string): Descriptor => JSON.parse(text) as Descriptor;

export function parseDescriptor(text: string, path: string): Descriptor {
  const descriptor = parseJsonFile(text, path, schema, 'template-invalid') as Descriptor;
  for (const [index, entry] of descriptor.files.entries()) {
    const fault = entryFault(entry);
    // Nothing overwrites a base class, whatever the set says.
    if (entry.role === 'base') entry.once = true;
    if (fault) throw new Refusal('template-invalid', ...fault, { path, line: lineOfKey(text, ['files', index]) });
  }
  for (const [index, entry] of (descriptor.edits ?? []).entries()) {
    const fault = editFault(entry);
    if (fault) throw new Refusal('template-invalid', ...fault, { path, line: lineOfKey(text, ['edits', index]) });
  }
  return descriptor;
}
