import { splice } from '../../base/files/text';
import { unescapeXml, type XmlElement } from '../../android/xml';
import { EMPTY_MANIFEST, entryAttributes, type ActivityEntry } from './add-activities';
import { ADDITIONS_NOTE, contentEnd, cutElement, type Addition } from './markup';
import { ANDROID_URI, Manifest } from '../../android/manifest/read';

/** The offset of the `>` that ends the start tag, when the element holds nothing but white space. */
function emptyTagEnd(text: string, element: XmlElement): number | undefined {
  const startTag = /^<(?:[^>"']|"[^"]*"|'[^']*')*(?<!\/)>/.exec(text.slice(element.start, element.end))?.[0] ?? '';
  const end = element.start + startTag.length;
  return startTag && contentEnd(text, element) === end ? end - 1 : undefined;
}

function closeIfEmpty(text: string, element: XmlElement | undefined): string {
  const end = element && emptyTagEnd(text, element);
  return element && end ? splice(text, end, element.end, '/>') : text;
}

function usesPrefix({ attributes, children }: XmlElement): boolean {
  return Object.keys(attributes).some((name) => name.startsWith('android:')) || children.some(usesPrefix);
}

/** Each undoes one addition, unless the user has built on it since. In this order, inner ones come first. */
const UNDO: [Addition, (manifest: Manifest) => string][] = [
  ['application-body', ({ text, application }) => closeIfEmpty(text, application)],
  [
    'application-element',
    ({ text, application }) =>
      application && Object.keys(application.attributes).length === 0 && emptyTagEnd(text, application)
        ? cutElement(text, application)
        : text,
  ],
  ['manifest-body', ({ text, root }) => closeIfEmpty(text, root)],
  [
    'android-prefix',
    ({ text, root }) => (usesPrefix(root) ? text : text.replace(` xmlns:android="${ANDROID_URI}"`, '')),
  ],
];

/** Whether the entry holds nothing that adding it would not have written, however it is spelt. */
export function isEntryAsGenerated(manifest: Manifest, element: XmlElement, entry: ActivityEntry): boolean {
  const expected = entryAttributes(entry);
  const source = manifest.text.slice(element.start + 1, element.end);
  const hasContent = /<(?!\/activity\s*>$)/.test(source);
  const names = Object.keys(expected).filter((name) => manifest.attribute(element, name) !== undefined);
  const isAsWritten = (name: string): boolean =>
    unescapeXml(manifest.attribute(element, name) ?? '') === expected[name];
  // An attribute that is missing is no work of the user's, and an older release wrote fewer.
  return !hasContent && Object.keys(element.attributes).length === names.length + 1 && names.every(isAsWritten);
}

/** The manifest without the entry. Empty when it may go, was created for its entries and holds nothing else. */
export function removeActivity(manifest: Manifest, element: XmlElement, mayGo: boolean): string {
  let text = cutElement(manifest.text, element);
  const additions = ADDITIONS_NOTE.exec(text)?.[1]?.split(', ');
  if (!additions || manifest.activities.length > 1) return text;
  text = text.replace(ADDITIONS_NOTE, '');
  for (const [addition, undo] of UNDO) if (additions.includes(addition)) text = undo(new Manifest(text, manifest.path));
  const isBare = text.replaceAll('\r\n', '\n') === EMPTY_MANIFEST;
  return mayGo && additions.includes('whole-file') && isBare ? '' : text;
}
