import { join } from 'node:path';
import { precompiled, released } from 'built-in-set';
import Handlebars from 'handlebars/runtime';
import { lineAt } from '../base/files/text';
import { loadTemplateCompiler } from '../base/lazy';
import { Refusal } from '../base/problems';
import { checkTemplate, type Origin, type Vocabulary } from './check';
import { DESCRIPTOR_FILE, parseDescriptor, parseSoundDescriptor, type Descriptor } from './descriptor';
import { HELPERS, type Context } from './helpers';
import { VARIABLE_NAMES } from './variables';

/** A set as text, whether it was read from a folder, converted or learned. */
export interface SetSource {
  name: string;
  /** The folder that messages name. */
  dir: string;
  isBuiltIn?: boolean;
  /** Made by this run from the project's screens, so no person can have left a mistake in it. */
  isLearned?: boolean;
  /** By forward-slash path within the set; `set.json` is one of them. */
  files: Map<string, string>;
}

// Sets that were learned before `learnedFrom` existed say so only in their description.
const LEARNED_DESCRIPTION = /^Screens built the way (\w+) is$/;
const PARTIAL = /^partials\/(.+)\.hbs$/;

// A set may be older than these variables and helpers, so a value of its own can have their name, and then wins.
const NEWER_NAMES = [
  'explicitApi',
  'public',
  'insetsController',
  'fit',
  'titleCase',
  'authorGiven',
  'licence',
  'authorTags',
  'navGraph',
  'compose',
  'composeMaterial',
  'composeTheme',
  'composePreview',
  'resRoot',
  'moduleDir',
  'screenClass',
  'androidString',
];
const HANDLEBARS_WORDS = ['if', 'unless', 'each', 'with', 'log', 'lookup', 'this', 'else'];

function isReserved(name: string): boolean {
  if (NEWER_NAMES.includes(name)) return false;
  return [...VARIABLE_NAMES, ...HANDLEBARS_WORDS, 'bases'].includes(name) || name in HELPERS;
}

/** Told which names are helpers, Handlebars writes no code to find that out for each name as it renders. */
function compileFor(template: string, helpers: string[]): Handlebars.TemplateDelegate {
  const knownHelpers = Object.fromEntries(helpers.map((name) => [name, true]));
  return loadTemplateCompiler().compile(template, {
    noEscape: true,
    data: false,
    knownHelpers,
    knownHelpersOnly: true,
  });
}

export class TemplateSet {
  readonly descriptor: Descriptor;
  readonly descriptorPath: string;
  private earlier: TemplateSet[] | undefined;
  private readonly compiled = new Map<string, (context: unknown) => string>();
  private readonly partials: Record<string, Handlebars.TemplateDelegate> = {};

  constructor(readonly source: SetSource) {
    const text = source.files.get(DESCRIPTOR_FILE) ?? '';
    this.descriptorPath = join(source.dir, DESCRIPTOR_FILE);
    this.descriptor = source.isBuiltIn ? parseSoundDescriptor(text) : parseDescriptor(text, this.descriptorPath);
    for (const [file, template] of source.files) {
      const name = PARTIAL.exec(file)?.[1];
      if (name) this.partials[name] = (context: unknown) => this.compile(template)(context);
    }
    if (!source.isBuiltIn && !source.isLearned) this.check(text);
  }

  /** The screen that the set was learned from, if it was. */
  get sample(): string | undefined {
    return this.descriptor.learnedFrom ?? LEARNED_DESCRIPTION.exec(this.descriptor.description ?? '')?.[1];
  }

  /** Whether it follows `--compose`. An older set may have a value of its own by that name. */
  get hasCompose(): boolean {
    const isVariable = this.descriptor.values?.compose === undefined;
    return (
      isVariable &&
      this.descriptor.files.some(({ when = '' }) => conditionsOf(when).some(({ name }) => name === 'compose'))
    );
  }

  /** The built-in set as earlier releases had it, whose screens must still be recognised. Other sets have no past. */
  get earlierVersions(): TemplateSet[] {
    const { source } = this;
    const withChanged = (changed: [string, string][]): TemplateSet =>
      new TemplateSet({ ...source, files: new Map([...source.files, ...changed]) });
    this.earlier ??= source.isBuiltIn ? released().map(withChanged) : [];
    return this.earlier;
  }

  render(template: string, context: Context): string {
    return template.includes('{{') ? this.compile(template)(context) : template;
  }

  text(file: string): string {
    return this.source.files.get(file) ?? '';
  }

  private compile(template: string): (context: unknown) => string {
    const known = this.compiled.get(template);
    if (known) return known;
    // Handlebars wraps each helper anew for every render, so it gets only those that the template can name.
    const isUsed = (name: string): boolean => template.includes(name) && !this.descriptor.values?.[name];
    const helpers = Object.fromEntries(Object.entries(HELPERS).filter(([name]) => isUsed(name)));
    const spec = precompiled.get(template)?.();
    const delegate = spec ? Handlebars.template(spec) : compileFor(template, Object.keys(helpers));
    const compiled = (context: unknown): string => String(delegate(context, { helpers, partials: this.partials }));
    this.compiled.set(template, compiled);
    return compiled;
  }

  private check(descriptorText: string): void {
    const { files, edits = [], usage = [], notes = [], values = {} } = this.descriptor;
    const vocabulary: Vocabulary = {
      variables: [...VARIABLE_NAMES, ...Object.keys(values)],
      partials: Object.keys(this.partials),
    };
    const inDescriptor = (text: string): Required<Origin> => ({
      path: this.descriptorPath,
      firstLine: () => lineAt(descriptorText, Math.max(0, descriptorText.indexOf(JSON.stringify(text)))),
    });
    const refuse = (text: string, message: string, solution: string): never => {
      const { path, firstLine } = inDescriptor(text);
      throw new Refusal('template-invalid', message, solution, { path, line: firstLine() });
    };

    for (const key of Object.keys(values)) {
      if (isReserved(key) || !/^[A-Za-z]\w*$/.test(key))
        refuse(
          key,
          `"${key}" cannot name an extra value.`,
          'Use letters and digits, and no name of a built-in variable or helper.',
        );
    }
    for (const { template } of files) {
      if (!this.source.files.has(template))
        refuse(
          template,
          `The set has no template "${template}".`,
          'Name a .hbs file inside the set’s folder, with forward slashes.',
        );
    }
    for (const { when = '' } of [...files, ...edits, ...usage, ...notes]) {
      checkTemplate(
        conditionsOf(when)
          .map(({ name }) => `{{${name}}}`)
          .join(''),
        inDescriptor(when),
        vocabulary,
      );
    }
    const strings = [
      this.descriptor.package,
      ...files.flatMap((entry) => [
        entry.class,
        entry.layout,
        entry.resource,
        entry.path,
        ...Object.values(entry.manifestAttributes ?? {}),
      ]),
      ...edits.flatMap((edit) => [
        edit.path,
        edit.beside,
        edit.under,
        edit.in,
        ...(edit.imports ?? []),
        [edit.add].flat().join('\n'),
      ]),
      ...usage.map(({ text }) => text),
      ...notes.flatMap(({ message, solution }) => [message, solution]),
    ];
    for (const text of strings) if (text !== undefined) checkTemplate(text, inDescriptor(text), vocabulary);
    for (const [file, text] of this.source.files) {
      // A partial may not include another, so none can include itself.
      const allowed = PARTIAL.test(file) ? { ...vocabulary, partials: [] } : vocabulary;
      if (file !== DESCRIPTOR_FILE) checkTemplate(text, { path: join(this.source.dir, file) }, allowed);
    }
  }
}

export function conditionsOf(when: string): { name: string; expected: boolean }[] {
  return when
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => ({ name: word.replace(/^!/, ''), expected: !word.startsWith('!') }));
}
