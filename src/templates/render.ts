import { extname, join } from 'node:path';
import { packageOf, simpleNameOf } from '../source/header';
import { shapeOf, type Shape } from '../source/shape';
import type { Target } from '../android/target';
import { cached } from '../base/cached';
import { Refusal, warning, type Problem } from '../base/problems';
import { BASE_MARK, locateBases, onLibraryOfBases, type Bases, type WantedBase } from '../screen/bases';
import type { Screen } from '../screen/screen';
import { classExtension, type FileEntry, type TemplateValue } from './descriptor';
import { confine, destinationOf, pathBelowRoot, type Destination } from './destination';
import { headerVariables, possibleForms, textOf, type Form } from './file-text';
import type { Context } from './helpers';
import type { RenderedEdit, RenderedFile } from './rendered';
import { conditionsOf, type TemplateSet } from './template-set';
import { projectVariables, screenVariables, type ConventionVariables, type Header, type Parts } from './variables';

export interface RenderSettings extends Parts {
  header: Header;
  values: Record<string, TemplateValue>;
  /** Given by the user, and else `usualBasePackage` applies. */
  basePackage?: string;
  usualBasePackage: string;
  conventions: ConventionVariables;
  /** The licence header of files with this extension; empty for none. */
  licence: (extension: string) => string;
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

/** Turns a set into the files of screens, for one target. */
export class Renderer {
  /** The given target, on the UI library of the base classes where those exist. */
  readonly target: Target;
  readonly bases: Bases;
  readonly baseNames: string[];
  private readonly shared: Context;
  private readonly baseFiles = new Map<FileEntry, RenderedFile>();
  private readonly baseTexts = new Map<FileEntry, string>();
  private readonly shapes = new Map<FileEntry, Shape | undefined>();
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
      ...settings.conventions,
      licence: '',
      ...values,
      ...screenVariables(firstScreen),
      ...headerVariables(header, ''),
      bases: new Map<string, string>(),
    };
    const wanted = this.wantedBases(provisional);
    this.baseNames = wanted.map(({ name }) => name);
    this.bases = locateBases(target, wanted, settings.basePackage, settings.usualBasePackage);
    const bases = new Map([...this.bases.existing].map(([name, { className }]) => [name, className]));
    this.target = onLibraryOfBases(target, this.bases);
    const onBases = this.target === target ? {} : { ...projectVariables(this.target, { activity, test }), ...values };
    this.shared = { ...provisional, ...onBases, basePackage: this.bases.package, bases };
  }

  get isCompose(): boolean {
    return this.settings.conventions.compose;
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
      confine(target, { path }, set.descriptorPath);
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

  fill(template: string, screen: Screen): string {
    return this.set.render(template, this.contextOf(screen));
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
    return cached(this.contexts, screen, () => this.withClasses(this.newContext(screen)));
  }

  private newContext(screen: Screen): Context {
    const context = { ...this.shared, ...screenVariables(screen) };
    const pattern = screen.isPlaced ? undefined : this.set.descriptor.package;
    if (pattern === undefined) return context;
    return { ...context, ...screenVariables({ ...screen, package: this.set.render(pattern, context) }) };
  }

  private withClasses(context: Context): Context {
    const entries = this.set.descriptor.files.filter((entry) => !isBase(entry) && holds(entry.when, context));
    const names = entries.flatMap((entry) => (entry.class === undefined ? [] : this.set.render(entry.class, context)));
    return { ...context, classesOfScreen: new Map(names.map((name) => [simpleNameOf(name), name])) };
  }

  /** All the bases, even those that this run leaves out, so that their package is chosen with room for all. */
  private wantedBases(context: Context): WantedBase[] {
    return this.set.descriptor.files.flatMap((entry) => {
      const name = BASE_DESTINATION.exec(entry.class ?? '')?.[1];
      if (name === undefined || !entry.once || !holds(entry.when, { ...context, activity: true })) return [];
      const extension = classExtension(entry) ?? '';
      const render = (): string =>
        this.set.render(this.set.text(entry.template), {
          ...context,
          ...headerVariables(this.settings.header, extension),
        });
      const text = (): string => cached(this.baseTexts, entry, render);
      const shape = (): Shape | undefined => cached(this.shapes, entry, () => shapeOf(text(), extension, name));
      // Every built-in base has the mark, so only a namesake makes it worth rendering here.
      return { name, shape, isMarked: this.set.source.isBuiltIn === true || text().includes(BASE_MARK) };
    });
  }

  private destination(entry: FileEntry, context: Context): Destination {
    const { descriptorPath } = this.set;
    const destination = destinationOf(
      this.target,
      entry,
      this.set.render(entry.class ?? entry.layout ?? entry.resource ?? entry.path ?? '', context),
      descriptorPath,
    );
    const existing = isBase(entry) ? this.bases.existing.get(simpleNameOf(destination.className ?? '')) : undefined;
    if (existing) return { ...destination, path: existing.path, className: existing.className };
    if (!this.set.source.isBuiltIn) confine(this.target, destination, descriptorPath);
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
    const formOf = (): Form => ({
      set: this.set,
      template: entry.template,
      extension,
      context: { ...context, filePackage: packageOf(className) },
      licence: this.set.text(entry.template).includes('licence') ? this.settings.licence(extension) : '',
    });
    return {
      ...destination,
      screen: String(context.name),
      role: entry.role,
      once: entry.once ?? false,
      part: partOf(entry),
      manifestAttributes: Object.fromEntries(attributes),
      text: (header) => textOf(this.target, formOf(), header),
      forms: () => possibleForms(formOf(), entry.role).map((form) => (header) => textOf(this.target, form, header)),
    };
  }
}
