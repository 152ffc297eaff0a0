// Entries that mention the sample only because they use it. They get no copy.
import { ownersOf } from '../../source/entries';
import { headingOf, typeAround, wordsIn } from '../../source/entry-parts';
import { flatten } from '../../source/tokens';
import { isScreen } from '../find/roles';
import type { Mention } from './own-names';
import { injects, isProcessed, type Candidate } from './candidate';

/** `@Inject LoginModel model;` in another screen, or the method of that screen's module that fills it. */
export function borrowsModel({ entry, declaration, mentions, others, provided }: Candidate): boolean {
  if (!mentions.every(({ own }) => own.role === 'model')) return false;
  if (declaration?.kind === 'property' && headingOf(entry).annotations.includes('Inject')) return true;
  const isInOtherScreen = others.partNamed(typeAround(entry) ?? '') !== undefined;
  return isInOtherScreen && mentions.some(({ own }) => provided.has(own.name));
}

/** `LoginPresenter loginPresenter();` in another screen's component, or a method of that screen's model that uses the sample's. */
export function servesOtherScreen({ entry, mentions, others, usedNames, stems, own, provided }: Candidate): boolean {
  const owner = others.partNamed(typeAround(entry) ?? '');
  if (!owner || stems.names.includes(owner.stem) || mentions.some((each) => isScreen(each.own.role))) return false;
  if (usedNames.has(owner.className) || usedNames.has(`Dagger${owner.className}`)) return false;
  // `MainModule` may be the whole app's.
  const listed = entry.container.entries.flatMap(({ tokens }) => others.partsIn(tokens));
  if (listed.some(({ stem }) => stem !== owner.stem && !stems.names.includes(stem))) return false;
  if (/^(Model|Interactor)$/.test(owner.suffix)) return true;
  if (owner.suffix === 'Component') return own.all.some(({ role }) => role === 'component');
  return mentions.every((each) => provided.has(each.own.name));
}

/** `@Binds fun guide(it: LoginGuide): LoginContract.Guide`, where the new contract has no `Guide`. */
export function givesDroppedType({ declaration, droppedTypes }: Candidate): boolean {
  return droppedTypes.includes(declaration?.type.map(({ text }) => text).join('') ?? '');
}

/** `fun save(view: Any) { (view as LoginContract.View).done() }`: plain code that knows only the view talks to it. */
export function talksToView({ entry, mentions }: Candidate): boolean {
  const tokens = flatten(entry.tokens);
  const isView = ({ token, own }: Mention): boolean =>
    own.role === 'view' || (own.role === 'contract' && /View$/.test(tokens[tokens.indexOf(token) + 2]?.text ?? ''));
  const isForInjector = [entry, ...ownersOf(entry)].some(isProcessed) || injects(wordsIn(entry.tokens));
  return mentions.every(isView) && !isForInjector;
}
