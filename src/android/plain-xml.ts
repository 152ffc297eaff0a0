// The library's validator goes letter by letter, and takes as long as the parser. Most files can be passed without it.

const SPACE = '[ \\t\\r\\n]';
const NAME = '[A-Za-z_][\\w.:-]*';
const ATTRIBUTE = `${SPACE}+${NAME}="[^"]*"`;
const PROLOG = /^<\?xml [^<>?]*\?>/;
const BLANK = new RegExp(`^${SPACE}*$`);
/** Some text, then an entity, a comment, a closing tag or an opening one. */
const PIECE = new RegExp(
  `([^<&]*)(?:(&\\w{1,20};)|<!--[^]*?-->|</(${NAME})>|<(${NAME})((?:${ATTRIBUTE}){0,100})${SPACE}*(/?)>)`,
  'y',
);

function repeatsName(attributes: string): boolean {
  const names = attributes.replace(/="[^"]*"/g, '').match(/\S+/g) ?? [];
  return new Set(names).size < names.length;
}

/** True only for well-formed XML. False says nothing: the text may just have a rarer feature, such as CDATA. */
export function isPlainXml(text: string): boolean {
  const open: string[] = [];
  let roots = 0;
  let end = PROLOG.exec(text)?.[0].length ?? 0;
  PIECE.lastIndex = end;
  for (let piece = PIECE.exec(text); piece; piece = PIECE.exec(text)) {
    const { 1: before = '', 2: entity, 3: closed, 4: opened, 5: attributes, 6: slash } = piece;
    end = PIECE.lastIndex;
    if (open.length === 0 && (entity || !BLANK.test(before))) return false;
    if (closed && closed !== open.pop()) return false;
    if (attributes && repeatsName(attributes)) return false;
    if (opened && open.length === 0) roots += 1;
    if (opened && !slash) open.push(opened);
  }
  return roots === 1 && open.length === 0 && BLANK.test(text.slice(end));
}
