// The line of code that opens a new screen.
import type { TypeDeclaration } from '../../source/declarations';
import type { Descriptor } from '../../templates/descriptor';
import { partOf } from '../find/sample';
import { toTemplate } from '../placeholders';
import type { EmitContext } from './context';

function startActivity({ renamer }: EmitContext, type: TypeDeclaration): string {
  const name = toTemplate(renamer.typeName(type));
  if (type.file.language === 'java') return `startActivity(new Intent(context, ${name}.class));`;
  return `startActivity(Intent(context, ${name}::class.java))`;
}

function createFragment({ renamer, selection }: EmitContext, type: TypeDeclaration): string {
  const name = toTemplate(renamer.typeName(type));
  const factory = type.members.find(({ kind, isStatic, node }) => kind === 'method' && isStatic && selection.has(node));
  if (!factory) return type.file.language === 'java' ? `new ${name}()` : `${name}()`;
  const args = factory.parameters.filter(({ node }) => !selection.drops(node)).flatMap(({ names }) => names);
  return `${name}.${factory.name}(${args.join(', ')})`;
}

function showFragment(context: EmitContext, type: TypeDeclaration): string {
  const end = type.file.language === 'java' ? ';' : '';
  return `fragmentManager.beginTransaction().replace(containerId, ${createFragment(context, type)}).commit()${end}`;
}

export function usageOf(context: EmitContext): Descriptor['usage'] {
  const hasActivity = partOf(context.sample, 'activity') !== undefined;
  return [...context.sample.roles].flatMap(([type, role]) => {
    if (role === 'activity') return { when: 'activity', text: startActivity(context, type) };
    if (role === 'fragment') return { when: hasActivity ? '!activity' : undefined, text: showFragment(context, type) };
    return [];
  });
}
