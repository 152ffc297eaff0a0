import { Refusal } from './problems';

export const LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  xmlDepth: 64,
  sourceLength: 512 * 1024,
  syntaxDepth: 500,
  foldersScanned: 200_000,
  nameLength: 80,
} as const;

export function overLimit(what: string, path: string): Refusal {
  return new Refusal(
    'limit-exceeded',
    `${what}, which is past what scaffold reads.`,
    'Check that this is the right project and that the path is not build output; --project and --gradle-module narrow the search.',
    { path },
  );
}
