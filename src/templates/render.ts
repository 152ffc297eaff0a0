import { extname, join } from 'node:path';
import { packageOf, simpleNameOf } from '../source/header';
import { shapeOf } from '../source/shape';
import { styleOf, type Target } from '../android/target';
import { cached } from '../base/cached';
import { Refusal, warning, type Problem } from '../base/problems';
import { BASE_MARK, locateBases, onLibraryOfBases, type Bases, type WantedBase } from '../screen/bases';
import type { Screen } from '../screen/screen';
import { classExtension, type FileEntry, type TemplateRole, type TemplateValue } from './descriptor';
import { confine, destinationOf, pathBelowRoot, type Destination } from './destination';
import { UserText } from './escape';
import { formatOutput } from './format';
import type { Context } from './helpers';
import { conditionsOf, type TemplateSet } from './template-set';
import { projectVariables, screenVariables, type Header, type Parts } from './variables';

export interface RenderedFile extends Destination {
  /** The name of the screen that it was rendered for. */
  screen: string;
  role: TemplateRole;
  once: boolean;
  /** Set on a file that exists only for the Activity, or for the test. */
  part?: keyof Parts;
  manifestAttributes: Record<string, string>;
  /** The content, with any header. Nothing is rendered until this is called. */
  text: (header: Header) => string;
  /** `text`, and other contents that generating may have given it: in an earlier release, or for the other JUnit. */
  forms: () => RenderedFile['text'][];
}

/** An entry for a shared file. */
export interface RenderedEdit {
  screen: string;
  path: string;
  text: string;
  beside?: string;
  under?: string;
  within?: string;
  imports: string[];
}

export interface RenderSettings extends Parts {
  header: Header;
  values: Record<string, TemplateValue>;
  basePackage?: string;
}

const BASE_DESTINATION = /^\{\{basePackage\}\}\.(\w+)$/;

const isBase = (entry: FileEntry): boolean => entry.once === true && BASE_DESTINATION.test(entry.class ?? '');

function holds(when: string | undefined, context: object): boolean {
  return conditionsOf(when ?? '').every(
    ({ name, expected }) => Boolean((context as Record<string, unknown>)[name]) === expected,
  );
}

function partOf({ role, when = '' }: FileEntry): keyof Parts | undefined {
  const needs = (part: string): boolean => conditionsOf(when).some(({ name, expected }) => name === part && expected);
  return (['activity', 'test'] as const).find((part) => role === part || needs(part));
}

function headerVariables(
  { author, authorGiven = true, description, date }: Header,
  extension: string,
): Pick<Context, keyof Header | 'year' | 'fileExtension'> {
  return {
    author: new UserText(author, extension),
    authorGiven,
    description: description && new UserText(description, extension),
    date,
    year: date.split('/')[0] ?? '',
    fileExtension: extension,
  };
}

/** Turns a set into the files of screens, for one target. */
export class Renderer {
  /** The given target, on the UI library of the base classes where those exist. */
  readonly target: Target;
  readonly bases: Bases;
  readonly baseNames: string[];
  private readonly shared: Context;
  private readonly baseFiles = new Map<FileEntry, RenderedFile>();
  private readonly contexts = new Map<Screen, Context>();

  constructor(
    private readonly set: TemplateSet,
    target: Target,
    private readonly settings: RenderSettings,
    firstScreen: Screen,
  ) {
    const { values, header, activity, test } = settings;
    const provisional = {
      ...projectVariables(target, { activity, test }),
      ...values,
      ...screenVariables(firstScreen),
      ...headerVariables(header, ''),
      bases: new Map<string, string>(),
    };
    const wanted = this.wantedBases(provisional);
    this.baseNames = wanted.map(({ name }) => name);
    this.bases = locateBases(target, wanted, settings.basePackage);
    const bases = new Map([...this.bases.existing].map(([name, { className }]) => [name, className]));
    this.target = onLibraryOfBases(target, this.bases);
    const onBases = this.target === target ? {} : { ...projectVariables(this.target, { activity, test }), ...values };
    this.shared = { ...provisional, ...onBases, basePackage: this.bases.package, bases };
  }

  files(screen: Screen): RenderedFile[] {
    const context = this.contextOf(screen);
    const entries = this.set.descriptor.files.filter(
      ({ role, when }) =>
        holds(when, context) &&
        (role !== 'activity' || this.settings.activity) &&
        (role !== 'test' || this.settings.test),
    );
    return entries.map((entry) => (isBase(entry) ? this.baseFile(entry, context) : this.file(entry, context)));
  }

  edits(screen: Screen): RenderedEdit[] {
    const { set, target } = this;
    const context = this.contextOf(screen);
    const entries = (set.descriptor.edits ?? []).filter(({ when }) => holds(when, context));
    return entries.map((entry) => {
      const path = pathBelowRoot(target, set.render(entry.path, context), set.descriptorPath);
      confine(target, path, set.descriptorPath);
      const inFile = { ...context, ...headerVariables(this.settings.header, extname(path)) };
      const render = (template: string): string => set.render(template, inFile);
      return {
        screen: screen.name,
        path,
        text: render([entry.add].flat().join('\n')).trim(),
        beside: entry.beside && render(entry.beside),
        under: entry.under && render(entry.under),
        within: entry.in && render(entry.in),
        imports: (entry.imports ?? []).map(render),
      };
    });
  }

  packageOf(screen: Screen): string {
    return String(this.contextOf(screen).package);
  }

  /** Lines that say how to open the screen. */
  usage(screen: Screen): string[] {
    const context = this.contextOf(screen);
    return (this.set.descriptor.usage ?? [])
      .filter(({ when }) => holds(when, context))
      .map(({ text }) => this.set.render(text, context));
  }

  notes(screen: Screen): Problem[] {
    const context = this.contextOf(screen);
    return (this.set.descriptor.notes ?? [])
      .filter(({ when }) => holds(when, context))
      .map(({ message, solution, path, line }) =>
        warning('manual-step', this.set.render(message, context), this.set.render(solution, context), {
          path: path && join(this.target.project.root, path),
          line,
        }),
      );
  }

  /** A base class is the same file for every screen of a run. */
  private baseFile(entry: FileEntry, context: Context): RenderedFile {
    return cached(this.baseFiles, entry, () => this.file(entry, context));
  }

  private contextOf(screen: Screen): Context {
    return cached(this.contexts, screen, () => this.newContext(screen));
  }

  private newContext(screen: Screen): Context {
    const context = { ...this.shared, ...screenVariables(screen) };
    const pattern = screen.isPlaced ? undefined : this.set.descriptor.package;
    if (pattern === undefined) return context;
    return { ...context, ...screenVariables({ ...screen, package: this.set.render(pattern, context) }) };
  }

  /** All the bases, even those that this run leaves out, so that their package is chosen with room for all. */
  private wantedBases(context: Context): WantedBase[] {
    return this.set.descriptor.files.flatMap((entry) => {
      const name = BASE_DESTINATION.exec(entry.class ?? '')?.[1];
      if (name === undefined || !entry.once || !holds(entry.when, { ...context, activity: true })) return [];
      const extension = classExtension(entry) ?? '';
      const text = this.set.render(this.set.text(entry.template), {
        ...context,
        ...headerVariables(this.settings.header, extension),
      });
      return { name, shape: shapeOf(text, extension, name), isMarked: text.includes(BASE_MARK) };
    });
  }

  private destination(entry: FileEntry, context: Context): Destination {
    const { descriptorPath } = this.set;
    const destination = destinationOf(
      this.target,
      entry,
      this.set.render(entry.class ?? entry.layout ?? entry.path ?? '', context),
      descriptorPath,
    );
    const existing = isBase(entry) ? this.bases.existing.get(simpleNameOf(destination.className ?? '')) : undefined;
    if (existing) return { ...destination, path: existing.path, className: existing.className };
    if (!this.set.source.isBuiltIn) confine(this.target, destination.path, descriptorPath);
    return destination;
  }

  private file(entry: FileEntry, context: Context): RenderedFile {
    const destination = this.destination(entry, context);
    const { extension, className = '' } = destination;
    if (!entry.once && this.baseNames.includes(simpleNameOf(className))) {
      throw new Refusal(
        'name-invalid',
        `${simpleNameOf(className)} is the name of a base class.`,
        'Use another module name.',
      );
    }
    const attributes = Object.entries(entry.manifestAttributes ?? {}).map(
      ([name, value]) => [name, this.set.render(value, context)] as const,
    );
    const textFrom =
      (set: TemplateSet, variables: Context) =>
      (header: Header): string => {
        const text = set.render(set.text(entry.template), {
          ...variables,
          ...headerVariables(header, extension),
          filePackage: packageOf(className),
        });
        return formatOutput(text, extension, styleOf(this.target, extension), set.descriptor.indent);
      };
    const contexts = entry.role === 'test' ? [context, { ...context, junit5: !context.junit5 }] : [context];
    const { set } = this;
    return {
      ...destination,
      screen: String(context.name),
      role: entry.role,
      once: entry.once ?? false,
      part: partOf(entry),
      manifestAttributes: Object.fromEntries(attributes),
      text: textFrom(set, context),
      forms: () =>
        [set, ...set.earlierVersions].flatMap((each) => contexts.map((variables) => textFrom(each, variables))),
    };
  }
}
