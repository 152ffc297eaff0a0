import { suggest } from '../base/config/json-file';
import { Refusal } from '../base/problems';
import type { TemplateValue } from './descriptor';
import type { TemplateSet } from './template-set';

type Values = Record<string, TemplateValue>;

/** The set's extra values: as given, else from the config, else their defaults. The config may hold other sets' too. */
export function resolveValues({ descriptor, source }: TemplateSet, given: Values, configured: Values): Values {
  const declared = descriptor.values ?? {};
  const keys = Object.keys(declared);
  const unknown = Object.keys(given).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    const solution =
      keys.length > 0 ? suggest(unknown, keys) : 'Declare it under "values" in the set.json of your own set.';
    throw new Refusal('usage', `The template set "${source.name}" has no value "${unknown}".`, solution);
  }
  const values: Values = {};
  for (const [key, { prompt, default: fallback }] of Object.entries(declared)) {
    const value = given[key] ?? configured[key] ?? fallback;
    if (value === undefined)
      throw new Refusal(
        'value-missing',
        `The template set needs "${key}"${prompt ? `: ${prompt}` : '.'}`,
        `Pass --set ${key}=<value>.`,
        { key },
      );
    // On a command line, false can only be a word.
    values[key] = value === 'false' ? false : typeof value === 'number' ? String(value) : value;
  }
  return values;
}
