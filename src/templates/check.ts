import { suggest } from '../base/config/json-file';
import { loadTemplateCompiler } from '../base/lazy';
import { Refusal } from '../base/problems';
import { BLOCK_HELPERS, INLINE_HELPERS } from './helpers';

type Node = hbs.AST.Node;
type Call = Node & { path: Node; params: Node[]; hash?: hbs.AST.Hash };

export interface Vocabulary {
  variables: string[];
  partials: string[];
}

/** Where a template is: its file, and the line that it starts on. */
export interface Origin {
  path: string;
  firstLine?: () => number;
}

const originalOf = (node: Node): string => String((node as hbs.AST.PathExpression).original);

/** Refuses a template that does not parse or uses anything unknown, in every branch, whether it would run or not. */
export function checkTemplate(source: string, origin: Origin, { variables, partials }: Vocabulary): void {
  const refuse = (line: number, message: string, solution: string): never => {
    throw new Refusal('template-invalid', message, solution, {
      path: origin.path,
      line: line + (origin.firstLine?.() ?? 1) - 1,
    });
  };
  const requireKnown = (node: Node, what: string, known: string[]): void => {
    const name = originalOf(node);
    const declare = what === 'variable' ? ' Extra values are declared under "values" in set.json.' : '';
    if (!known.includes(name))
      refuse(node.loc.start.line, `Unknown ${what} "${name}".`, suggest(name, known) + declare);
  };
  const checkCall = (call: Call, helpers: Record<string, number>): void => {
    const name = originalOf(call.path);
    requireKnown(call.path, 'helper', Object.keys(helpers));
    if (call.params.length !== helpers[name] || call.hash)
      refuse(call.loc.start.line, `"${name}" takes ${helpers[name]} argument(s).`, 'Correct the call.');
    call.params.forEach(check);
  };
  const check = (node: Node): void => {
    const call = node as Call;
    if (/^(ContentStatement|CommentStatement|\w+Literal)$/.test(node.type)) return;
    if (node.type === 'PathExpression') requireKnown(node, 'variable', variables);
    else if (
      node.type === 'MustacheStatement' &&
      call.params.length === 0 &&
      !call.hash &&
      (variables.includes(originalOf(call.path)) || !Object.hasOwn(INLINE_HELPERS, originalOf(call.path)))
    )
      requireKnown(call.path, 'variable', variables);
    else if (node.type === 'MustacheStatement' || node.type === 'SubExpression') checkCall(call, INLINE_HELPERS);
    else if (node.type === 'PartialStatement' && call.params.length === 0 && !call.hash)
      requireKnown((node as hbs.AST.PartialStatement).name, 'partial', partials);
    else if (node.type === 'BlockStatement') {
      const { program, inverse } = node as Partial<hbs.AST.BlockStatement>;
      checkCall(call, BLOCK_HELPERS);
      [...(program?.body ?? []), ...(inverse?.body ?? [])].forEach(check);
    } else
      refuse(
        node.loc.start.line,
        'Template sets do not support this Handlebars feature.',
        'Use variables, helpers, #if, #unless and plain partials.',
      );
  };

  let program: hbs.AST.Program;
  try {
    program = loadTemplateCompiler().parse(source);
  } catch (failure) {
    const { message, lineNumber } = failure as Error & { lineNumber?: number };
    const line = lineNumber ?? Number(/line (\d+)/.exec(message)?.[1] ?? 1);
    return refuse(
      line,
      `The template does not parse: ${message.split('\n').at(-1)}`,
      'Check the {{ }} pairs and blocks on or before that line.',
    );
  }
  program.body.forEach(check);
}
