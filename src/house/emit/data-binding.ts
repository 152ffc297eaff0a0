// What stays of a layout's data binding: the variables that kept code sets, and the expressions that still work.
import type { XmlElement } from '../../android/xml';
import { upperFirst } from '../../base/files/text';
import { qualifierOf } from '../../source/expressions';
import { membersNamed } from '../../source/members';
import { field, type Node } from '../../source/syntax';
import { boundClickOf } from '../slice/bound-clicks';
import type { EmitContext } from './context';

/** The new name of a method that the new screen keeps or inherits. */
export function keptMethodName(name: string, context: EmitContext): string | undefined {
  const { resolver, selection, inheritance, renamer } = context;
  const own = [...resolver.members.values()].find((member) => member.name === name && selection.has(member.node));
  const declared = field(own?.node, 'name');
  if (declared) return renamer.identifier(declared);
  return inheritance.allBases.some((base) => membersNamed(base, name).length > 0) ? name : undefined;
}

export class DataBinding {
  /** `live` is the code that stays, and `wanted` has the words by which it reaches the binding. */
  constructor(
    private readonly context: EmitContext,
    private readonly live: Node[],
    private readonly wanted: Set<string>,
  ) {}

  /** The new name of a variable that kept code sets. The renamer learns it, with its accessors. */
  variableName(variable: string): string | undefined {
    const { renamer, resolver } = this.context;
    const spellings = [variable, `set${upperFirst(variable)}`, `get${upperFirst(variable)}`];
    const isOnOther = (node: Node): boolean =>
      qualifierOf(node) !== undefined && resolver.declarationsOf(node).length === 0;
    const isSet = this.live.some((node) => spellings.includes(node.text) && isOnOther(node));
    if (!isSet && !spellings.some((each) => this.wanted.has(each))) return undefined;
    for (const each of spellings) if (renamer.text(each) !== each) renamer.variables.set(each, renamer.text(each));
    return renamer.text(variable);
  }

  /** The view's `android:onClick`, where the new screen has both its variable and its method. */
  clickOn(view: XmlElement): string | undefined {
    const click = boundClickOf(view);
    const variable = click && this.variableName(click.variable);
    const method = click && keptMethodName(click.method, this.context);
    if (!click || variable === undefined || method === undefined) return undefined;
    const call = new RegExp(`\\b${click.variable}(\\.|::)${click.method}\\b`);
    return view.attributes['android:onClick']?.replace(call, (_, link: string) => variable + link + method);
  }
}
