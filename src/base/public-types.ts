// Types that the inner layers share with the public API. This file imports nothing, so the published types
// stay out of those layers and compile without Node's own.

export type Language = 'java' | 'kotlin';

export type ModuleKind = 'application' | 'library' | 'dynamic-feature';

export type UiLibrary = 'androidx' | 'support' | 'platform';

export type Action = 'create' | 'update' | 'identical' | 'keep' | 'skip' | 'overwrite' | 'remove' | 'conflict';
export type Role =
  'activity' | 'fragment' | 'contract' | 'presenter' | 'base' | 'layout' | 'test' | 'manifest' | 'gradle' | 'other';

/** A user's answer to one conflict. */
export interface Decision {
  path: string;
  action: 'overwrite' | 'skip';
  /** From the conflicting change. An overwrite holds only while the file is as the user saw it. */
  fingerprint?: string;
}
