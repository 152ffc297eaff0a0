// What a copied entry still has of the sample's, which keeps the copy from being certain.
import { ownersOf, type Entry } from '../../source/entries';
import { declarationOf, headingOf, wordsIn } from '../../source/entry-parts';
import { is, type Token } from '../../source/tokens';
import type { EmitContext } from '../emit/context';
import { neighboursOf, type Facts } from './candidate';
import { KEYED_RULES } from './literals';
import { Stems } from './new-names';
import type { Registration } from './registrations';
import { Rewrite } from './rewrite';
import { stemOf } from '../find/roles';
import type { Member } from '../../source/declarations';
import type { Sample } from '../find/sample';

const SUPPLYING_RULES = [
  'annotatedClassOfItsOwn',
  'annotatedMember',
  'memberOfAnnotatedInterface',
  'memberThatScreenCalls',
  'definitionInModule',
];

/** A component that is named after the sample and was not copied cannot inject the new screen. */
function samplesComponentIn(entry: Entry, sample: string, { replaced }: Rewrite): string | undefined {
  const [type] = declarationOf(entry)?.type ?? [];
  const isSamples = type?.text.startsWith(sample) && /[cC]omponent$/.test(type.text);
  return type && isSamples && !replaced.has(type) ? type.text : undefined;
}

/** In `@Binds fun guide(it: LoginGuide): LoginContract.Guide`, a class that was not copied cannot be the new type. */
function samplesBindingIn(entry: Entry, sample: string, { replaced }: Rewrite): string | undefined {
  const { type = [], parameters } = declarationOf(entry) ?? {};
  if (!headingOf(entry).annotations.includes('Binds') || !type.some((token) => replaced.has(token))) return undefined;
  const given = wordsIn(parameters?.entries[0]?.tokens ?? []).filter(({ text }) => /^[A-Z]/.test(text));
  return given.some((token) => replaced.has(token)) ? undefined : given.find(({ text }) => text.includes(sample))?.text;
}

/** In `LoginModel model() { return new LoginMoviesModel(); }`, a class that was not copied cannot be the new type. */
function samplesResultIn(entry: Entry, sample: string, rewrite: Rewrite): string | undefined {
  const { type = [] } = declarationOf(entry) ?? {};
  if (!type.some((token) => rewrite.replaced.has(token))) return undefined;
  const live = rewrite.liveTokens();
  const isResult = (at: number): boolean => is(live[at - (is(live[at - 1], 'new') ? 2 : 1)], 'return', '=');
  const results = live.filter((token, at) => /^[A-Z]/.test(token.text) && is(live[at + 1], '(') && isResult(at));
  if (results.some((token) => rewrite.replaced.has(token))) return undefined;
  const isGivenAsItIs = ({ text }: Token): boolean => text.includes(sample) || stemOf(text) !== undefined;
  return results.find(isGivenAsItIs)?.text;
}

/** `@Subcomponent(modules = [LoginModule::class])`: whoever makes that component would lack a second module. */
function isSamplesOwnComponent(item: Entry, { roles }: Sample): boolean {
  const isOnComponent = ownersOf(item).some((owner) =>
    headingOf(owner).annotations.some((name) => /^(Subc|C)omponent$/.test(name)),
  );
  const takesValues = ({ kind, parameters }: Member): boolean => kind === 'constructor' && parameters.length > 0;
  const needsMaking = [...roles].some(([{ members }, role]) => role === 'module' && members.some(takesValues));
  return isOnComponent && item.container.entries.length === 1 && needsMaking;
}

/** A name in the copy that is the sample's alone. */
export function leftoverIn(
  context: EmitContext,
  facts: Facts,
  registration: Registration,
  rewrite: Rewrite,
): string | undefined {
  const { entry, rule } = registration;
  if (rule === 'listedModule' && isSamplesOwnComponent(entry, context.sample))
    return `the component of ${context.sample.name} alone`;
  // What supplies the presenter may well need the sample's repository, and the screen cannot start without it.
  if (SUPPLYING_RULES.includes(rule))
    return [samplesComponentIn, samplesBindingIn, samplesResultIn]
      .map((find) => find(entry, context.sample.name, rewrite))
      .find(Boolean);
  const live = rewrite.liveTokens();
  const words = live.filter((token) => token.kind === 'word' && !rewrite.replaced.has(token));
  const sample = new Stems([context.sample.name]);
  // `R.id.account to LoginFragment::class`: with the same key, the copy would take the sample's place.
  const shared = new Set(
    neighboursOf({ ...facts, entry })
      .flatMap(({ tokens }) => wordsIn(tokens))
      .map(({ text }) => text),
  );
  const isConstant = (word: Token): boolean =>
    /^[A-Z][A-Z\d_]+$/.test(word.text) || is(live[live.indexOf(word) - 2], 'id');
  const isKeyed = KEYED_RULES.includes(rule) || (rule === 'memberLikeItsNeighbours' && shared.size > 0);
  const isOwnKey = (word: Token): boolean => isKeyed && isConstant(word) && !shared.has(word.text);
  return words.find((word) => sample.areIn(word.text) || isOwnKey(word))?.text;
}
