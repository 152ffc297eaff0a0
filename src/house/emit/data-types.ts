// `Shows<List<Ticket>>`: each screen shows data of its own type. The new one has none yet, so it shows any.
import type { Member, TypeDeclaration } from '../../source/declarations';
import { enclosing, descendants, isName, namedChildren, namesIn, child, type Node } from '../../source/syntax';
import { isProjectClass } from '../slice/belongings';
import type { Slice } from '../slice/slice';

/** The `Cart` of `Cart.Item`. */
const holdsType = (name: Node): boolean => name.parent?.text.startsWith(`${name.text}.`) ?? false;

/** Whether the supertype takes any class in the place of this one. */
function takesAny(name: Node, part: TypeDeclaration, { index }: Slice): boolean {
  const supertype = part.supertypes.find(({ node }) => enclosing(name).includes(node));
  const declaration = supertype && index.resolve(supertype.name, part.file, part.outer);
  const list = enclosing(name).findLast(({ type }) => type === 'type_arguments');
  if (!declaration || !list) return false;
  const position = namedChildren(list).findIndex((argument) => descendants(argument).includes(name));
  const parameter = namedChildren(child(declaration.node, 'type_parameters'))[position];
  const bounds = namesIn(parameter).slice(1);
  return parameter !== undefined && bounds.every((bound) => /^(Any|Object|List)$/.test(bound));
}

/** The sample's data classes that the new screen names only as such a type argument or as an event, and in the signatures that follow from it. */
export function dataTypesOf(slice: Slice): Set<string> {
  const { sample, selection, habits, resolver, inheritance } = slice;
  const isData = (name: Node): boolean =>
    isName(name) && isProjectClass(name, slice) && !resolver.typeNamed(name) && !habits.isSharedClass(name.text);
  const typeArguments = [...sample.roles].flatMap(([part, role]) =>
    part.supertypes
      .flatMap(({ node }) => (habits.canCompare(role) && !selection.drops(node) ? descendants(node) : []))
      .filter((name) => isData(name) && !holdsType(name) && takesAny(name, part, slice)),
  );
  const isSubscriber = (method: Member): boolean =>
    [method, ...inheritance.counterparts(method)].some(({ modifiers }) => modifiers.includes('@Subscribe'));
  // A subscriber that stays only so that the bus takes the screen may hear of any event.
  const events = [...resolver.members.values()]
    .filter((member) => member.modifiers.includes('@Subscribe') && selection.has(member.node))
    .flatMap(({ parameters }) => descendants(parameters[0]?.type).filter(isData));
  const replaceable = [...typeArguments, ...events];
  const isInSignature = (name: Node): boolean => {
    const [member] = enclosing(name).flatMap((node) => resolver.members.get(node) ?? []);
    if (member?.kind !== 'method' || (inheritance.originOf(member) === 'own' && !isSubscriber(member))) return false;
    return member.body === undefined || name.start < member.body.start;
  };
  const live = replaceable.length > 0 ? selection.liveNodes().filter(isName) : [];
  const isFree = ({ text }: Node): boolean =>
    live.every((use) => use.text !== text || typeArguments.includes(use) || isInSignature(use));
  return new Set(replaceable.filter(isFree).map(({ text }) => text));
}
