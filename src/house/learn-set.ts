import { extname, join } from 'node:path';
import type { Target } from '../android/target';
import { kebabCase } from '../base/words';
import { DESCRIPTOR_FILE, type Descriptor, type FileEntry, type TemplateRole } from '../templates/descriptor';
import { setsFolder } from '../templates/find-set';
import type { SetSource } from '../templates/template-set';
import type { TypeDeclaration } from '../source/declarations';
import { study, type Lesson } from './lesson';
import { houseAttributes } from './manifest-entry';
import { notesOf } from './notes';
import { NAME, toTemplate } from './placeholders';
import { isScreen, type Role } from './roles';
import { screenLayout } from './screen-layout';
import { sourceTemplate } from './source-template';

const TEMPLATE_ROLES: Partial<Record<Role, TemplateRole>> = {
  activity: 'activity',
  fragment: 'fragment',
  contract: 'contract',
  view: 'contract',
  presenter: 'presenter',
};

type Output = FileEntry & { text: string };

function manifestAttributes({ target }: Lesson, activity: TypeDeclaration): Record<string, string> | undefined {
  const attributes = [...houseAttributes(target, activity)].map(([name, value]) => [name, toTemplate(value)] as const);
  return attributes.length > 0 ? Object.fromEntries(attributes) : undefined;
}

/** Also tells the renamer their new names, so it must run before any code is written. */
function layoutOutputs(lesson: Lesson): Output[] {
  const { sample, renamer } = lesson;
  return [...sample.roles].flatMap(([view, role]) => {
    const layout = isScreen(role) ? screenLayout(lesson, view) : undefined;
    if (!layout || renamer.layouts.has(layout.name)) return [];
    const isTaken = [...renamer.layouts.values()].includes(layout.pattern);
    const pattern = isTaken ? `${layout.pattern}_${role}` : layout.pattern;
    renamer.layouts.set(layout.name, pattern);
    const when = role === 'activity' ? 'activity' : undefined;
    return { role: 'layout', template: `${role}.xml.hbs`, layout: toTemplate(pattern), when, text: layout.text };
  });
}

function sourceOutputs(lesson: Lesson): Output[] {
  const { sample, renamer } = lesson;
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
      manifestAttributes: role === 'activity' ? manifestAttributes(lesson, type) : undefined,
      text: sourceTemplate(lesson, file),
    };
  });
}

function usageOf({ sample, renamer, selection }: Lesson): Descriptor['usage'] {
  const hasActivity = [...sample.roles.values()].includes('activity');
  return [...sample.roles].flatMap(([type, role]) => {
    const name = toTemplate(renamer.typeName(type));
    const [create, end] = type.file.language === 'java' ? ['new ', ';'] : ['', ''];
    if (role === 'activity') {
      const literal = type.file.language === 'java' ? '.class' : '::class.java';
      return { when: 'activity', text: `startActivity(${create}Intent(context, ${name}${literal}))${end}` };
    }
    if (role !== 'fragment') return [];
    const factory = type.members.find(
      ({ kind, isStatic, node }) => kind === 'method' && isStatic && selection.has(node),
    );
    const args = factory?.parameters.filter(({ node }) => !selection.drops(node)).flatMap(({ names }) => names);
    const fragment = factory ? `${name}.${factory.name}(${args?.join(', ')})` : `${create}${name}()`;
    const text = `fragmentManager.beginTransaction().replace(containerId, ${fragment}).commit()${end}`;
    return { when: hasActivity ? '!activity' : undefined, text };
  });
}

/** A template set that makes empty screens built the way `sample` is. */
export async function learnSet(target: Target, sample: string): Promise<SetSource> {
  const lesson = await study(target, sample);
  const layouts = layoutOutputs(lesson);
  const files = new Map<string, string>();
  const entries = [...sourceOutputs(lesson), ...layouts].map(({ text, ...entry }, at) => {
    const template = files.has(entry.template) ? `${at}-${entry.template}` : entry.template;
    files.set(template, toTemplate(text));
    return { ...entry, template };
  });
  const descriptor: Descriptor = {
    formatVersion: 1,
    description: `Screens built the way ${sample} is`,
    package: toTemplate(lesson.packages.defaultHome),
    files: entries,
    usage: usageOf(lesson),
    notes: notesOf(
      lesson,
      layouts.map(({ text }) => text),
    ).map((note) => ({
      ...note,
      message: toTemplate(note.message),
      solution: toTemplate(note.solution),
    })),
  };
  files.set(DESCRIPTOR_FILE, `${JSON.stringify(descriptor, undefined, 2)}\n`);
  const name = kebabCase(sample);
  return { name, dir: join(setsFolder(target.project.root), name), files };
}
