import { indentAt, lineEndingOf, splice } from '../../base/files/text';
import { escapeXml, type XmlElement } from '../../android/xml';
import { additionsNote, contentEnd, isSelfClosing, type Addition } from './markup';
import { ANDROID_URI, type Manifest } from '../../android/manifest/read';

export interface ActivityEntry {
  className: string;
  /** Further attributes in Android's XML namespace, such as `theme`. */
  attributes?: Record<string, string>;
}

export const EMPTY_MANIFEST = '<?xml version="1.0" encoding="utf-8"?>\n<manifest />\n';

export function entryAttributes(entry: ActivityEntry): Record<string, string> {
  return { exported: 'false', ...entry.attributes };
}

/** The lines of an entry. Without `namespace`, or outside it, the class is named in full, which is always right. */
export function entryLines(
  entry: ActivityEntry,
  namespace: string | undefined,
  prefix = 'android',
  unit = '    ',
): string[] {
  const isBelow = namespace !== undefined && entry.className.startsWith(`${namespace}.`);
  const name = isBelow ? entry.className.slice(namespace.length) : entry.className;
  // Character references keep the entry right in every encoding.
  const quoted = (value: string): string => escapeXml(value).replace(/[^ -~]/gu, (char) => `&#${char.codePointAt(0)};`);
  const attributes = Object.entries({ name, ...entryAttributes(entry) }).map(
    ([key, value]) => `${unit}${prefix}:${key}="${quoted(value)}"`,
  );
  return ['<activity', ...attributes.slice(0, -1), `${attributes.at(-1)} />`];
}

function indentUnit({ text, root }: Manifest): string {
  return root.children.map(({ start }) => indentAt(text, start)).find(Boolean) ?? '    ';
}

/** Appends lines to an element's content, opening the element when it is self-closing. */
function appendTo(text: string, parent: XmlElement, lines: string[], unit: string): string {
  const eol = lineEndingOf(text);
  const outer = indentAt(text, parent.start) ?? '';
  const last = parent.children.at(-1);
  const indent = (last && indentAt(text, last.start)) ?? outer + unit;
  const content = lines.map((line) => eol + indent + line).join('');
  if (isSelfClosing(text, parent))
    return splice(text, parent.end - 2, parent.end, `>${content}${eol}${outer}</${parent.name}>`);
  const end = contentEnd(text, parent);
  return splice(text, end, end, content);
}

function prefersFullNames(manifest: Manifest): boolean {
  const names = manifest.activities.map((activity) => manifest.attribute(activity, 'name') ?? '');
  return names.length > 0 && !names.some((name) => name.startsWith('.'));
}

export interface EntryOptions {
  /** The package that dot-relative names resolve against; left out when it is not certain. */
  namespace?: string;
  isNewFile?: boolean;
}

/** Splices entries in. Every byte that was there stays, except the slash of a self-closing tag that must open. */
export function addActivities(manifest: Manifest, entries: ActivityEntry[], options: EntryOptions): string {
  const { root, application, prefix } = manifest;
  const unit = indentUnit(manifest);
  const additions: Addition[] = options.isNewFile ? ['whole-file'] : [];
  if (!application && isSelfClosing(manifest.text, root)) additions.push('manifest-body');
  if (!application) additions.push('application-element');
  else if (isSelfClosing(manifest.text, application)) additions.push('application-body');
  if (!prefix) additions.push('android-prefix');

  const namespace = prefersFullNames(manifest) ? undefined : options.namespace;
  const lines = [
    ...(additions.length > 0 ? [additionsNote(additions)] : []),
    ...entries.flatMap((entry) => entryLines(entry, namespace, prefix, unit)),
  ];
  const text = application
    ? appendTo(manifest.text, application, lines, unit)
    : appendTo(manifest.text, root, ['<application>', ...lines.map((line) => unit + line), '</application>'], unit);
  const afterName = root.start + '<manifest'.length;
  return prefix ? text : splice(text, afterName, afterName, ` xmlns:android="${ANDROID_URI}"`);
}
