import { styleOf, type Target } from '../android/target';
import type { TemplateRole } from './descriptor';
import { UserText } from './escape';
import { formatOutput } from './format';
import type { Context } from './helpers';
import { LICENCE_MARK, withLicence } from './licence';
import type { TemplateSet } from './template-set';
import type { Header } from './variables';

/** One way to render a file, but for its header. */
export interface Form {
  set: TemplateSet;
  template: string;
  extension: string;
  context: Context;
  /** Empty for none. */
  licence: string;
}

export function headerVariables(
  { author, authorGiven = true, description, date }: Header,
  extension: string,
): Pick<Context, keyof Header | 'year' | 'fileExtension'> {
  return {
    author: new UserText(author, extension),
    authorGiven,
    description: description && new UserText(description, extension),
    date,
    year: date.split('/')[0] ?? '',
    fileExtension: extension,
  };
}

export function textOf(target: Target, { set, template, extension, context, licence }: Form, header: Header): string {
  const variables = headerVariables(header, extension);
  // An author who was given signs the file, whatever the team does. A value of the set's own keeps its name.
  const ours = { authorTags: context.authorTags || variables.authorGiven, licence: licence && LICENCE_MARK };
  const allowed = Object.entries(ours).filter(([name]) => set.descriptor.values?.[name] === undefined);
  const text = set.render(set.text(template), { ...context, ...variables, ...Object.fromEntries(allowed) });
  const style = styleOf(target, extension);
  const formatted = formatOutput(text, extension, style, set.descriptor.indent);
  return withLicence(formatted, licence, String(variables.year), style.lineEnding.value);
}

/** The form itself, and as it may have been: in an earlier release, for the other JUnit, or before the team had a licence. */
export function possibleForms(form: Form, role: TemplateRole): Form[] {
  const { context, set, licence } = form;
  const contexts = role === 'test' ? [context, { ...context, junit5: !context.junit5 }] : [context];
  const current = [...new Set([licence, ''])].map((each) => ({ ...form, licence: each }));
  const earlier = set.earlierVersions.map((each) => ({ ...form, set: each }));
  return [...current, ...earlier].flatMap((each) => contexts.map((variables) => ({ ...each, context: variables })));
}
