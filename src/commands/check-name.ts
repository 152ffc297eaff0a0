import type { Problem } from '../base/problems';
import { screenName } from '../screen/name';
import type { ScreenOptions } from './options';
import { problemOf } from './result';

/** Checks a module name by itself, without reading a project: for validation as the user types. */
export function checkName(
  typed = '',
  options: Pick<ScreenOptions, 'package'> = {},
): { name?: string; problem?: Problem } {
  try {
    return { name: screenName(typed, options.package === undefined) };
  } catch (failure) {
    return { problem: problemOf(failure) };
  }
}
