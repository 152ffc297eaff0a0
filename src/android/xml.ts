import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { rememberingRecent } from '../base/cached';
import { lineAt } from '../base/files/text';
import { LIMITS, overLimit } from '../base/limits';
import { Refusal } from '../base/problems';
import { isPlainXml } from './plain-xml';

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  /** Offsets of its first character, and of the one after its last. */
  start: number;
  end: number;
}

type ParsedNode = Record<string | symbol, unknown>;

const METADATA = XMLParser.getMetaDataSymbol() as symbol;
const COMMENTS_AND_DOCTYPE =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<!DOCTYPE[^[>]*(?:\[[^]*?(?:\]\s*>|$)|>|$)/g;

function toElements(nodes: ParsedNode[]): XmlElement[] {
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ':@');
    if (name === undefined || /^[#?]/.test(name)) return [];
    const { startIndex, endIndex } = node[METADATA] as { startIndex: number; endIndex: number };
    const attributes = (node[':@'] ?? {}) as Record<string, string>;
    return { name, attributes, children: toElements(node[name] as ParsedNode[]), start: startIndex, end: endIndex };
  });
}

/** Blanks a DOCTYPE, offsets kept, so that no entity is ever declared, fetched or expanded. */
function withoutDoctype(text: string): string {
  if (!text.includes('<!DOCTYPE')) return text;
  return text.replace(COMMENTS_AND_DOCTYPE, (match) =>
    match.startsWith('<!DOCTYPE') ? match.replace(/[^\r\n]/g, ' ') : match,
  );
}

export function invalidXml(cause: string, path: string, line?: number): Refusal {
  return new Refusal(
    'manifest-invalid',
    cause,
    'Fix the file, then run again. Or pass --no-manifest to leave it alone.',
    { path, line },
  );
}

/** The root element of a well-formed document. */
export const parseXml = rememberingRecent(readRoot);

function refuseConflictMarkers(source: string, path: string): void {
  if (!/^[<=>]{7}/m.test(source)) return;
  const marker = /^(<{7}|={7}|>{7})( |$)/m.exec(
    source.replace(COMMENTS_AND_DOCTYPE, (match) => (/^<{7} /m.test(match) ? match : match.replace(/[^\r\n]/g, ' '))),
  );
  if (marker) throw invalidXml('The file holds merge-conflict markers.', path, lineAt(source, marker.index));
}

function readRoot(source: string, path: string): XmlElement {
  refuseConflictMarkers(source, path);
  const text = withoutDoctype(source).replace(/\r(?!\n)/g, '\n');
  const verdict = isPlainXml(text) || XMLValidator.validate(text);
  if (verdict !== true) throw invalidXml(`The XML is not well-formed: ${verdict.err.msg}`, path, verdict.err.line);
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    processEntities: false,
    parseTagValue: false,
    // Or the parser spells out each element's path, for callbacks that are not there.
    jPath: false,
    maxNestedTags: LIMITS.xmlDepth,
  });
  let roots: XmlElement[];
  try {
    roots = toElements(parser.parse(text) as ParsedNode[]);
  } catch (failure) {
    const cause = (failure as Error).message;
    if (/nested/i.test(cause)) throw overLimit(`The XML is nested over ${LIMITS.xmlDepth} deep`, path);
    throw invalidXml(`The XML is not well-formed: ${cause}`, path);
  }
  const [root, second] = roots;
  if (!root || second)
    throw invalidXml('The XML must have exactly one root element.', path, lineAt(text, second?.start ?? 0));
  return root;
}

export function childrenNamed(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return parent?.children.filter(({ name }) => names.includes(name)) ?? [];
}

/** For files that are only evidence: a broken one says nothing. */
export function unlessInvalid<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (failure) {
    if (failure instanceof Refusal && failure.problem.code === 'manifest-invalid') return undefined;
    throw failure;
  }
}

export function escapeXml(text: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };
  return text.replace(/[&<>"']/g, (char) => entities[char] ?? char);
}

const NAMED_CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const LAST_CODE_POINT = 0x10ffff;

/** Resolves XML's own five entities and character references, and no other. */
export function unescapeXml(text: string): string {
  return text.replace(/&(?:(\w+)|#(\d+|x[\da-fA-F]+));/g, (whole, name?: string, digits?: string) => {
    if (name !== undefined) return Object.hasOwn(NAMED_CHARACTERS, name) ? (NAMED_CHARACTERS[name] ?? whole) : whole;
    const codePoint = Number(`0${digits}`);
    return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : whole;
  });
}
