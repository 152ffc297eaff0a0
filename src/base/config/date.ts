import { Refusal } from '../problems';

function isRealDate(text: string): boolean {
  const time = Date.parse(`${text}T00:00:00Z`);
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

function defaultDate(): string {
  const epoch = process.env.SOURCE_DATE_EPOCH?.trim();
  if (!epoch) return new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  if (/^\d{1,11}$/.test(epoch)) return new Date(Number(epoch) * 1000).toISOString().slice(0, 10);
  throw new Refusal(
    'date-invalid',
    `SOURCE_DATE_EPOCH is "${epoch}", not a count of seconds.`,
    'Correct or unset it, or pass --date.',
  );
}

/** The date of the file headers, as `yyyy/MM/dd`. */
export function headerDate(given: string | undefined): string {
  if (given !== undefined && !isRealDate(given))
    throw new Refusal('date-invalid', `"${given}" is not a date.`, 'Write it as yyyy-mm-dd, such as 2026-03-31.');
  return (given ?? defaultDate()).replaceAll('-', '/');
}
