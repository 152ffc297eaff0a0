// The net under the rules: an injector that names the sample must name the new screen too, or the app does not build.
import { basename } from 'node:path';
import { lineAt } from '../../base/files/text';
import type { Entry } from '../../source/entries';
import { declarationOf, headingOf } from '../../source/entry-parts';
import { isScreen } from '../find/roles';
import { NAME } from '../placeholders';
import type { Facts } from './candidate';
import { anyOf, type OwnName } from './own-names';
import type { Registration } from './registrations';
import type { CodeFile, SharedFiles } from './shared-files';
import type { Step } from './wire';

/** `void inject(LoginActivity a);`, or `@ContributesAndroidInjector abstract LoginActivity login();` */
function injects(entry: Entry, file: CodeFile, screen: OwnName, { own }: Facts): boolean {
  const declaration = declarationOf(entry);
  if (declaration?.kind !== 'function') return false;
  const parameters = (declaration.parameters?.entries ?? []).flatMap(({ tokens }) => tokens);
  const isContributed = headingOf(entry).annotations.includes('ContributesAndroidInjector');
  const injected = isContributed ? declaration.type : declaration.name.text.startsWith('inject') ? parameters : [];
  return own.mentionsIn(injected, file).some((mention) => mention.own === screen);
}

export function missedInjections(files: SharedFiles, facts: Facts, found: Registration[]): Step[] {
  const isRegistered = (screen: OwnName): boolean =>
    found.some(({ entry, file }) =>
      [entry, ...file.entries.filter(({ start, end }) => entry.start <= start && end <= entry.end)].some((each) =>
        injects(each, file, screen, facts),
      ),
    );
  const stepsFor = (screen: OwnName): Step[] =>
    files.codeWith(anyOf([screen.name])).flatMap((file) =>
      file.entries
        .filter((entry) => injects(entry, file, screen, facts))
        .map(({ start, end }) => ({
          path: file.path,
          line: lineAt(file.text, start),
          message: `${basename(file.path)} injects ${screen.name}, and must inject the class of ${NAME} too.`,
          text: file.text.slice(start, end).replace(anyOf([screen.name]), screen.newName),
          imports: [screen.newFullName],
          needsActivity: screen.needsActivity,
        })),
    );
  return facts.own.all.filter((own) => isScreen(own.role) && !isRegistered(own)).flatMap(stepsFor);
}
