// The net under the rules: an injector that names the sample must name the new screen too, or the app does not build.
import { basename } from 'node:path';
import { lineAt } from '../../base/files/text';
import { ownersOf, type Entry } from '../../source/entries';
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

/** Asks for a copy of the entry, with the new names in place of those given. */
function stepLike(entry: Entry, file: CodeFile, names: OwnName[], message: string, needsActivity: boolean): Step {
  const model = file.text.slice(entry.start, entry.end);
  const used = names.filter(({ name, role }) => role && anyOf([name]).test(model));
  return {
    path: file.path,
    line: lineAt(file.text, entry.start),
    message,
    text: used.reduce((text, { name, newName }) => text.replace(anyOf([name]), newName), model),
    imports: used.map(({ newFullName }) => newFullName),
    needsActivity,
  };
}

/** Whether the entry is a function that the new screen calls, and that takes the module. */
function isCalledWith(module: OwnName, entry: Entry, file: CodeFile, { own, constructed }: Facts): boolean {
  const declaration = declarationOf(entry);
  if (declaration?.kind !== 'function' || !constructed.has(declaration.name.text)) return false;
  const parameters = declaration.parameters?.entries ?? [];
  return parameters.flatMap(({ tokens }) => own.mentionsIn(tokens, file)).some((mention) => mention.own === module);
}

/** `LoginComponent plus(LoginModule module);` where the new screen calls `plus` with a module of its own. */
export function missedOverloads(files: SharedFiles, facts: Facts, found: Registration[]): Step[] {
  const modules = facts.own.all.filter(({ role, name }) => role === 'module' && facts.constructed.has(name));
  const isCopied = (entry: Entry): boolean => found.some((each) => [entry, ...ownersOf(entry)].includes(each.entry));
  const stepsFor = (module: OwnName): Step[] =>
    files.codeWith(anyOf([module.name])).flatMap((file) =>
      file.entries
        .filter((entry) => isCalledWith(module, entry, file, facts) && !isCopied(entry))
        .map((entry) => {
          const factory = declarationOf(entry)?.name.text;
          const message = `${basename(file.path)} has ${factory} for ${module.name}, and needs one for ${NAME} too.`;
          return stepLike(entry, file, facts.own.all, message, module.needsActivity);
        }),
    );
  return modules.flatMap(stepsFor);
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
        .map((entry) => {
          const message = `${basename(file.path)} injects ${screen.name}, and must inject the class of ${NAME} too.`;
          return stepLike(entry, file, [screen], message, screen.needsActivity);
        }),
    );
  return facts.own.all.filter((own) => isScreen(own.role) && !isRegistered(own)).flatMap(stepsFor);
}
