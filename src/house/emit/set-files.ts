import { extname } from 'node:path';
import {
  DESCRIPTOR_FILE,
  type Descriptor,
  type FileEntry,
  type Note,
  type TemplateRole,
} from '../../templates/descriptor';
import type { SourceFile, TypeDeclaration } from '../../source/declarations';
import type { Finding } from '../check/finding';
import type { EmitContext } from './context';
import { houseAttributes } from './manifest-entry';
import { notesOf } from './notes';
import { withOwnStrings } from './own-strings';
import { NAME, toTemplate } from '../placeholders';
import { isScreen, type Role } from '../find/roles';
import { screenLayouts } from './screen-layout';
import { sourceTemplate } from './source-template';
import { usageOf } from './usage';
import { wiringOf } from '../wire/wiring';
import { doubtsAbout } from '../check/doubts';
import { moduleAround } from '../../android/select-module';
import { mayCoincide } from './layout-name';

const TEMPLATE_ROLES: Partial<Record<Role, TemplateRole>> = {
  activity: 'activity',
  fragment: 'fragment',
  contract: 'contract',
  view: 'contract',
  presenter: 'presenter',
};

type Output = FileEntry & { text: string };

function manifestAttributes(context: EmitContext, activity: TypeDeclaration): Record<string, string> | undefined {
  const attributes = [...houseAttributes(context, activity)].map(([name, value]) => [name, toTemplate(value)] as const);
  return attributes.length > 0 ? Object.fromEntries(attributes) : undefined;
}

/** A presenter may be the one that gives the Activity its layout. */
const setsContent = ({ node }: TypeDeclaration, { selection }: EmitContext): boolean =>
  selection.liveNodes(node).some(({ text }) => text === 'setContentView');

/** Also tells the renamer their new names, so it must run before any code is written. */
function layoutOutputs(context: EmitContext): Output[] {
  const { sample, renamer } = context;
  const shown = [...sample.roles]
    .filter(([type, role]) => isScreen(role) || (role === 'view' && !type.isInterface) || setsContent(type, context))
    .flatMap(([view, role]) => screenLayouts(context, view).map((layout) => ({ layout, role })));
  return shown.flatMap(({ layout, role }) => {
    if (renamer.layouts.has(layout.name)) return [];
    const isTaken = [...renamer.layouts.values()].some((each) => mayCoincide(each, layout.pattern));
    const pattern = isTaken ? `${layout.pattern}_${role}` : layout.pattern;
    renamer.layouts.set(layout.name, pattern);
    const when = role === 'activity' ? 'activity' : undefined;
    return { role: 'layout', template: `${role}.xml.hbs`, layout: toTemplate(pattern), when, text: layout.text };
  });
}

/** A team may keep its presenters in another Gradle module, whose own wiring could not see the screen's. */
function otherModuleOf({ target }: EmitContext, { path }: SourceFile): string | undefined {
  const { project, module, sourceSet } = target;
  const home = moduleAround(project, path);
  // That module would ship what was meant for one variant.
  return home === module || sourceSet !== module.main ? undefined : home?.path;
}

function sourceOutputs(context: EmitContext): Output[] {
  const { sample, renamer } = context;
  return sample.files.flatMap((file) => {
    const parts = file.types.filter((type) => sample.roles.has(type));
    const type =
      parts.find((part) => isScreen(sample.roles.get(part))) ??
      parts.find(({ name }) => file.path.endsWith(name + extname(file.path))) ??
      parts[0];
    const role = type && sample.roles.get(type);
    if (!type || !role) return [];
    return {
      role: role === 'presenter' && type.isInterface ? 'contract' : (TEMPLATE_ROLES[role] ?? 'other'),
      template: `${renamer.typeName(type).replace(NAME, '')}${extname(file.path)}.hbs`,
      class: toTemplate(renamer.className(type)),
      gradleModule: otherModuleOf(context, file),
      manifestAttributes: role === 'activity' ? manifestAttributes(context, type) : undefined,
      text: sourceTemplate(context, file),
    };
  });
}

export interface EmittedSet {
  /** The text of each file of the set, by name. */
  files: Map<string, string>;
  /** The steps that it leaves to the user. */
  findings: Finding[];
  /** The names of the reasons to prefer another sample. */
  doubts: string[];
}

function noteFor({ when, message, solution, path, line }: Finding): Note {
  return { when, message: toTemplate(message), solution: toTemplate(solution), path, line };
}

export function emitSet(context: EmitContext): EmittedSet {
  const layouts = layoutOutputs(context);
  const wiring = wiringOf(context);
  const modules = wiring.files.map(({ className, text }): Output => ({
    role: 'other',
    template: 'Module.kt.hbs',
    class: toTemplate(className),
    text,
  }));
  const sources = sourceOutputs(context);
  const titled = layouts.map((layout) => ({ ...layout, text: withOwnStrings(layout.text, context) }));
  const files = new Map<string, string>();
  const entries = [...sources, ...modules, ...titled].map(({ text, ...entry }, at) => {
    const template = files.has(entry.template) ? `${at}-${entry.template}` : entry.template;
    files.set(template, toTemplate(text));
    return { ...entry, template };
  });
  const textsOf = (outputs: Output[]): string[] => outputs.map(({ text }) => text);
  const written = {
    layouts: textsOf(layouts),
    sources: textsOf(sources),
    wiring: [...wiring.texts, ...textsOf(modules)],
  };
  const findings = [...wiring.notes, ...notesOf(context, written)];
  const descriptor: Descriptor = {
    formatVersion: 1,
    description: `Screens built the way ${context.sample.name} is`,
    learnedFrom: context.sample.name,
    package: toTemplate(context.packages.defaultHome),
    files: entries,
    edits: wiring.edits.length > 0 ? wiring.edits : undefined,
    usage: usageOf(context, wiring),
    notes: findings.map(noteFor),
  };
  files.set(DESCRIPTOR_FILE, `${JSON.stringify(descriptor, undefined, 2)}\n`);
  return { files, findings, doubts: doubtsAbout(context, written) };
}
