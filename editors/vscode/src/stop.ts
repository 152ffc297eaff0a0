import type { Result } from 'scaffold-mvp';
import { errorsOf, problemText } from './text';

/** The user left a question unanswered. It ends the command without a word. */
export class Cancelled extends Error {}

/** An expected failure. Its message holds the cause and a way out. */
export class Failure extends Error {
  static of(result: Result): Failure {
    return new Failure(errorsOf(result).map(problemText).join('\n\n'));
  }
}

export async function answered<Answer>(question: Thenable<Answer | undefined>): Promise<Answer> {
  const answer = await question;
  if (answer === undefined) throw new Cancelled();
  return answer;
}
