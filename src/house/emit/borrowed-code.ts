// Writes what was borrowed from other screens, in their own formatting.
import { lineIndentAt } from '../../edits/siblings';
import type { Member } from '../../source/declarations';
import type { Node } from '../../source/syntax';
import type { Borrowed } from '../slice/borrowed';
import { isSuperCall, statementsOf } from '../slice/statements';

type PrintName = (name: Node) => string;

const lineOf = ({ owner }: Member, { start }: Node, text: string): string =>
  `\n${lineIndentAt(owner.file.text, start)}${text}`;

/** The statement on a line of its own, with the line break before it. */
export function borrowedLine({ statement, hook, names }: Borrowed, printName: PrintName): string {
  const text = [...names].reduceRight(
    (result, [theirs, own]) =>
      result.slice(0, theirs.start - statement.start) + printName(own) + result.slice(theirs.end - statement.start),
    statement.text,
  );
  return lineOf(hook, statement, text);
}

/** The hooks that the sample lacks, each with only its call to `super` beside the habits. */
export function borrowedHooks(borrowed: Borrowed[], printName: PrintName): string[] {
  const hooks = new Map(borrowed.toReversed().map(({ hook }) => [hook.name, hook]));
  return [...hooks.values()].reverse().map((hook) => {
    const { node, body = node, name, owner } = hook;
    const header = owner.file.text.slice(node.start, body.start + 1).replace(/@(?!Override)\w+(\(.*\))?\s+/g, '');
    const habits = borrowed.filter((each) => each.hook.name === name);
    const lines = habits.map((each) => borrowedLine(each, printName));
    const superCall = statementsOf(body).find((each) => isSuperCall(each, name));
    const isSuperLast = superCall !== undefined && habits.some(({ statement }) => statement.start < superCall.start);
    if (superCall) lines.splice(isSuperLast ? lines.length : 0, 0, lineOf(hook, superCall, superCall.text));
    return `\n${lineOf(hook, node, header)}${lines.join('')}${lineOf(hook, node, '}')}`;
  });
}
