// How the parts of a screen reach one another through their bases, whatever the bases call them.
import { upperFirst } from '../../base/files/text';
import type { Member, TypeDeclaration } from '../../source/declarations';
import { callOf, lastName, qualifierOf, unwrap } from '../../source/expressions';
import { child, enclosing, namedChildren, namesIn, type Node } from '../../source/syntax';
import { isScreen, type Role } from '../find/roles';
import type { Sample } from '../find/sample';
import type { Inheritance } from './inheritance';
import { isDeferred, scopeCallOf } from './statements';

/** `presenter` for `P brain` in `Base<P extends BasePresenter>`, by the member's type or the bound of that. */
function roleOfBaseMember({ type, owner }: Member, userRole: Role | undefined): Role | undefined {
  const [name = ''] = namesIn(type);
  const parameter = namedChildren(child(owner.node, 'type_parameters')).find((each) => namesIn(each)[0] === name);
  const bound = parameter ? (namesIn(parameter)[1] ?? '') : name;
  if (isScreen(userRole)) return /Presenter$/.test(bound) ? 'presenter' : undefined;
  if (userRole !== 'presenter' || !parameter) return undefined;
  return /View$/.test(bound) || (name === 'V' && !bound.endsWith('Model')) ? 'view' : undefined;
}

/** Which part a base's field or getter gives, where the code of `user` names it. */
export function roleOfInherited(
  name: Node,
  user: TypeDeclaration | undefined,
  sample: Sample,
  inheritance: Inheritance,
): Role | undefined {
  if (!user || qualifierOf(name)) return undefined;
  const spellings = [name.text, `get${upperFirst(name.text)}`];
  const member = inheritance
    .bases(user)
    .flatMap((base) => base.members)
    .find((each) => spellings.includes(each.name));
  return member && roleOfBaseMember(member, sample.roles.get(user));
}

/** The parts whose members `user` may call on something of unknown type, as `viewState.show()` does. */
export function partsReachedFrom(user: TypeDeclaration | undefined, { roles }: Sample): TypeDeclaration[] {
  const userRole = user && roles.get(user);
  const hasContract = [...roles.values()].includes('view');
  const isReached = (role: Role): boolean => {
    if (userRole !== 'presenter') return isScreen(userRole) && role === 'presenter';
    return role === 'model' || (hasContract ? role === 'view' : isScreen(role));
  };
  return [...roles].flatMap(([type, role]) => (isReached(role) ? type : []));
}

/**
 * The name that stands for whatever the member is used on: the `viewState` of `viewState.show()` and of
 * `viewState.run { show() }`. In a lambda such as `ifAttached { show() }`, the member's own name.
 */
export function holderOf(member: Node): Node | undefined {
  const around = enclosing(member);
  const scope = around.map(scopeCallOf).find(Boolean);
  const receiver = qualifierOf(member) ?? scope?.receiver ?? scope?.args[0];
  if (!receiver) return around.some((node) => node.type === 'lambda_literal' && isDeferred(node)) ? member : undefined;
  const expression = unwrap(receiver);
  const name = callOf(expression)?.name ?? lastName(expression);
  // `reference.get().show()`
  return name?.text === 'get' ? holderOf(name) : name;
}
