import { basename } from 'node:path';
import { lineAt } from '../../base/files/text';
import { ownersOf } from '../../source/entries';
import { is } from '../../source/tokens';
import { NAME } from '../placeholders';
import type { Facts } from './candidate';
import { anyOf } from './own-names';
import type { Registration } from './registrations';
import type { SharedFiles } from './shared-files';
import type { Step } from './wire';

/** `modules = LoginModule.class` has no list to add to, and the new screen's module must be installed all the same. */
export function unlistedModules(files: SharedFiles, { own }: Facts, found: Registration[]): Step[] {
  const modules = own.all.filter(({ role }) => role === 'module');
  const isListed = (name: string): boolean =>
    found.some(({ entry, file }) => own.mentionsIn(entry.tokens, file).some((each) => each.own.name === name));
  return modules
    .filter(({ name }) => !isListed(name))
    .flatMap((module) =>
      files.codeWith(anyOf([module.name])).flatMap((file) => {
        const isAnnotationValue = (entry: (typeof file.entries)[number]): boolean =>
          entry.tokens.some((token) => is(token, module.name)) &&
          ownersOf(entry).some(({ tokens }) => is(tokens[0], '@')) &&
          entry.container.kind === 'list';
        return file.entries.filter(isAnnotationValue).map((entry) => ({
          path: file.path,
          line: lineAt(file.text, entry.start),
          message: `${basename(file.path)} names ${module.name} alone, and must name the module of ${NAME} in a list with it.`,
          text: entry.isKotlin
            ? `[${module.name}::class, ${module.newName}::class]`
            : `{${module.name}.class, ${module.newName}.class}`,
          imports: [module.newFullName],
        }));
      }),
    );
}
