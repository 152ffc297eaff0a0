// A file that stays as it is, in place of the one that the set renders, may lack what the new files rely on.
import { basename } from 'node:path';
import { bindingClassOf } from '../android/references';
import type { Target } from '../android/target';
import { warning, type Problem } from '../base/problems';
import { camelCase } from '../base/words';
import { simpleNameOf } from '../source/header';
import type { RenderedFile } from '../templates/rendered';
import type { Header } from '../templates/variables';
import { writes, type PlannedChange } from './change';

interface NewCode {
  name: string;
  text: string;
}

const idsIn = (xml: string): string[] => [...xml.matchAll(/:id\s*=\s*["']@\+?id\/(\w+)/g)].map(([, id = '']) => id);
const mentions = ({ text }: NewCode, pattern: string): boolean => new RegExp(`\\b${pattern}\\b`).test(text);

function missingIds(path: string, layout: string, wanted: string, kept: string, code: NewCode[]): Problem[] {
  const keptIds = idsIn(kept);
  const isNamedIn = (id: string, each: NewCode): boolean =>
    mentions(each, `R\\.id\\.${id}`) ||
    (mentions(each, bindingClassOf(layout)) && mentions(each, `\\w+\\??\\.${camelCase(id)}`));
  return idsIn(wanted).flatMap((id) => {
    const user = keptIds.includes(id) ? undefined : code.find((each) => isNamedIn(id, each));
    if (!user) return [];
    const message = `The layout was kept, and has no view with the id ${id}, which ${user.name} names.`;
    return warning('manual-step', message, `Give a view android:id="@+id/${id}", or change ${user.name}.`, { path });
  });
}

function unknownMembers(path: string, className: string, code: NewCode[]): Problem[] {
  const users = code.filter((each) => mentions(each, simpleNameOf(className))).map(({ name }) => name);
  if (users.length === 0) return [];
  const message = `The class was kept, and is not the one that was generated for ${users.join(', ')}.`;
  return [
    warning(
      'manual-step',
      message,
      'Check that it has what the new code uses. --diff without --skip-existing shows what differs.',
      { path },
    ),
  ];
}

export function keptFileProblems(
  { project }: Target,
  changes: Map<RenderedFile, PlannedChange>,
  header: Header,
): Problem[] {
  const entries = [...changes];
  const kept = entries.filter(([, { action }]) => action === 'skip');
  if (kept.length === 0) return [];
  const written = entries.filter(([{ className, once }, change]) => className !== undefined && !once && writes(change));
  return kept.flatMap(([file, { path }]) => {
    const code = written
      .filter(([{ screen }]) => screen === file.screen)
      .map(([each]) => ({ name: basename(each.path), text: each.text(header) }));
    if (file.layout !== undefined)
      return missingIds(path, file.layout, file.text(header), project.disk.skim(path), code);
    return file.className === undefined ? [] : unknownMembers(path, file.className, code);
  });
}
