// Whether two members, in Java or Kotlin, have one signature.
import { upperFirst } from '../../base/files/text';
import { isTypeVariable, type Member, type TypeDeclaration, type Variable } from '../../source/declarations';
import { typeNameOf } from '../../source/expressions';
import { simpleNameOf } from '../../source/header';
import { membersNamed } from '../../source/members';

const propertyOf = (accessor: string): string =>
  accessor.replace(/^[gs]et(.)/, (_, first: string) => first.toLowerCase());

/** The members of `type` that would override `member`, or that it would override. */
export function sameMembersIn(type: TypeDeclaration, member: Member): Member[] {
  const { name } = member;
  const names = new Set([name, propertyOf(name), `get${upperFirst(name)}`, `set${upperFirst(name)}`]);
  return [...names].flatMap((each) => membersNamed(type, each)).filter((other) => isSameMember(member, other));
}

/** Whether one would override the other. A Kotlin property and its Java accessors count as the same. */
export function isSameMember(a: Member, b: Member): boolean {
  if (!canOverride(a) || !canOverride(b)) return false;
  if (a.kind === 'field' && b.kind === 'method') return isAccessorOf(a, b);
  if (a.kind === 'method' && b.kind === 'field') return isAccessorOf(b, a);
  if (a.name !== b.name || a.parameters.length !== b.parameters.length) return false;
  const others = b.parameters.map((parameter) => erasedType(b, parameter));
  return a.parameters.every((parameter, at) => mayBeSameType(erasedType(a, parameter), others[at]));
}

function canOverride({ kind, isStatic, owner }: Member): boolean {
  const isProperty = kind === 'field' && owner.file.language === 'kotlin';
  return !isStatic && (kind === 'method' || isProperty);
}

function isAccessorOf(property: Member, method: Member): boolean {
  return method.owner.file.language === 'java' && propertyOf(method.name) === property.name;
}

/** One spelling for both languages. Undefined for a type variable, which may stand for any type. */
function erasedType(member: Member, { type }: Variable): string | undefined {
  const name = simpleNameOf(typeNameOf(type));
  if (!name || isTypeVariable(member, name)) return undefined;
  return name
    .replace(/^Mutable|(?<=^Int)eger$/, '')
    .replace(/^Any$/, 'Object')
    .toLowerCase();
}

function mayBeSameType(left: string | undefined, right: string | undefined): boolean {
  if (!left || !right) return true;
  const hasArray = /\[|array/.test(left + right);
  return left === right || hasArray;
}
