// What a type's name and annotations say about its part in a screen.
import type { TypeDeclaration } from '../../source/declarations';
import { namesIn } from '../../source/syntax';
import type { NameTest } from '../../source/source-index';
import { looksLike } from '../vocabulary';
import { respelled } from './spellings';

export type Role =
  | 'activity'
  | 'fragment'
  | 'contract'
  | 'view'
  | 'presenter'
  | 'model'
  | 'state'
  | 'factory'
  | 'scope'
  | 'component'
  | 'module';

/** What follows the screen's name in the name of each part. */
const SUFFIXES: [Role, string][] = [
  ['activity', 'Activity'],
  ['fragment', '(?:Dialog|BottomSheet)?Fragment|Dialog'],
  ['contract', '(?:Activity|Fragment|Dialog|Controller)?(?:Contracts?|Contacts?|Constract|M[Vv][Pp])'],
  ['view', '(?:Activity|Fragment|Dialog|Controller)?(?:Mvp|MVP)?View'],
  ['presenter', '(?:Activity|Fragment|Dialog|Controller)?(?:Mvp|MVP)?Presenter'],
  ['factory', 'PresenterFactory'],
  ['model', '(?:Activity|Fragment)?(?:Model|Interactor)'],
  ['state', 'ViewState'],
  ['scope', '(?:Activity|Fragment)?Scope'],
  ['component', '(?:Activity|(?:Dialog|BottomSheet)?Fragment|Dialog|Controller)?(?:Sub)?[Cc]omponent'],
  [
    'module',
    '(?:Activity|(?:Dialog|BottomSheet)?Fragment|Dialog|Controller|Presenter|View)?(?:Binding|Binds)?(?:Module|Provider)',
  ],
];
const NESTED_ROLES: Record<string, Role> = {
  View: 'view',
  Presenter: 'presenter',
  Model: 'model',
  Interactor: 'model',
};
const ANY_SUFFIX = SUFFIXES.map(([, suffix]) => suffix).join('|');

const partPattern = (stem: string, suffix: string): string =>
  `^${stem}(?:Mvp|MVP|I|(?<![A-Z])[AF](?=Presenter|View|Model))?(?:${suffix})(?:Implementation|Impl?|Interface|Contract|Mvp)?`;

// Compiling a pattern for each screen would take longer than all the matching, so a mark stands for its name.
const STEM_MARK = '~';
const ROLE_PATTERNS = SUFFIXES.map(
  ([role, suffix]) => [role, new RegExp(`${partPattern(STEM_MARK, suffix)}$`)] as const,
);
const PART_FILE = new RegExp(`${partPattern(STEM_MARK, `${ANY_SUFFIX}|`)}$`);
const ANY_PART = new RegExp(`${partPattern('(?:I(?=[A-Z])|Default)?(\\w*?)', ANY_SUFFIX)}$`);

/** `~View` for `ILoginView`, once for each place where the stem can stand. */
function withStemMarked(name: string, stem: string): string[] {
  if (!name.includes(stem)) return [];
  return [...new Set([name, respelled(name)])].flatMap((spelling) => {
    const prefixes = ['', 'I', 'Default'].filter((prefix) => spelling.startsWith(prefix + stem));
    return prefixes.map((prefix) => STEM_MARK + spelling.slice(prefix.length + stem.length));
  });
}

export const isScreen = (role: Role | undefined): boolean => role === 'activity' || role === 'fragment';

export const isDaggerRole = (role: Role | undefined): boolean => role === 'component' || role === 'module';

/** The parts that hold one another through fields. */
export const isMvpRole = (role: Role | undefined): boolean =>
  role === 'presenter' || role === 'model' || role === 'view';

/** The names of the files that may hold a part of this screen. */
export function partFiles(stem: string): NameTest {
  const isPart = (className: string): boolean => withStemMarked(className, stem).some((each) => PART_FILE.test(each));
  return { test: (name) => name.includes(stem) && isPart(name.slice(0, name.indexOf('.'))) };
}

/** `Login` for `ILoginView`. Undefined for a name that is not a screen's part, such as `BasePresenter`. */
export function stemOf(typeName: string): string | undefined {
  const stem = ANY_PART.exec(typeName)?.[1];
  return stem === undefined || looksLike('sharedClassStem', stem) ? undefined : stem;
}

function roleByAnnotation({ modifiers }: TypeDeclaration): Role | undefined {
  if (modifiers.includes('@Module')) return 'module';
  return modifiers.some((modifier) => /^@(Component|Subcomponent)$/.test(modifier)) ? 'component' : undefined;
}

/** A record of values, such as a server's reply, rather than something that fetches them. */
function isEntity({ modifiers, supertypes, members }: TypeDeclaration): boolean {
  if (modifiers.some((each) => looksLike('entityModifier', each))) return true;
  if (supertypes.length > 0) return supertypes.some(({ name }) => looksLike('entitySupertype', name));
  const fields = members.filter(({ kind, isStatic }) => kind === 'field' && !isStatic).flatMap(({ names }) => names);
  const isAccessor = (method: string): boolean =>
    /^(toString|equals|hashCode)$/.test(method) ||
    fields.some((name) => new RegExp(`^m?${method.replace(/^(get|set|is)|\W/g, '')}$`, 'i').test(name));
  return (
    fields.length > 0 &&
    members.every((each) => !each.modifiers.includes('@Inject') && (each.kind !== 'method' || isAccessor(each.name)))
  );
}

/** A contract with no suffix or an unusual one, such as `ILogin` or `LoginProtocol`, is known by what it holds. */
function isBareContract({ name, nested }: TypeDeclaration, stem: string): boolean {
  const roles = withStemMarked(name, stem).some((each) => /^~([A-Z][a-z]+)?$/.test(each)) ? nested.map(nestedRole) : [];
  return roles.includes('view') && roles.includes('presenter');
}

export function roleByName(type: TypeDeclaration, stem: string): Role | undefined {
  if (isBareContract(type, stem)) return 'contract';
  const names = withStemMarked(type.name, stem);
  const role = ROLE_PATTERNS.find(([, pattern]) => names.some((name) => pattern.test(name)))?.[0];
  if (role === undefined && names.some((name) => /^~[A-Z]/.test(name))) return roleByAnnotation(type);
  if (role === 'model' && type.modifiers.includes('@Module')) return 'module';
  // A widget, a data class or a content provider can have such a name too.
  if (role === 'view' && !type.isInterface) return undefined;
  const holdsInterfaces = type.nested.some(({ isInterface }) => isInterface);
  if (isScreen(role) && type.name.endsWith('Contract') && holdsInterfaces) return 'contract';
  if (isScreen(role) && type.isInterface) return 'view';
  if (role === 'activity' && type.supertypes.some(({ name, isClass }) => isClass && name.endsWith('Fragment')))
    return 'fragment';
  if (role === 'scope') return type.modifiers.includes('@Scope') ? role : undefined;
  if (isDaggerRole(role)) return roleByAnnotation(type);
  return type.modifiers.includes('data') || (role === 'model' && isEntity(type)) ? undefined : role;
}

/** `LoginPresenter.Factory`, under any name: a type inside the presenter that makes one. */
function isPresenterFactory({ outer, members }: TypeDeclaration): boolean {
  if (!outer?.name.includes('Presenter')) return false;
  return members.some(({ kind, type, body }) => kind === 'method' && namesIn(type ?? body).includes(outer.name));
}

/** The role of a type inside a contract, or inside another part. */
export function nestedRole(type: TypeDeclaration): Role | undefined {
  if (isPresenterFactory(type)) return 'factory';
  const word = /(View|Presenter|Model|Interactor)(Ops|Interface)?$/.exec(type.name)?.[1];
  const isAbstract = type.isInterface || type.modifiers.includes('abstract');
  const annotated = roleByAnnotation(type);
  if (annotated || !isAbstract) return annotated;
  return word === undefined ? undefined : NESTED_ROLES[word];
}
