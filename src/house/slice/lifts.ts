// A statement that any screen needs may stand under a condition of the sample's: `if (isNew) setTitle(…) else …`.
import { variableOf } from '../../source/declarations';
import { assignmentOf, lastName } from '../../source/expressions';
import { descendants, enclosing, field, namesIn, type Node } from '../../source/syntax';
import type { Selection } from './selection';
import { branchesOf, isIf, isLocal, statementsAround, subjectOf } from './statements';

/** Whether the `if` declares, fills or checks something that the statement uses. */
function leansOn(statement: Node, conditions: Node[]): boolean {
  const inside = descendants(conditions.at(-1), (node) => node === statement);
  const given = inside.flatMap((node) =>
    isLocal(node) ? variableOf(node).names : (lastName(assignmentOf(node)?.target)?.text ?? []),
  );
  const checked = conditions.flatMap((each) => namesIn(field(each, 'condition')));
  const subject = subjectOf(statement)?.text;
  return subject !== undefined && (given.includes(subject) || checked.includes(subject));
}

/** The `if` that opens the chain of an `else if`. */
export function firstOfChain(choice: Node): Node {
  const { parent } = choice;
  return parent && isIf(parent) && branchesOf(parent)[1] === choice ? firstOfChain(parent) : choice;
}

export class Lifts {
  /** By the outermost `if`: the statement that takes its place. */
  private readonly statements = new Map<Node, Node>();
  /** By a condition, a keyword or another branch: its outermost `if`. */
  private readonly bypassed = new Map<Node, Node>();

  constructor(private readonly selection: Selection) {}

  /** Frees a one-line statement of the conditions around it. False where they are not all plain `if`s that go. */
  lift(statement: Node): boolean {
    const around = statementsAround(statement, this.selection.statements);
    const outermost = around.at(-1);
    if (!outermost || this.selection.has(outermost) || outermost.parent?.type === 'function_body') return false;
    if (!around.every(isIf) || statement.text.includes('\n') || leansOn(statement, around)) return false;
    this.putInPlaceOf(outermost, statement);
    return true;
  }

  /** Frees an `else if` of the branches before it. False where one of those stays. */
  liftFromChain(choice: Node): boolean {
    const first = firstOfChain(choice);
    if (this.selection.has(first)) return false;
    this.putInPlaceOf(first, choice);
    return true;
  }

  private putInPlaceOf(outermost: Node, statement: Node): void {
    const path = [statement, ...enclosing(statement)];
    for (const { children } of path.slice(1, path.indexOf(outermost) + 1))
      for (const each of children) if (!path.includes(each)) this.bypassed.set(each, outermost);
    this.statements.set(outermost, statement);
  }

  /** The statement that takes the place of the `if`. Once something else in that is needed, the `if` stays after all. */
  inPlaceOf(outermost: Node): Node | undefined {
    const statement = this.statements.get(outermost);
    if (!statement) return undefined;
    const { selection } = this;
    const path = enclosing(statement);
    const isNeededToo = (node: Node): boolean =>
      selection.statements.has(node) && selection.has(node) && !path.includes(node);
    return descendants(outermost, (node) => node === statement).some(isNeededToo) ? undefined : statement;
  }

  bypasses(node: Node): boolean {
    const outermost = this.bypassed.get(node);
    return outermost !== undefined && this.inPlaceOf(outermost) !== undefined;
  }
}
