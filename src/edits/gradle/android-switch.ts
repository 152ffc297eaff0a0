import type { Statement } from '../../android/gradle/script';
import { splice } from '../../base/files/text';
import { is, type Token } from '../../source/tokens';
import { BOOLEAN, TEXT, objectOf } from '../../base/config/schema';
import type { EditKind, TextFile } from '../edit-kind';
import { ROOM, cutOut, insert, type HasRoom } from '../insertion';
import { blocksNamed, inBlock, inNewBlock, spanOf, statementsOf } from './script-lines';

/** Turns a setting of the `android` block on. */
export interface AndroidSwitchEdit extends HasRoom {
  kind: 'android-switch';
  /** Such as `buildFeatures.androidResources`. */
  setting: string;
  /** Whether the script said `false`, so that no line was added. */
  wasFlipped?: boolean;
}

/** The last one wins. */
function lastSetting(file: TextFile, { setting }: AndroidSwitchEdit): Statement | undefined {
  return statementsOf(file).findLast(({ names, block }) => !block && `.${names.join('.')}`.endsWith(`.${setting}`));
}

function literalOf(statement: Statement | undefined, text: 'true' | 'false'): Token | undefined {
  const [token, another] = statement?.value ?? [];
  return is(token, text) && !another ? token : undefined;
}

export const androidSwitch: EditKind<AndroidSwitchEdit> = {
  schema: objectOf({ kind: TEXT, setting: TEXT }, { wasFlipped: BOOLEAN, room: ROOM }),
  nameOf: ({ setting }) => setting,

  find(file, edit) {
    const statement = lastSetting(file, edit);
    return statement && literalOf(statement, 'true') && { start: spanOf(statement).start, isEdited: false };
  },

  add(file, edit) {
    const statement = lastSetting(file, edit);
    const off = literalOf(statement, 'false');
    if (off) return { text: splice(file.text, off.start, off.end, 'true'), edit: { ...edit, wasFlipped: true } };
    const line = `${edit.setting} = true`;
    const owner = blocksNamed('android', file, statementsOf(file)).findLast(({ names }) => names.length === 1);
    const comesLast = owner && (!statement || spanOf(statement).start < spanOf(owner).end);
    return insert(file.text, edit, comesLast ? inBlock(file, owner, line) : inNewBlock(file, 'android', line));
  },

  takeOut(file, edit) {
    const statement = lastSetting(file, edit) as Statement;
    const on = literalOf(statement, 'true') as Token;
    return edit.wasFlipped
      ? splice(file.text, on.start, on.end, 'false')
      : cutOut(file.text, spanOf(statement), edit.room);
  },
};
