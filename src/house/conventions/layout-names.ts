import { join } from 'node:path';
import type { Target } from '../../android/target';
import type { Fact } from '../../base/evidence';
import { NAME_IN_PATTERN, filePrefixOf } from '../../screen/screen';
import { agreed } from './agreement';

export type LayoutKind = 'activity' | 'fragment';

const KIND_WORDS: Record<LayoutKind, string> = { activity: 'activity|act', fragment: 'fragment|frag|frg|fmt' };

function habitFor({ project: { disk }, resRoot, resourcePrefix }: Target, kind: LayoutKind): Fact<string> | undefined {
  const folder = join(resRoot, 'layout');
  const prefix = filePrefixOf(resourcePrefix.value);
  const [leading, trailing] = [
    new RegExp(`^((?:[a-z]+_)?(?:${KIND_WORDS[kind]})_)\\w+$`),
    new RegExp(`^\\w+?(_(?:${KIND_WORDS[kind]})(?:_layout)?)$`),
  ];
  const votes = disk
    .list(folder)
    .files.toSorted()
    .flatMap((file) => {
      const name = file.slice(file.startsWith(prefix) ? prefix.length : 0).replace(/\.xml$/, '');
      const [before, after] = [leading.exec(name)?.[1], trailing.exec(name)?.[1]];
      const value = after === undefined ? before && before + NAME_IN_PATTERN : NAME_IN_PATTERN + after;
      return value ? { value, evidence: { path: join(folder, file), line: 1 } } : [];
    });
  return agreed(votes);
}

/** Such as `<name>_activity`. A team that ends the names of one kind with it does so for the other too. */
export function detectLayoutName(target: Target, kind: LayoutKind): Fact<string> | undefined {
  const own = habitFor(target, kind);
  if (own) return own;
  const otherKind = kind === 'activity' ? 'fragment' : 'activity';
  const other = habitFor(target, otherKind);
  return other?.value.includes(otherKind) ? { ...other, value: other.value.replace(otherKind, kind) } : undefined;
}
