// Which view a variable holds: one screen's `mBack` is another's `arrow`, where both are `R.id.back`.
import { cached } from '../../base/cached';
import { variableOf, type TypeDeclaration } from '../../source/declarations';
import { assignmentOf, callOf, lastName, unwrap } from '../../source/expressions';
import { resourcesIn } from '../../source/resources';
import { descendants, type Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';

const DECLARATION = /^(field|property|local_variable)_declaration$/;

/** The `back` of `findViewById(R.id.back)`, whatever the finder is called. */
function idLookedUpBy(value: Node | undefined): string | undefined {
  const [call] = descendants(value).flatMap((node) => callOf(node) ?? []);
  const [only, another] = resourcesIn(call?.args.flatMap((each) => descendants(each)) ?? [], 'id');
  return another ? undefined : only?.text;
}

function bindingAt(node: Node): [string | undefined, string | undefined] {
  const assignment = assignmentOf(node);
  if (assignment) return [lastName(assignment.target)?.text, idLookedUpBy(unwrap(assignment.value))];
  if (!DECLARATION.test(node.type)) return [undefined, undefined];
  const { names, value } = variableOf(node);
  const annotation = descendants(node).find(
    ({ type, text }) => type === 'annotation' && looksLike('fillingAnnotation', text.replace(/\([^]*/, '')),
  );
  return [names[0], resourcesIn(descendants(annotation), 'id')[0]?.text ?? idLookedUpBy(value)];
}

const known = new WeakMap<TypeDeclaration, Map<string, string>>();

/** The id behind each field and local of the class that is bound to a view. */
export function viewVariablesOf(type: TypeDeclaration): Map<string, string> {
  return cached(known, type, () => {
    const nodes = descendants(type.node, ({ text }) => !text.includes('.id.'));
    const pairs = nodes.map(bindingAt);
    return new Map(pairs.flatMap(([name, id]) => (name === undefined || id === undefined ? [] : [[name, id]])));
  });
}
