import { parseXml, unescapeXml, unlessInvalid, type XmlElement } from '../android/xml';
import { TEXT, objectOf } from '../base/config/schema';
import { lineEndingOf, splice } from '../base/files/text';
import { xmlPieces } from '../source/unformatted';
import { Misfit, Taken, type Applied, type EditKind, type TextFile } from './edit-kind';
import { ROOM, cutOut, insert, type HasRoom } from './insertion';
import { contentEnd, isSelfClosing } from './manifest/markup';
import { cutSibling, gapAmong, indented, insertBeside, lineIndentAt, pastComment, placeIn } from './siblings';

/** One more element in a resource file: a string, a navigation destination. */
export interface ElementEdit extends HasRoom {
  kind: 'element';
  /** Its lines, from the left margin. */
  text: string;
  /** The name or id of one of its siblings. Without it, the element goes at the end of the root. */
  beside?: string;
  /** The white space that it came with. */
  gap?: string;
}

const NAMING_ATTRIBUTES = ['android:id', 'name', 'android:name', 'id'];

/** What tells an element from its siblings. `@+id/a` is `@id/a`. */
export function nameOfElement({ attributes }: XmlElement): string | undefined {
  const value = NAMING_ATTRIBUTES.map((name) => attributes[name]).find(Boolean) ?? Object.values(attributes)[0];
  return value?.replace('@+', '@');
}

const parse = (text: string, path: string): XmlElement | undefined => unlessInvalid(() => parseXml(text, path));

export function withDescendants(element: XmlElement): XmlElement[] {
  return [element, ...element.children.flatMap(withDescendants)];
}

function locate({ text, path }: TextFile, edit: ElementEdit): { element: XmlElement; parent: XmlElement } | undefined {
  const [root, wanted] = [parse(text, path), parse(edit.text, path)];
  if (!root || !wanted) return undefined;
  const isSame = (each: XmlElement): boolean =>
    each.name === wanted.name && nameOfElement(each) === nameOfElement(wanted);
  const parent = withDescendants(root).find(({ children }) => children.some(isSame));
  return parent && { parent, element: parent.children.find(isSame) as XmlElement };
}

/** The run of elements around `model` that no comment divides, and of those the ones with its tag. */
function groupAround(text: string, { children }: XmlElement, model: XmlElement): XmlElement[] {
  const startsSection = (at: number): boolean =>
    text.slice(pastComment(text, children[at - 1]?.end ?? 0), children[at]?.start).includes('<!--');
  const index = children.indexOf(model);
  const start = children.findLastIndex((_, at) => at <= index && (at === 0 || startsSection(at)));
  const end = children.findIndex((_, at) => at > index && startsSection(at));
  return children.slice(start, end < 0 ? undefined : end).filter(({ name }) => name === model.name);
}

function addToEmpty(text: string, root: XmlElement, edit: ElementEdit): Applied<ElementEdit> {
  if (isSelfClosing(text, root)) throw new Misfit(`its <${root.name}> is self-closing`);
  const eol = lineEndingOf(text);
  const at = contentEnd(text, root);
  const after = /[\r\n]/.test(text.slice(at, root.end)) ? '' : eol;
  return insert(text, edit, { at, before: `${eol}    `, content: indented(edit.text, '    ', text), after });
}

export const element: EditKind<ElementEdit> = {
  schema: objectOf({ kind: TEXT, text: TEXT }, { beside: TEXT, gap: TEXT, room: ROOM }),

  nameOf({ text }) {
    const parsed = parse(text, '');
    return (parsed && nameOfElement(parsed)) ?? text;
  },

  declares({ text }) {
    const parsed = parse(text, '');
    const name = parsed && nameOfElement(parsed);
    if (!parsed || name === undefined) return undefined;
    return parsed.attributes.name === name
      ? `@${parsed.attributes.type ?? parsed.name}/${name}`
      : /^@id\/\w+$/.exec(name)?.[0];
  },

  find(file, edit) {
    const found = locate(file, edit)?.element;
    // A destination with this id, for another class.
    const classOf = (each: XmlElement | undefined): string | undefined => each?.attributes['android:name'];
    if (classOf(found) !== classOf(parse(edit.text, file.path))) return undefined;
    const piecesOf = (xml: string): string => xmlPieces(xml).map(unescapeXml).join(' ');
    return (
      found && {
        start: found.start,
        isEdited: piecesOf(file.text.slice(found.start, found.end)) !== piecesOf(edit.text),
      }
    );
  },

  add({ text, path }, edit) {
    const [root, wanted] = [parse(text, path), parse(edit.text, path)];
    if (!root) throw new Misfit('it is not well-formed');
    if (!wanted) throw new Misfit('what would be added is not one well-formed element');
    const rival = locate({ text, path }, edit)?.element;
    if (rival) throw new Taken(nameOfElement(rival) ?? rival.name, rival.start);
    const isModel = (each: XmlElement): boolean =>
      edit.beside !== undefined && nameOfElement(each) === edit.beside.replace('@+', '@');
    const parent = withDescendants(root).find(({ children }) => children.some(isModel)) ?? root;
    const model =
      parent.children.find(isModel) ??
      parent.children.findLast(({ name }) => name === wanted.name) ??
      parent.children.at(-1);
    if (!model) return addToEmpty(text, root, edit);

    const group = groupAround(text, parent, model);
    const place = placeIn(group, (each) => nameOfElement(each) ?? '', nameOfElement(wanted) ?? '');
    const gap = gapAmong(text, group, place.sibling, edit.text.includes('\n')) ?? '';
    const content = indented(edit.text, lineIndentAt(text, place.sibling.start), text);
    return { text: insertBeside(text, place, gap, content), edit: { ...edit, gap } };
  },

  takeOut(file, edit) {
    const { element: found, parent } = locate(file, edit) as { element: XmlElement; parent: XmlElement };
    if (edit.gap === '') return splice(file.text, found.start, found.end);
    return parent.children.length === 1 ? cutOut(file.text, found, edit.room) : cutSibling(file.text, found, edit.gap);
  },
};
