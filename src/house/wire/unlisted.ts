// The sample's module where there is no list to add to: `modules = LoginModule.class`, or `cartModule + loginModule`.
import { basename } from 'node:path';
import { lineAt } from '../../base/files/text';
import { ownersOf, type Entry } from '../../source/entries';
import { is } from '../../source/tokens';
import { NAME } from '../placeholders';
import type { Facts } from './candidate';
import { anyOf, type OwnName } from './own-names';
import type { Registration } from './registrations';
import type { SharedFiles } from './shared-files';
import type { Step } from './wire';

/** What to write so that the new screen's module is installed too; undefined where the entry installs nothing. */
function additionTo(entry: Entry, { name, newName }: OwnName): string | undefined {
  const { tokens, container, isKotlin } = entry;
  const at = tokens.findIndex((token) => is(token, name));
  if (at < 0) return undefined;
  if (is(tokens[at - 1], '+') || is(tokens[at + 1], '+')) return `+ ${newName}`;
  const isAnnotationValue =
    container.kind === 'list' &&
    ownersOf(entry).some((owner) => is(owner.tokens[0], '@')) &&
    is(tokens[at + 2], 'class');
  if (isAnnotationValue) return isKotlin ? `[${name}::class, ${newName}::class]` : `{${name}.class, ${newName}.class}`;
  const loader =
    container.kind === 'list' ? container.owner?.tokens.find(({ text }) => /^load\w*Modules$/.test(text)) : undefined;
  return loader && `${loader.text}(${newName})`;
}

export function unlistedModules(files: SharedFiles, { own }: Facts, found: Registration[]): Step[] {
  const modules = own.all.filter(({ role, name }) => (role ? role === 'module' : /module$/i.test(name)));
  const others = (module: OwnName): Registration[] => found.filter(({ declared }) => declared !== module);
  const isListed = (module: OwnName): boolean =>
    others(module).some(({ entry, file }) => own.mentionsIn(entry.tokens, file).some((each) => each.own === module));
  const stepsFor = (module: OwnName): Step[] =>
    files.codeWith(anyOf([module.name])).flatMap((file) =>
      file.entries.flatMap((entry) => {
        const { path, text: source } = file;
        // Each screen's package may have a module of this name.
        const isMeant = own.mentionsIn(entry.tokens, file).some((mention) => mention.own === module);
        const text = isMeant ? additionTo(entry, module) : undefined;
        const message = `${basename(path)} installs ${module.name} with no list to add to, and must install the module of ${NAME} too.`;
        return text === undefined
          ? []
          : { path, line: lineAt(source, entry.start), message, text, imports: [module.newFullName] };
      }),
    );
  return modules.filter((module) => !isListed(module)).flatMap(stepsFor);
}
