// A screen's back arrow is handled among its own menu items and buttons. Without that branch it would do nothing.
import type { Member } from '../../source/declarations';
import { callOf, isThis, unwrap } from '../../source/expressions';
import { resourcesIn } from '../../source/resources';
import { child, descendants, enclosing, field, isName, type Node } from '../../source/syntax';
import { backListenerIn, isCalledOnClick, onlyCloses } from '../compare/bar-steps';
import { looksLike } from '../vocabulary';
import { Closing } from './closing';
import { firstOfChain } from './lifts';
import { directStatements } from './exits';
import type { HabitKeeper } from './keep-habits';
import type { Portability } from './portability';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { branchesOf, isCase, isDeferred, isIf, isReturn, partsOf } from './statements';
import { isArrowsId, namesArrow } from './views-in-code';
import { answersArrow, keepBoundParameters } from './bound-clicks';

/** The one id that a case is for. A case with several labels, or with no code, does not match. */
const CASE_LABEL = /^(?:case\s+)?((?:android\.)?R2?\.id\.\w+)\s*(?::(?!\s*(?:case\b|$))|->)/;
const CONDITION = /^[^&|!]*?\b((?:android\.)?R2?\.id\.\w+)[^&|!]*$/;
const UP_ARROW = 'android.R.id.home';

/** Code of a handler that runs for one view or menu item. */
interface Branch {
  id: string;
  /** A case, the block of an `if`, or the whole body. */
  code: Node;
}

/** The `R.id.back` and `R.id.pay` of `@OnClick({R.id.back, R.id.pay})`. */
function annotatedIds({ node }: Member): Node[] {
  const annotation = child(node, 'modifiers')?.children.find(({ text }) => looksLike('clickAnnotation', text));
  return resourcesIn(descendants(annotation), 'id').flatMap(({ parent }) => parent ?? []);
}

function branchesIn(handler: Member, { statements }: Selection): Branch[] {
  const { body } = handler;
  const branches = descendants(body).flatMap((node): Branch[] => {
    if (isCase(node)) return [{ id: CASE_LABEL.exec(node.text)?.[1] ?? '', code: node }];
    if (!isIf(node) || !statements.has(node)) return [];
    // An `if` that gives the result, or that stands under a condition, cannot stay without the rest.
    const first = firstOfChain(node);
    if (first === body || enclosing(first).some(isIf)) return [];
    const id = CONDITION.exec(field(node, 'condition')?.text ?? '')?.[1] ?? '';
    return [{ id, code: branchesOf(node)[0] ?? node }];
  });
  const [only, another] = annotatedIds(handler);
  const forIds = branches.filter(({ id }) => id !== '');
  const isForOneView = forIds.length === 0 && only && !another && body;
  return isForOneView ? [{ id: only.text, code: body }] : forIds;
}

/** The code of a lambda, or of each method of an anonymous class. */
function codeOf(listener: Node): Node[] {
  const methods = listener.children.filter(({ type }) => /^(method|function)_declaration$/.test(type));
  const bodies = methods.flatMap(
    (method) => field(method, 'body') ?? child(child(method, 'function_body'), 'block') ?? [],
  );
  return methods.length > 0 ? bodies : [field(listener, 'body') ?? listener];
}

export class WayBack {
  private readonly closing: Closing;

  constructor(
    private readonly selection: Selection,
    private readonly context: RuleContext,
    private readonly portability: Portability,
    habits: HabitKeeper,
  ) {
    this.closing = new Closing(selection, context, portability, habits);
  }

  keepIn(handler: Member): void {
    this.keepBranch(handler);
    if (/^on(Support)?NavigateUp$/.test(handler.name) && handler.body && this.showsUpArrow(handler))
      this.closing.keepIn(handler.body);
    if (handler.body && answersArrow(handler, this.context) && this.context.habits.manyTake('back'))
      this.closing.keepIn(handler.body);
    keepBoundParameters(handler, this.selection, this.context);
    // An empty one would swallow the key.
    const isRequired = this.context.inheritance.originOf(handler) === 'required';
    if (isRequired && handler.body && looksLike('backHandler', handler.name)) this.closing.keepExit(handler.body);
  }

  listensToArrow(statement: Node): boolean {
    return this.listenerIn(statement) !== undefined || this.handsArrowToScreen(statement);
  }

  private listenerIn(statement: Node): Node | undefined {
    return backListenerIn(statement, (name) => namesArrow(name, this.context));
  }

  /** `arrow.setOnClickListener(this)` */
  private handsArrowToScreen(statement: Node): boolean {
    const call = callOf(unwrap(statement));
    if (call?.name.text !== 'setOnClickListener' || !call.args.some(isThis)) return false;
    return descendants(call.receiver).some((node) => isName(node) && namesArrow(node, this.context));
  }

  /** The screen's `onClick` comes along, with only the arrow's branch. */
  private keepScreenAsListener(statement: Node): void {
    const { selection, context, portability } = this;
    const handler = context.resolver.ownerOf(statement)?.members.find(({ name }) => name === 'onClick');
    if (!handler || !context.habits.manyTake('back') || !portability.isPortable(statement)) return;
    const branch = branchesIn(handler, selection).find((each) => this.isArrowsBranch(each));
    if (branch && this.setApart(branch) && this.closing.keepIn(branch.code)) selection.keep(statement);
  }

  /** `arrow.setOnClickListener { save(); finish() }` stays without the `save()`. For a statement that always runs. */
  keepListener(statement: Node): void {
    const { selection, context, portability } = this;
    if (this.handsArrowToScreen(statement)) return this.keepScreenAsListener(statement);
    const listener = this.listenerIn(statement);
    if (!listener || !portability.isPortable(statement, isDeferred)) return;
    const isHabit = selection.has(statement);
    const hasUsualBar =
      callOf(unwrap(statement))?.name.text === 'setNavigationOnClickListener' && context.habits.mostUse('toolbar');
    if (!isHabit && !hasUsualBar && !context.habits.manyTake('back')) return;
    const closing = codeOf(listener).find((code) => this.closing.closes(code));
    if (!closing) return this.closeInstead(statement, listener);
    const listeners = partsOf(statement, selection.statements).flatMap(({ children }) => children.filter(isDeferred));
    const codes = isHabit ? [] : listeners.flatMap(codeOf);
    // The body of `v -> share()` cannot be left out.
    if (codes.some((code) => code !== closing && directStatements(code).includes(code))) return;
    const statements = codes.flatMap(directStatements);
    if (!statements.filter(isReturn).every((result) => portability.isPortable(result))) return;
    for (const each of statements.filter((other) => !isReturn(other))) selection.leaveOut(each);
    this.closing.keepExit(closing);
  }

  private closeInstead(statement: Node, listener: Node): void {
    const [only, another] = codeOf(listener);
    const isOnlyListener = descendants(statement).filter(isDeferred).length === 1;
    const isForTap = /click/i.test(callOf(unwrap(statement))?.name.text ?? '') && !statement.text.includes('LongClick');
    if (only && !another && isOnlyListener && isForTap) this.closing.replace(only);
  }

  private keepBranch(handler: Member): void {
    const isWanted = this.testFor(handler);
    const branch = isWanted && branchesIn(handler, this.selection).find(isWanted);
    if (!branch || !this.setApart(branch) || !this.closing.keepIn(branch.code)) return;
    for (const id of annotatedIds(handler)) {
      // A library has `R2` in the annotation, and `R` in the code.
      if (id.text.replace('R2.', 'R.') !== branch.id.replace('R2.', 'R.'))
        this.selection.leaveOut(id.parent?.type === 'value_argument' ? id.parent : id);
    }
  }

  /** A branch that follows an `else` takes the place of its whole chain. False where it cannot. */
  private setApart({ code }: Branch): boolean {
    const choice = code.parent;
    if (!choice || !isIf(choice) || firstOfChain(choice) === choice) return true;
    return this.selection.has(choice) || this.selection.lifts.liftFromChain(choice);
  }

  private showsUpArrow({ owner }: Member): boolean {
    return this.selection.liveNodes(owner.node).some(({ text }) => looksLike('upButtonSetter', text));
  }

  /** Undefined for a method that handles no arrow of the new screen. */
  private testFor(handler: Member): ((branch: Branch) => boolean) | undefined {
    const { selection } = this;
    const { habits } = this.context;
    if (handler.name === 'onOptionsItemSelected') {
      return this.showsUpArrow(handler) || habits.mostUse('home') ? ({ id }) => id === UP_ARROW : undefined;
    }
    const isListening = handler.name === 'onClick' && selection.has(handler.node);
    if (!isListening && !isCalledOnClick(handler)) return undefined;
    return (branch) => this.isArrowsBranch(branch);
  }

  private isArrowsBranch({ id, code }: Branch): boolean {
    const { habits } = this.context;
    const name = id.slice(id.lastIndexOf('.') + 1);
    const isArrow = isArrowsId(name, habits.own.shown);
    return (onlyCloses(code) || isArrow) && (habits.mostUse(name) || (isArrow && habits.manyTake('back')));
  }
}
