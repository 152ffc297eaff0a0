// The calls by which a screen closes, through as many of its own methods as it takes.
import type { Member } from '../../source/declarations';
import { callOf, unwrap, type Call } from '../../source/expressions';
import type { Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';
import type { Portability } from './portability';
import type { RuleContext } from './rules/rule';
import { isBlock, statementsOf } from './statements';

/** The statements of a block or a lambda that run whenever it does. */
export const directStatements = (code: Node): Node[] =>
  isBlock(code) || code.type === 'lambda_literal' ? statementsOf(code) : [code];

export class Exits {
  constructor(
    private readonly context: RuleContext,
    private readonly portability: Portability,
  ) {}

  /** `presenter.onBack()`, then the `router.exit()` in that. Empty where none of the statements closes the screen. */
  among(statements: Node[], callers: Member[] = []): Node[] {
    return statements.map((each) => this.through(each, callers)).find(({ length }) => length > 0) ?? [];
  }

  private through(statement: Node, callers: Member[]): Node[] {
    const call = callOf(unwrap(statement));
    if (!call || !this.portability.isPortable(statement)) return [];
    const methods = this.bodiesBehind(call);
    if (methods.length === 0) return looksLike('leaveMethod', call.name.text) ? [statement] : [];
    const rest = methods
      .filter((method) => !callers.includes(method))
      .flatMap((method) => (method.body ? this.among(directStatements(method.body), [...callers, method]) : []));
    return rest.length > 0 ? [statement, ...rest] : [];
  }

  /** An override that the base works without goes, and leaves the call to the base. */
  private bodiesBehind(call: Call): Member[] {
    const { resolver, inheritance } = this.context;
    return resolver.bodiesBehind(call).filter((each) => inheritance.originOf(each) !== 'optional');
  }
}
