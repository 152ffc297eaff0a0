/** What a Gradle expression is worth. Numbers and files are text; undefined means "only Gradle can tell". */
export type Value = string | boolean | RegExp | Value[] | Map<string, Value> | undefined;

// Variables that double each other could otherwise fill the memory.
const MAX_TEXT = 4096;
const PASS_THROUGH = new Set(
  'get getOrNull orNull getOrElse orElse toString toInt toInteger asFile path absolutePath pluginId requiredVersion asProvider toList'.split(
    ' ',
  ),
);

export function textOf(value: Value): string | undefined {
  if (typeof value === 'boolean') return String(value);
  return typeof value === 'string' && value.length <= MAX_TEXT ? value : undefined;
}

/** The texts in a value, lists and maps opened. Unknown parts stay in as undefined. */
export function textsOf(value: Value, budget = { left: MAX_TEXT }): (string | undefined)[] {
  if (budget.left-- <= 0) return [];
  if (typeof value !== 'object' || value instanceof RegExp) return [textOf(value)];
  return [...value.values()].flatMap((item) => textsOf(item, budget));
}

/** One character, or one class of them, perhaps repeated. Any other pattern could take for ever to run. */
export function regexOf(value: Value): RegExp | undefined {
  const isSimple =
    typeof value === 'string' && /^(\\[Wws.]|\[\^?(a-z|A-Z|0-9|[:._]|\\[.-])*-?\]|[:_-])\+?$/.test(value);
  return isSimple ? new RegExp(value) : undefined;
}

function callWithText(text: string, name: string, argument: string): Value {
  if (name === 'equals') return text === argument;
  if (name === 'startsWith' || name === 'endsWith') return text[name](argument);
  if (name === 'contains') return text.includes(argument);
  if (name === 'removePrefix') return text.startsWith(argument) ? text.slice(argument.length) : text;
  if (name === 'removeSuffix') return text.endsWith(argument) ? text.slice(0, text.length - argument.length) : text;
  if (name === 'substringAfterLast') return text.split(argument).at(-1);
  if (name === 'tokenize' && argument.length === 1) return text.split(argument).filter(Boolean);
  return name === 'drop' || name === 'substring' ? text.slice(Number(argument)) : undefined;
}

function callStringMethod(text: string, name: string, args: Value[]): Value {
  if (name === 'trim' && args.length === 0) return text.trim();
  if (name === 'lowercase' || name === 'toLowerCase') return text.toLowerCase();
  if (name === 'toBoolean') return text.trim().toLowerCase() === 'true';
  if (name === 'toRegex') return regexOf(text);
  const [first, second] = args;
  const isPlain = typeof first === 'string' && (name !== 'replaceAll' || /^[\w:-]+$/.test(first));
  // Groovy's replaceAll takes a pattern, which is plain text only when it has no special character.
  const sought = isPlain || first instanceof RegExp ? first : regexOf(first);
  if (sought === undefined) return undefined;
  if (name === 'replace' || name === 'replaceAll')
    return typeof second === 'string' ? text.split(sought).join(second) : undefined;
  if (args.length > 1) return undefined;
  if (name === 'split') return text.split(sought);
  return typeof sought === 'string' ? callWithText(text, name, sought) : undefined;
}

function callListMethod(items: Value[], name: string, [argument]: (string | undefined)[]): Value {
  const texts = items.map(textOf);
  if (texts.includes(undefined)) return undefined;
  if (name === 'distinct' || name === 'unique') return [...new Set(texts)];
  if (name === 'first' || name === 'last') return texts.at(name === 'first' ? 0 : -1);
  if (argument === undefined) return undefined;
  if (name === 'drop') return texts.slice(Number(argument));
  return name === 'join' || name === 'joinToString' ? texts.join(argument) : undefined;
}

/** Calls a method, or reads a member, of a known value. */
export function callMethod(receiver: Value, name: string, args: Value[]): Value {
  if (receiver instanceof Map) return receiver.get(name === 'get' ? (textOf(args[0]) ?? '') : name);
  if (receiver === undefined) return name === 'getOrElse' || name === 'orElse' ? args[0] : undefined;
  if (PASS_THROUGH.has(name)) return receiver;
  if (Array.isArray(receiver)) return args.length > 1 ? undefined : callListMethod(receiver, name, args.map(textOf));
  const text = textOf(receiver);
  return text === undefined ? undefined : callStringMethod(text, name, args);
}
