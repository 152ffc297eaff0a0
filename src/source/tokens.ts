// One tokenizer for Groovy, Kotlin and Java: they agree on what is a comment, a string and a bracket.

export type Dialect = 'groovy' | 'kotlin' | 'java';

export interface Token {
  /** A `group` is a pair of brackets; its `text` is the opening one. */
  kind: 'word' | 'number' | 'string' | 'symbol' | 'newline' | 'group';
  text: string;
  line: number;
  start: number;
  end: number;
  /** What a group holds. For a string: its literal pieces (strings) and interpolations (groups). */
  children: Token[];
}

// Deeper brackets are read as plain symbols, which bounds the recursion of everything that walks the tokens.
const MAX_DEPTH = 100;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
const WORD = /[A-Za-z_$\u00c0-\uffff][\w$\u00c0-\uffff]*/y;
const QUOTED_WORD = /`[^`\r\n]+`/y;
const NUMBER = /\d[\w.]*/y;
const SYMBOL = /\?\.|\?:|[=!+<>]=|&&|\|\||->|!!|::|[^]/y;
const SPACE = /[ \t\f\u00a0\ufeff]+/y;
const CONTINUED_LINE = /\\(?:\r\n?|\n)/y;
const REST_OF_LINE = /[^\r\n]*/y;
const COMMENT_TEXT = /[^][^*/\r\n]*/y;
const NEWLINE = /\r\n?|\n/y;
const SLASHY_STRING = /\/(?:\\.|[^/\\\r\n]){1,500}\//y;
const PLAIN_TEXT = /[^"'\\$\r\n]+/y;
const PLAIN_STRING = /"[^"'\\$\r\n]+"|'[^"'\\$\r\n]+'/y;
const SHORT_INTERPOLATION = { kotlin: /\$([A-Za-z_]\w*)/y, groovy: /\$([A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)/y };

const NONE: Token[] = [];

class Scanner {
  private at = 0;
  private line = 1;

  constructor(
    private readonly source: string,
    private readonly dialect: Dialect,
  ) {}

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** `match`, where the text is not needed. */
  private pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.source);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private skip(text: string): boolean {
    const found = this.source.startsWith(text, this.at);
    if (found) this.at += text.length;
    return found;
  }

  private skipNewline(): boolean {
    const found = this.pass(NEWLINE);
    if (found) this.line += 1;
    return found;
  }

  private token(kind: Token['kind'], text: string, start: number, children = NONE, line = this.line): Token {
    return { kind, text, line, start, end: this.at, children };
  }

  private skipBlockComment(): void {
    for (let depth = 1; depth > 0 && this.at < this.source.length;) {
      if (this.skip('*/')) depth -= 1;
      else if (this.dialect === 'kotlin' && this.skip('/*')) depth += 1;
      else if (!this.skipNewline()) this.pass(COMMENT_TEXT);
    }
  }

  private interpolation(depth: number): Token | undefined {
    const start = this.at;
    if (this.dialect === 'java' || depth >= MAX_DEPTH) return undefined;
    if (this.skip('${')) return this.token('group', '{', start, this.sequence('}', depth + 1));
    const name = this.match(SHORT_INTERPOLATION[this.dialect])?.[1];
    return name ? this.token('group', '{', start, tokenize(name, this.dialect)) : undefined;
  }

  /** Most strings are one piece of text, such as `":feature:auth"`. */
  private plainString(): Token | undefined {
    const start = this.at;
    if (!this.pass(PLAIN_STRING)) return undefined;
    const text = this.source.slice(start + 1, this.at - 1);
    const piece = this.token('string', text, start);
    piece.end -= 1;
    return this.token('string', text, start, [piece]);
  }

  private string(mark: string, depth: number): Token {
    const { at: start, line } = this;
    const quote = this.source.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
    const hasEscapes = quote.length === 1 || this.dialect !== 'kotlin';
    const parts: Token[] = [];
    const addText = (text: string): number => parts.push(this.token('string', text, start));
    this.at += quote.length;
    while (this.at < this.source.length && !this.skip(quote)) {
      const char = this.source.charAt(this.at);
      const inserted = char === '$' && mark === '"' ? this.interpolation(depth) : undefined;
      if (inserted) parts.push(inserted);
      else if (char === '\r' || char === '\n') {
        if (quote.length === 1) break;
        this.skipNewline();
        addText('\n');
      } else if (char === '\\' && hasEscapes) {
        this.at += 1;
        if (this.skipNewline()) continue;
        const escaped = this.source.charAt(this.at++);
        addText(ESCAPES[escaped] ?? escaped);
      } else addText(this.match(PLAIN_TEXT)?.[0] ?? this.source.charAt(this.at++));
    }
    return this.token(
      'string',
      parts.map((part) => (part.kind === 'string' ? part.text : '$')).join(''),
      start,
      parts,
      line,
    );
  }

  /** In Groovy, a slash where a value is due opens a string, in which quotes and brackets mean nothing. */
  private isSlashyString(previous: Token | undefined): boolean {
    const valueIsDue = !previous || previous.kind === 'symbol' || previous.kind === 'newline';
    return this.dialect === 'groovy' && valueIsDue && this.pass(SLASHY_STRING);
  }

  private simple(): Token {
    const start = this.at;
    if (this.pass(WORD)) return this.token('word', this.source.slice(start, this.at), start);
    if (this.pass(QUOTED_WORD)) return this.token('word', this.source.slice(start + 1, this.at - 1), start);
    if (this.pass(NUMBER)) return this.token('number', this.source.slice(start, this.at), start);
    this.pass(SYMBOL);
    return this.token('symbol', this.source.slice(start, this.at), start);
  }

  sequence(closer: string | undefined, depth: number): Token[] {
    const tokens: Token[] = [];
    while (this.at < this.source.length) {
      const { at: start, line } = this;
      const char = this.source.charAt(start);
      if (char === closer) {
        this.at += 1;
        break;
      }
      if (char === '.' || char === ',') {
        // These are the commonest symbols, and no pattern needs to be tried for them.
        this.at += 1;
        tokens.push(this.token('symbol', char, start));
        continue;
      }
      if ((char <= ' ' || char > '~') && this.pass(SPACE)) continue;
      if (char === '\\' && this.pass(CONTINUED_LINE)) this.line += 1;
      else if ((char === '\n' || char === '\r') && this.skipNewline())
        tokens.push(this.token('newline', '', start, NONE, line));
      else if (char === '/' && this.skip('//')) this.pass(REST_OF_LINE);
      else if (char === '/' && this.skip('/*')) this.skipBlockComment();
      else if (char === '/' && this.isSlashyString(tokens.at(-1))) tokens.push(this.token('symbol', '/…/', start));
      else if (char === '"' || char === "'") tokens.push(this.plainString() ?? this.string(char, depth));
      else if (CLOSERS[char] && depth < MAX_DEPTH) {
        this.at += 1;
        tokens.push(this.token('group', char, start, this.sequence(CLOSERS[char], depth + 1), line));
      } else tokens.push(this.simple());
    }
    return tokens;
  }
}

/** Drops comments and nests brackets. Broken code still gives tokens: this never throws. */
export function tokenize(source: string, dialect: Dialect): Token[] {
  return new Scanner(source, dialect).sequence(undefined, 0);
}

export function dialectOf(path: string): Dialect {
  if (/\.kts?$/.test(path)) return 'kotlin';
  return path.endsWith('.java') ? 'java' : 'groovy';
}

/** Whether the token is this word, symbol or opening bracket, and not a string that says so. */
export function is(token: Token | undefined, ...texts: string[]): boolean {
  return token !== undefined && token.kind !== 'string' && texts.includes(token.text);
}

/** `is`, for a long list. */
export function isAmong(token: Token | undefined, texts: Set<string>): boolean {
  return token !== undefined && token.kind !== 'string' && texts.has(token.text);
}

const isGroup = ({ kind }: Token): boolean => kind === 'group';

/** The tokens and all those nested in them, in source order. */
export function flatten(tokens: Token[], into: Token[] = []): Token[] {
  // Until V8 has optimised it, `for…of` makes an object for each step.
  for (let at = 0; at < tokens.length; at += 1) {
    const token = tokens[at] as Token;
    into.push(token);
    if (token.children.length === 0) continue;
    flatten(token.kind === 'string' ? token.children.filter(isGroup) : token.children, into);
  }
  return into;
}

export function splitAt(tokens: Token[], separator: string): Token[][] {
  const parts: Token[][] = [];
  let part: Token[] | undefined;
  tokens.forEach((token) => {
    if (token.kind !== 'string' && token.text === separator) part = undefined;
    else if (token.kind === 'newline') return;
    else if (part) part.push(token);
    else parts.push((part = [token]));
  });
  return parts;
}
