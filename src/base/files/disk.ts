import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { cached } from '../cached';
import { LIMITS, overLimit } from '../limits';
import { Refusal } from '../problems';
import { causeOf, isAbsence, orUndefined, succeeds } from './errors';
import { below } from './paths';
import { decode, isPlainUtf8 } from './text';

export interface Listing {
  files: string[];
  dirs: string[];
  /** Those of `dirs` that are symlinks. */
  links: string[];
}

/** Starts the name of every lock and temporary file. Readers do not see those. */
export const SCRATCH_PREFIX = '.scaffold-run-';

function attempt<T>(path: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (failure) {
    if (failure instanceof Refusal) throw failure;
    if (isAbsence(failure)) return undefined;
    throw new Refusal('read-failed', `Cannot read it: ${causeOf(failure)}.`, 'Check its permissions, then run again.', {
      path,
    });
  }
}

/** The little of `fs.Stats` that is worth keeping for thousands of paths. */
interface Status {
  isFile: boolean;
  isDir: boolean;
  size: number;
}

function stat(path: string): Status | undefined {
  const stats = attempt(path, () => fs.statSync(path, { throwIfNoEntry: false }));
  return stats && { isFile: stats.isFile(), isDir: stats.isDirectory(), size: stats.size };
}

const emptyListing = (): Listing => ({ files: [], dirs: [], links: [] });

function readListing(dir: string): Listing {
  const listing = emptyListing();
  attempt(dir, () => fs.readdirSync(dir, { withFileTypes: true }))?.forEach((entry) => {
    const { name } = entry;
    if (name.startsWith(SCRATCH_PREFIX)) return;
    if (entry.isFile()) listing.files.push(name);
    else if (entry.isDirectory()) listing.dirs.push(name);
    else if (entry.isSymbolicLink() && stat(join(dir, name))?.isDir) {
      listing.dirs.push(name);
      listing.links.push(name);
    } else listing.files.push(name);
  });
  return listing;
}

export function readBytes(path: string, stats = stat(path)): Buffer | undefined {
  if (!stats?.isFile) return undefined;
  if (stats.size > LIMITS.fileBytes) throw overLimit(`The file is over ${LIMITS.fileBytes / 2 ** 20} MiB`, path);
  return attempt(path, () => fs.readFileSync(path));
}

/** Undefined unless the file is UTF-8 without a byte-order mark, as nearly all are. Node reads those in one step. */
function readPlainText(path: string): string | undefined {
  const text = attempt(path, () => fs.readFileSync(path, 'utf8')) ?? '';
  return isPlainUtf8(text) ? text : undefined;
}

export function sameBytes(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}

/** The path with symlinks resolved, as far as it exists. */
export function realPath(path: string): string {
  // The system's own function fails on some Windows drives, such as RAM disks. Node's slower one works there.
  const real = orUndefined(() => fs.realpathSync.native(path)) ?? attempt(path, () => fs.realpathSync(path));
  if (real !== undefined || dirname(path) === path) return real ?? path;
  return join(realPath(dirname(path)), basename(path));
}

/** A read-only view of the disk that remembers what it saw, so a plan can tell when it is out of date. */
export class Disk {
  private readonly listings = new Map<string, Listing>();
  private readonly contents = new Map<string, Buffer | undefined>();
  private readonly stats = new Map<string, Status | undefined>();
  private readonly glances = new Map<string, Listing>();
  private readonly skimmed = new Map<string, string>();
  private readonly readings = new Map<string, unknown>();

  /** Remembers something worked out from the files, for as long as this view lives. */
  derived<T>(key: string, read: () => T): T {
    return cached(this.readings, key, read) as T;
  }

  private isKnownAbsent(path: string): boolean {
    return this.stats.has(path) && !this.stats.get(path);
  }

  private stat(path: string): Status | undefined {
    return cached(this.stats, path, () => (this.isKnownAbsent(dirname(path)) ? undefined : stat(path)));
  }

  isFile(path: string): boolean {
    return this.stat(path)?.isFile ?? false;
  }

  isDir(path: string): boolean {
    return this.stat(path)?.isDir ?? false;
  }

  /** `isDir`, for hundreds of folders that are asked about once and mostly missing. It remembers nothing. */
  glimpseDir(path: string): boolean {
    return stat(path)?.isDir ?? false;
  }

  isLink(path: string): boolean {
    return attempt(path, () => fs.lstatSync(path))?.isSymbolicLink() ?? false;
  }

  /** Empty for a folder that does not exist. */
  list(dir: string): Listing {
    if (this.listings.size > LIMITS.foldersScanned) throw overLimit(`Over ${LIMITS.foldersScanned} folders`, dir);
    return cached(this.listings, dir, this.isKnownAbsent(dir) ? emptyListing : readListing);
  }

  /** `list`, for folders searched in bulk: a later change in one does not make the plan out of date. */
  glance(dir: string): Listing {
    return this.listings.get(dir) ?? cached(this.glances, dir, readListing);
  }

  /** Tells by trying, so that the `glance` that follows costs nothing more. */
  canGlance(dir: string): boolean {
    return succeeds(() => this.glance(dir));
  }

  /** False too for a folder that holds only another run's temporary files. */
  isEmptyDir(dir: string): boolean {
    const { files, dirs } = this.list(dir);
    if (files.length + dirs.length > 0) return false;
    // A missing folder lists as empty too, so only its parent's listing can show that it has gone since.
    return (
      this.list(dirname(dir)).dirs.includes(basename(dir)) && attempt(dir, () => fs.readdirSync(dir))?.length === 0
    );
  }

  canList(dir: string): boolean {
    try {
      fs.accessSync(dir, fs.constants.R_OK | fs.constants.X_OK);
      return true;
    } catch {
      return false;
    }
  }

  bytes(path: string): Buffer | undefined {
    return cached(this.contents, path, () =>
      this.isDir(dirname(path)) && this.isFile(path) ? readBytes(path, this.stat(path)) : undefined,
    );
  }

  text(path: string): string | undefined {
    const bytes = this.bytes(path);
    return bytes && decode(bytes, path).text;
  }

  /** For files read in bulk as evidence: one that is binary or huge counts as empty, and none is remembered. */
  skim(path: string): string {
    const known = this.contents.get(path);
    const status = this.stats.get(path) ?? stat(path);
    const isReadable = status?.isFile && status.size <= LIMITS.fileBytes;
    const plain = isReadable && !known ? readPlainText(path) : undefined;
    if (plain !== undefined) return plain;
    try {
      const bytes = known ?? readBytes(path);
      return bytes ? decode(bytes, path).text : '';
    } catch (failure) {
      if (failure instanceof Refusal && failure.problem.code !== 'read-failed') return '';
      throw failure;
    }
  }

  /** `skim`, for a file that one run searches many times. */
  skimOnce(path: string): string {
    return cached(this.skimmed, path, () => this.skim(path));
  }

  /** Visits `top` and the folders below it, shallowest first. `visit` returns the subfolders to enter. */
  walk(
    top: string,
    visit: (dir: string, listing: Listing, depth: number) => string[],
    read: 'list' | 'glance' = 'list',
  ): void {
    if (!this.isDir(top)) return;
    // Symlinks can lead back to a folder already seen, so each is known by its real path.
    const seen = new Set<string>();
    const queue = [{ dir: top, real: realPath(top), depth: 0 }];
    for (const { dir, real, depth } of queue) {
      if (seen.has(real)) continue;
      seen.add(real);
      const listing = this[read](dir);
      for (const name of visit(dir, listing, depth)) {
        const child = below(dir, name);
        const isLink = listing.links.includes(name);
        const unlinked = real === dir ? child : below(real, name);
        queue.push({ dir: child, real: isLink ? realPath(child) : unlinked, depth: depth + 1 });
      }
    }
  }

  /** Whether any file or listing that was read differs now. */
  hasChanged(): boolean {
    const sameNames = (a: string[], b: string[]): boolean =>
      a.length === b.length && a.every((name, index) => name === b[index]);
    const fresh = new Disk();
    for (const [path, bytes] of this.contents) if (!sameBytes(bytes, fresh.bytes(path))) return true;
    for (const [dir, { files, dirs }] of this.listings) {
      const now = fresh.list(dir);
      if (!sameNames(files, now.files) || !sameNames(dirs, now.dirs)) return true;
    }
    return false;
  }
}
