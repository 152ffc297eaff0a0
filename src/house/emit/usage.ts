// The line of code that opens a new screen.
import type { Member, TypeDeclaration } from '../../source/declarations';
import type { Descriptor } from '../../templates/descriptor';
import { isScreen } from '../find/roles';
import { partOf } from '../find/sample';
import { toTemplate } from '../placeholders';
import { looksLike } from '../vocabulary';
import type { Wiring } from '../wire/wiring';
import type { EmitContext } from './context';

/** The static method that the new screen keeps to be made or started by, and a call of it. */
function factoryOf(
  { renamer, selection }: EmitContext,
  type: TypeDeclaration,
): { member: Member; call: string } | undefined {
  const isFactory = ({ kind, isStatic, modifiers, node }: Member): boolean =>
    kind === 'method' && isStatic && !modifiers.includes('private') && selection.has(node);
  const member = type.members.find(isFactory);
  const args = member?.parameters.filter(({ node }) => !selection.drops(node)).flatMap(({ names }) => names) ?? [];
  return member && { member, call: `${renamer.typeName(type)}.${renamer.text(member.name)}(${args.join(', ')})` };
}

export const isSubclassed = ({ modifiers }: TypeDeclaration): boolean =>
  modifiers.some((each) => looksLike('subclassingAnnotation', each));

const classToOpen = ({ renamer }: EmitContext, type: TypeDeclaration): string =>
  renamer.typeName(type) + (isSubclassed(type) ? '_' : '');

function startActivity(context: EmitContext, type: TypeDeclaration): string {
  const factory = factoryOf(context, type);
  if (factory)
    return /\bstartActivity/.test(factory.member.node.text) ? factory.call : `startActivity(${factory.call})`;
  const name = classToOpen(context, type);
  return type.file.language === 'java'
    ? `startActivity(new Intent(context, ${name}.class))`
    : `startActivity(Intent(context, ${name}::class.java))`;
}

function showFragment(context: EmitContext, type: TypeDeclaration): string {
  const { inheritance } = context;
  const name = classToOpen(context, type);
  const factory = factoryOf(context, type);
  if (factory && /\.show\(/.test(factory.member.node.text)) return factory.call;
  const instance = factory?.call ?? `${type.file.language === 'java' ? 'new ' : ''}${name}()`;
  const supertypes = [type, ...inheritance.bases(type)].flatMap((each) =>
    each.supertypes.map((supertype) => supertype.name),
  );
  const extendsAny = (pattern: RegExp): boolean => supertypes.some((supertype) => pattern.test(supertype));
  if (extendsAny(/DialogFragment$/)) return `${instance}.show(fragmentManager, "${name}")`;
  if (extendsAny(/Controller$/)) return `router.pushController(RouterTransaction.with(${instance}))`;
  return `fragmentManager.beginTransaction().replace(containerId, ${instance}).commit()`;
}

/** `openings` has the house's own way, where shared files show one. */
export function usageOf(context: EmitContext, { openings, host }: Wiring): Descriptor['usage'] {
  const hasActivity = partOf(context.sample, 'activity') !== undefined;
  const screens = [...context.sample.roles].filter(([, role]) => isScreen(role));
  return screens.map(([type, role]) => {
    const plain =
      (role === 'activity' ? startActivity : showFragment)(context, type) + (type.file.language === 'java' ? ';' : '');
    const when = role === 'activity' ? 'activity' : '!activity';
    const line = (openings.get(type.name) ?? plain) + (host === undefined ? '' : ` // only inside ${host}`);
    return { when: hasActivity ? when : undefined, text: toTemplate(line) };
  });
}
