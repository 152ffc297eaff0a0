// What stays of a layout's data binding: the variables that kept code sets, and the expressions that still work.
import type { XmlElement } from '../../android/xml';
import { upperFirst } from '../../base/files/text';
import { withDescendants } from '../../edits/xml-element';
import { type TypeDeclaration, fullNameOf } from '../../source/declarations';
import { qualifierOf } from '../../source/expressions';
import { type Node } from '../../source/syntax';
import { boundClickOf } from '../slice/bound-clicks';
import type { EmitContext } from './context';
import { keptMethodName } from './layout-methods';

/** The part or the base that the layout gives as the variable's type. */
function typeOfVariable(
  variable: string,
  root: XmlElement,
  { sample, inheritance }: EmitContext,
): TypeDeclaration | undefined {
  const declaration = withDescendants(root).find(
    ({ name, attributes }) => name === 'variable' && attributes.name === variable,
  );
  const written = (declaration?.attributes.type ?? '').replace(/(<|&lt;).*/, '').replaceAll('$', '.');
  return [...sample.roles.keys(), ...inheritance.allBases].find((type) =>
    `.${fullNameOf(type)}`.endsWith(`.${written}`),
  );
}

/** The new name of the method that a tap on the view calls, where the variable's type keeps it or inherits it. */
export function boundMethodName(view: XmlElement, root: XmlElement, context: EmitContext): string | undefined {
  const click = boundClickOf(view);
  const type = click && typeOfVariable(click.variable, root, context);
  if (!click || !type) return undefined;
  return keptMethodName(click.method, [type, ...context.inheritance.hierarchyOf(type).ancestors], context);
}

export class DataBinding {
  /** `live` is the code that stays, and `wanted` has the words by which it reaches the binding. */
  constructor(
    private readonly context: EmitContext,
    private readonly root: XmlElement | undefined,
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
    const method = this.root && boundMethodName(view, this.root, this.context);
    if (!click || variable === undefined || method === undefined) return undefined;
    const call = new RegExp(`\\b${click.variable}(\\.|::)${click.method}\\b`);
    return view.attributes['android:onClick']?.replace(call, (_, link: string) => variable + link + method);
  }
}
