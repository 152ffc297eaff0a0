import { basename } from 'node:path';
import { simpleNameOf } from '../../source/header';
import { NAME, placeholder } from '../placeholders';
import { copyEntry, type Copier } from './copy-entry';
import type { Registration } from './registrations';

/** A file of the new screen that holds one declaration, with placeholders. */
export interface ModuleFile {
  className: string;
  text: string;
}

/** For `val loginModule = module { … }` in `LoginModule.kt`. Also tells the module's name of its new package. */
export function moduleFileFor(copier: Copier, registration: Registration): ModuleFile {
  const { context, facts } = copier;
  const { file, declared } = registration;
  const packageName = context.packages.of(context.index.read(file.path));
  if (declared) declared.newFullName = `${packageName}.${declared.newName}`;
  const copy = copyEntry(copier, registration);
  const words: string[] = copy.text.replace(/\0.*?\0/g, '\0').match(/[\w\0]+/g) ?? [];
  const isUsed = (name: string): boolean => name.endsWith('.*') || words.includes(simpleNameOf(name));
  const imports = [...file.header.imports.map(({ value }) => value).filter(isUsed), ...copy.imports];
  const name = facts.stems.replaceIn(basename(file.path, '.kt')) ?? `${NAME}Module`;
  const lines = [placeholder('#imports'), ...imports.map((each) => `import ${each}`), placeholder('/imports')];
  return {
    className: `${packageName}.${name}`,
    text: [`package ${packageName}`, '', ...lines, copy.text, ''].join('\n'),
  };
}
