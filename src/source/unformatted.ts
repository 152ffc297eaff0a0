// A text with all that a formatter may change taken out. Two that differ here differ in someone's work.

const CODE_PIECE = /"""[^]*?"""|"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'|\/\/.*|\/\*[^]*?\*\/|[\w$\xc0-\uffff]+|\S/g;
const IMPORT = /^[ \t]*import[ \t]+(static[ \t]+)?[\w.`]+\*?([ \t]+as[ \t]+\w+)?[ \t]*;?/gm;
const XML_PIECE = /<!--[^]*?-->|<\?[^]*?\?>|<(?:[^<>"']|"[^"]*"|'[^']*')*>|[^<\s]+|</g;
const XML_ATTRIBUTE = /([^\s=<]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** The words, strings and symbols of Java or Kotlin. Comments count word by word, and trailing commas do not count. */
export function codePieces(code: string): string[] {
  const pieces = code.match(CODE_PIECE) ?? [];
  return pieces.flatMap((piece, at) => {
    if (/^\/[/*]/.test(piece)) return piece.match(/[^\s/*]+/g) ?? [];
    const isTrailingComma = piece === ',' && /^[)\]}>]$/.test(pieces[at + 1] ?? '');
    return isTrailingComma ? [] : piece.replace(/\r\n?/g, '\n');
  });
}

function tagPieces(tag: string): string[] {
  const name = /^<\/?([^\s/>]*)/.exec(tag)?.[1] ?? '';
  if (tag.startsWith('</')) return [`</${name}>`];
  const attributes = [...tag.matchAll(XML_ATTRIBUTE)].map(([, key, double, single]) => `${key}=${double ?? single}`);
  return [`<${name}>`, ...attributes.sort(), ...(tag.endsWith('/>') ? [`</${name}>`] : [])];
}

/** The tags, attributes and words of XML. The order of attributes does not count, and `<a/>` is `<a></a>`. */
export function xmlPieces(xml: string): string[] {
  return (xml.match(XML_PIECE) ?? []).flatMap((piece) => {
    if (piece.startsWith('<?')) return [];
    if (piece.startsWith('<!--')) return piece.slice('<!--'.length, -'-->'.length).match(/\S+/g) ?? [];
    return piece.startsWith('<') ? tagPieces(piece) : piece;
  });
}

/** Imports do not count either: an IDE sorts and folds them. In other kinds of file, only the ends of lines may change. */
export function unformatted(text: string, path: string): string {
  if (/\.(java|kts?)$/.test(path)) return codePieces(text.replace(IMPORT, '')).join('\n');
  if (path.endsWith('.xml')) return xmlPieces(text).join('\n');
  return text.trimEnd().replace(/[ \t]*(\r\n?|\n)/g, '\n');
}
