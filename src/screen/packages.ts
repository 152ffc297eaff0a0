import { isReservedOnWindows } from '../base/files/paths';
import { Refusal } from '../base/problems';

const JAVA_KEYWORDS = new Set(
  `_ abstract assert boolean break byte case catch char class const continue default do double else enum extends false final
  finally float for goto if implements import instanceof int interface long native new null package private protected public
  return short static strictfp super switch synchronized this throw throws transient true try void volatile while`.split(
    /\s+/,
  ),
);

const KOTLIN_KEYWORDS = new Set(
  `as break class continue do else false for fun if in interface is null object package return super this throw true try
  typealias typeof val var when while`.split(/\s+/),
);

/** Why a word cannot be part of a package. Java's rules hold for Kotlin too: the build writes Java that names the classes. */
export function segmentFault(segment: string): string | undefined {
  if (!/^[A-Za-z_]\w*$/.test(segment))
    return `"${segment}" is not an identifier of ASCII letters, digits and underscores`;
  if (JAVA_KEYWORDS.has(segment)) return `"${segment}" is a Java keyword`;
  return isReservedOnWindows(segment) ? `Windows refuses a folder called "${segment}"` : undefined;
}

export function checkPackage(name: string, source: string): void {
  const fault = /^java(\.|$)/.test(name)
    ? 'only the platform may use "java"'
    : name.split('.').map(segmentFault).find(Boolean);
  if (fault)
    throw new Refusal(
      'package-invalid',
      `"${name}" (${source}) is not a usable package: ${fault}.`,
      'Give a package such as com.example.app.login.',
    );
}

/** As in a manifest, `.ui.login` is below the namespace. */
export function inNamespace(name: string, namespace: string): string {
  return name.startsWith('.') ? namespace + name : name;
}

export function escapeKotlinName(dotted: string): string {
  return dotted
    .split('.')
    .map((segment) => (KOTLIN_KEYWORDS.has(segment) ? `\`${segment}\`` : segment))
    .join('.');
}
