import { LIMITS } from '../base/limits';
import { Refusal } from '../base/problems';
import { segmentFault } from './packages';
import { pascalCase, wordsOf } from '../base/words';

const ROLE_SUFFIX = /(Activity|Fragment|Presenter|Contract)$/;
// Their presenter, activity or fragment would have the name of a base class.
const TAKEN = /^(Base|MvpBase)$/;

function refuse(typed: string, cause: string, suggestion = 'Login'): never {
  throw new Refusal(
    'name-invalid',
    `${JSON.stringify(typed)} cannot be a module name: ${cause}.`,
    `Use a name such as ${suggestion}.`,
  );
}

/**
 * The class-name stem for whatever the user typed: `user-profile` and `UserProfileActivity` both give `UserProfile`.
 * With `namesPackage`, its lowercase form must also be fit for a package.
 */
export function screenName(typed: string, namesPackage = true): string {
  const text = typed.trim();
  const stray = /[^A-Za-z0-9 _-]/u.exec(text)?.[0];
  if (stray)
    refuse(
      typed,
      `it holds ${JSON.stringify(stray)}, and Android resource names take only ASCII letters, digits and underscores`,
    );
  if (text.length > LIMITS.nameLength)
    refuse(`${text.slice(0, 20)}…`, `it is longer than ${LIMITS.nameLength} characters`);
  const isShouted = /^[A-Z0-9]+([ _-][A-Z0-9]+)+$/.test(text);
  const whole = pascalCase(isShouted ? text.toLowerCase() : text);
  if (whole === '') refuse(typed, 'it is empty');
  const name = whole.replace(ROLE_SUFFIX, '') || whole;
  if (/^\d/.test(name)) refuse(typed, 'a class cannot start with a digit', `Screen${wordsOf(name).join('')}`);
  if (TAKEN.test(name) || (namesPackage && name.toLowerCase() === 'base'))
    refuse(typed, 'it would clash with the base classes', `${name}Screen`);
  const fault = namesPackage ? segmentFault(name.toLowerCase()) : undefined;
  if (fault)
    refuse(typed, `it also names the package, and ${fault}`, `${name}Screen, or choose the package with --package`);
  return name;
}
