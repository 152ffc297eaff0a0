// Reduces code to what it does, so that two screens' statements can be told to be the same.
import { snakeCase } from '../../base/words';
import { callOf, qualifierOf, resourcesIn, lastName, unwrap } from '../../source/expressions';
import { isName, isString, type Node } from '../../source/syntax';

/** Tokens in which Java and Kotlin, or two programmers, differ without meaning anything by it. */
const NOISE =
  /^([.,;:=(){}?<>]|\?\.|!!|new|it|binding|view_binding|val|var|final|lateinit|private|protected|public|internal)$/;
export const TEXT = '<text>';
const LAYOUT = '<layout>';

export interface FingerprintOptions {
  /** The screen's own names in snake case, to be taken out. */
  ownNames: string[];
  /** The names of the method's parameters, which count by position. */
  parameters?: string[];
  /** Words to put in place of some names. */
  aliases?: Map<string, string>;
  /** An expression to take for a text. */
  asText?: Node;
  /** Picks the statements inside this one, which have fingerprints of their own. */
  skips?: (node: Node) => boolean;
}

/** `mLoginPresenter`, `getPresenter` and `presenter` are one word, and so are `setTitle` and `title`. */
export function plainName(name: string, ownNames: string[]): string {
  const words = ownNames.reduce((rest, own) => rest.replace(`_${own}_`, '_'), `_${snakeCase(name)}_`);
  const plain = words.replace(/^_(m|i|get|set|require)_(?=.)/, '_').replace('_mvp_', '_');
  return plain.slice(1, -1);
}

const isResource = (node: Node, kind: string): boolean => {
  const name = lastName(node);
  return name !== undefined && name !== node && resourcesIn([name], kind).length > 0;
};

/** A literal, a string resource, or the `getString` of one: each screen has its own. */
export function isText(node: Node): boolean {
  if (isString(node) || isResource(node, 'string')) return true;
  const call = callOf(node);
  const [only, ...others] = call?.args ?? [];
  if (!only || others.length > 0 || !/^get(String|Text)$/.test(call?.name.text ?? '')) return false;
  return isResource(unwrap(only), 'string');
}

function tokensOf(node: Node, options: FingerprintOptions): string[] {
  if (node === options.asText || isText(node)) return [TEXT];
  if (isResource(node, 'layout')) return [LAYOUT];
  if (isName(node)) {
    const position = qualifierOf(node) ? -1 : (options.parameters?.indexOf(node.text) ?? -1);
    return [position < 0 ? plainName(options.aliases?.get(node.text) ?? node.text, options.ownNames) : `<${position}>`];
  }
  if (/^this(@\w+)?$|^\w+\.this$/.test(node.text)) return /^\??\./.test(followingText(node)) ? [] : ['this'];
  if (node.children.length === 0) return [node.text];
  return node.children.flatMap((each) => (options.skips?.(each) ? [] : tokensOf(each, options)));
}

function followingText(node: Node): string {
  const siblings = node.parent?.children ?? [];
  return siblings[siblings.indexOf(node) + 1]?.text ?? '';
}

export function fingerprintOf(nodes: Node[], options: FingerprintOptions): string {
  return nodes
    .flatMap((node) => tokensOf(node, options))
    .filter((token) => token !== '' && !NOISE.test(token))
    .join(' ');
}
