// Screens set their top bar up in many spellings and hooks, so they are compared by the steps that they take.
import type { Member } from '../../source/declarations';
import { callOf, callOrAssignmentOf, unwrap } from '../../source/expressions';
import { resourcesIn } from '../../source/resources';
import { child, descendants, enclosing, field, isName, namedChildren, type Node } from '../../source/syntax';
import { isScreen } from '../find/roles';
import type { Sample } from '../find/sample';
import { implicitReceiver, isCase, isDeferred, isIf, isReturn, subjectOf } from '../slice/statements';
import { looksLike } from '../vocabulary';
import { isText } from './fingerprint';

export type BarStep = 'install' | 'arrow' | 'title' | 'back';

/** `bar.setTitle(text)` and `bar.title = text` alike. */
interface Setting {
  name: string;
  /** The name of what it is set on. */
  holder?: string;
  values: Node[];
}

function settingOf(statement: Node): Setting | undefined {
  const setting = callOrAssignmentOf(statement);
  if (!setting) return undefined;
  return { name: setting.name.text, holder: subjectOf(statement)?.text, values: setting.values };
}

function overridesTitleGetter(method: Node): boolean {
  const isOverride = /override/i.test(child(method, 'modifiers')?.text ?? '');
  const parameters = child(method, 'formal_parameters', 'function_value_parameters')?.text ?? '';
  const takesNothing = /\(\s*\)/.test(parameters);
  return isOverride && takesNothing && looksLike('titleGetter', field(method, 'name')?.text);
}

/** The value, where the statement gives the result of an override such as `getTitleId()`. */
function givenTitle(statement: Node): Node | undefined {
  if (!isReturn(statement) && statement.parent?.type !== 'function_body') return undefined;
  const method = enclosing(statement).find(({ type }) => /^(method|function)_declaration$/.test(type));
  if (!method || !overridesTitleGetter(method)) return undefined;
  return isReturn(statement) ? namedChildren(statement).at(-1) : statement;
}

function isTitle({ name, holder, values }: Setting): boolean {
  const isBlank = values.every(({ text }) => /^("\s*"|null)$/.test(text));
  const isLookUp = values.some((value) => resourcesIn(descendants(value), 'id').length > 0);
  if (isBlank || isLookUp || looksLike('dialogVariable', holder)) return false;
  // `toolbarUtil.setLightTheme("Cart")`
  const isForTitle = values.length === 1 && values.every(isText) && !/right|left|menu|sub|hint|colou?r/i.test(name);
  if (looksLike('barHelperObject', holder) && isForTitle) return true;
  return looksLike('titleSetter', name) || (/^(setText|text)$/.test(name) && looksLike('titleView', holder));
}

/** `back.setVisibility(VISIBLE)`, in a shared bar that hides its arrow. */
function revealsArrow({ name, holder, values }: Setting): boolean {
  const isShown = /visib/i.test(name) && /^(true|(\w+\.)?VISIBLE)$/.test(values[0]?.text ?? '');
  return isShown && looksLike('backControl', holder);
}

/** `bar.onBack(this::finish)` */
function handsOverExit({ name, values }: Setting): boolean {
  const referred = values.map(({ text }) => /::(\w+)$/.exec(text)?.[1]);
  return looksLike('backControl', name) && referred.some((method) => looksLike('closeMethod', method));
}

const isNamedLikeArrow = ({ text }: Node): boolean => looksLike('backControl', text);

/** The listener that the statement puts on a back arrow. */
export function backListenerIn(statement: Node, isArrow = isNamedLikeArrow): Node | undefined {
  const call = callOf(unwrap(statement));
  if (!call || !/^(set|on|click|init)/.test(call.name.text)) return undefined;
  const listener = (call.lambda ? [call.lambda] : [])
    .concat(...call.args.map((each) => descendants(each)))
    .find(isDeferred);
  const words = listener
    ? [implicitReceiver(statement), statement].flatMap((each) => descendants(each, isDeferred))
    : [];
  return words.some((word) => isName(word) && isArrow(word)) ? listener : undefined;
}

export function barStepOf(statement: Node): BarStep | undefined {
  if (givenTitle(statement)) return 'title';
  const setting = settingOf(statement);
  if (!setting) return undefined;
  if (backListenerIn(statement)) return 'back';
  if (looksLike('upButtonSetter', setting.name)) return setting.values[0]?.text === 'false' ? undefined : 'arrow';
  if (revealsArrow(setting) || handsOverExit(setting)) return 'arrow';
  if (isTitle(setting)) return 'title';
  const installs =
    looksLike('barInstaller', setting.name) || looksLike('barHelper', `${setting.holder}.${setting.name}`);
  return installs ? 'install' : undefined;
}

/** The text in `ToolbarUtils.setUp(this, "Cart")`, be it a blank. */
export function titleGivenWithBar(statement: Node): Node | undefined {
  return barStepOf(statement) === 'install' ? settingOf(statement)?.values.find(isText) : undefined;
}

/** What a statement of the step `title` sets. */
export function titleValuesIn(statement: Node): Node[] {
  const given = givenTitle(statement);
  return given ? [given] : (settingOf(statement)?.values ?? []);
}

export function onlyCloses(code: Node | undefined): boolean {
  const calls = descendants(code).flatMap((node) => callOf(node) ?? []);
  return calls.length > 0 && calls.every(({ name }) => looksLike('closeMethod', name.text));
}

export const isCalledOnClick = ({ modifiers }: Member): boolean =>
  modifiers.some((each) => looksLike('clickAnnotation', each));

/** `@OnClick(R.id.cancel) void leave() { finish(); }`, whatever the view is called. */
const closesOnClick = (method: Member): boolean => isCalledOnClick(method) && onlyCloses(method.body);

/** Whether an annotation, a `switch` or an `if` ties code to the back arrow. */
export function handlesArrow({ roles }: Sample): boolean {
  const isHandler = (node: Node): boolean => isCase(node) || isIf(node) || looksLike('clickAnnotation', node.text);
  const isArrow = (id: Node): boolean => looksLike('backControl', id.text) && enclosing(id).some(isHandler);
  const views = [...roles].flatMap(([type, role]) => (isScreen(role) && type.node.text.includes('.id.') ? type : []));
  return views.some(
    ({ node, members }) => members.some(closesOnClick) || resourcesIn(descendants(node), 'id').some(isArrow),
  );
}
