import { portablePath } from '../../base/files/paths';
import { lineAt } from '../../base/files/text';
import { enclosing, type Node } from '../../source/syntax';
import type { Note } from '../../templates/descriptor';
import type { EmitContext } from '../emit/context';

export interface Finding extends Note {
  /** Set where the screen builds and runs all the same. */
  isBlemish?: boolean;
}

/** A note about the new screen that points to the line of the sample that it comes from. */
export function findingAt({ sample, target }: EmitContext, node: Node, message: string, solution: string): Note {
  const root = enclosing(node).at(-1);
  const file = sample.files.find((each) => each.root === root);
  const activity = [...sample.roles].find(([type, role]) => role === 'activity' && type.file === file);
  const place = file && { path: portablePath(target.project.root, file.path), line: lineAt(file.text, node.start) };
  return { when: activity && 'activity', message, solution, ...place };
}

export const blemish = (message: string, solution: string): Finding => ({ message, solution, isBlemish: true });
