// How the team opens a screen through what a shared file declares for it: `router.navigateTo(Screens.Login)`.
import { majority } from '../../base/evidence';
import { containerAt, type Entry } from '../../source/entries';
import { declarationOf, headingOf, labelOf, typeAround } from '../../source/entry-parts';
import { is, type Token } from '../../source/tokens';
import type { Facts } from './candidate';
import type { Copy } from './copy-entry';
import { anyOf, type OwnName } from './own-names';
import type { Registration } from './registrations';
import { Rewrite } from './rewrite';
import type { CodeFile, SharedFiles } from './shared-files';

const FILES_READ = 20;
const OPENS = /navigat|open|show|start|push|goTo|forward|jump|route/i;

interface Use {
  file: CodeFile;
  /** The call that opens the screen, and in it the screen's name with what follows it. */
  call: Entry;
  name: Token;
  holder: Entry;
}

function isPlainCall(entry: Entry): boolean {
  const { tokens, container } = entry;
  const isChain = tokens.every((token) => token.kind === 'word' || is(token, '.', '?.', '(', ';', '!!'));
  return (
    container.kind === 'block' && isChain && !is(tokens[0], 'return', 'if') && !declarationOf(entry) && !labelOf(entry)
  );
}

function usesIn(file: CodeFile, owner: string, names: string[]): Use[] {
  return file.entries.flatMap((holder) => {
    const name = holder.tokens.find((token, at) => names.includes(token.text) && is(holder.tokens[at - 2], owner));
    const call = holder.container.kind === 'list' ? holder.container.owner : holder;
    const opens =
      call && isPlainCall(call) && call.tokens.some(({ kind, text }) => kind === 'word' && OPENS.test(text));
    return name && call && opens ? { file, call, name, holder } : [];
  });
}

function spell({ file, call, name, holder }: Use, newName: string, parameters: string[] | undefined): string {
  const rewrite = new Rewrite(file.text, call);
  const next = holder.tokens[holder.tokens.indexOf(name) + 1];
  const hasArguments = is(next, '(') && containerAt(holder, next) !== undefined;
  if (next && hasArguments) rewrite.replaced.set(next, '');
  rewrite.replaced.set(name, newName + (parameters ? `(${parameters.join(', ')})` : ''));
  return rewrite
    .toString()
    .replace(/\n\s*/g, '')
    .replace(/\b\w+\.this\b|\bthis@\w+/g, 'this');
}

/** The way that most calls have, for the sample's entry or for its siblings'. Undefined when nothing opens them. */
function openingThrough(files: SharedFiles, { entry, declared }: Registration, copy: Copy): string | undefined {
  const owner = typeAround(entry);
  if (!declared || owner === undefined) return undefined;
  const names = entry.container.entries.flatMap((sibling) => declarationOf(sibling)?.name.text ?? []);
  const paths = files.pathsWith(anyOf(names.map((name) => `${owner}.${name}`))).slice(0, FILES_READ);
  const lines = paths
    .flatMap((path) => usesIn(files.open(path), owner, names))
    .map((use) => spell(use, declared.newName, copy.parameters));
  // A line that names another screen's class opens that screen, and only passes the constant along.
  const general = lines.filter(
    (line) => !/[A-Z]\w*(Activity|Fragment)\b/.test(line.replace(/\0.*?\0\w*/g, '').replace(/\b[a-z]\w*/g, '')),
  );
  const shortestFirst = general.toSorted((a, b) => a.length - b.length);
  return majority(shortestFirst.map((value) => ({ value })))?.value;
}

/** Cicerone's own call, for a list of screens that nothing opens yet. */
function ciceroneCall({ entry, declared }: Registration, { parameters }: Copy): string {
  const screen = `${typeAround(entry)}.${declared?.newName}`;
  const args = parameters?.join(', ');
  if (!entry.isKotlin) return `router.navigateTo(new ${screen}(${args ?? ''}));`;
  return `router.navigateTo(${screen}${args === undefined ? '' : `(${args})`})`;
}

/** The call of the team's router, where a shared file declares something to route by. */
export function routeTo(
  screen: OwnName,
  files: SharedFiles,
  copies: [Registration, Copy][],
  facts: Facts,
): string | undefined {
  const leadsToScreen = ({ entry, file, rule, declared }: Registration): boolean => {
    if (!declared || headingOf(entry).annotations.includes('ContributesAndroidInjector')) return false;
    if (rule === 'constant') return declared.needsActivity === screen.needsActivity;
    return facts.own.mentionsIn(entry.tokens, file).some(({ own }) => own === screen);
  };
  const routes = copies.filter(([registration]) => leadsToScreen(registration));
  const shown = routes.map(([registration, copy]) => openingThrough(files, registration, copy)).find(Boolean);
  const ofCicerone = routes.find(([{ file }]) => file.text.includes('.cicerone.'));
  return shown ?? (ofCicerone && ciceroneCall(...ofCicerone));
}

export function navigateTo(id: string, isJava: boolean): string {
  return isJava
    ? `NavHostFragment.findNavController(this).navigate(R.id.${id});`
    : `findNavController().navigate(R.id.${id})`;
}
