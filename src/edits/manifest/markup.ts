import { splice, textEnd } from '../../base/files/text';
import type { XmlElement } from '../../android/xml';

/**
 * What had to be added around the first entry. The manifest itself notes these in a comment, so that they go with
 * the last screen, whichever that is and whoever removes it.
 */
export type Addition = 'whole-file' | 'manifest-body' | 'application-element' | 'application-body' | 'android-prefix';

export const ADDITIONS_NOTE = /\s*<!-- scaffold remove undoes: ([a-z, -]+?) -->/;

export function additionsNote(additions: Addition[]): string {
  return `<!-- scaffold remove undoes: ${additions.join(', ')} -->`;
}

export function isSelfClosing(text: string, element: XmlElement): boolean {
  return text.startsWith('/>', element.end - 2);
}

/** The offset just after the last thing inside an element that is not white space. */
export function contentEnd(text: string, element: XmlElement): number {
  return textEnd(text, text.lastIndexOf('</', element.end - 1));
}

/** Takes out an element with the white space before it, which is exactly what adding it put in. */
export function cutElement(text: string, element: XmlElement): string {
  return splice(text, textEnd(text, element.start), element.end);
}
