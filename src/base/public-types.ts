// Types that the inner layers share with the public API. This file imports nothing, so the published types
// stay out of those layers and compile without Node's own.

export type Language = 'java' | 'kotlin';

export type ModuleKind = 'application' | 'library' | 'dynamic-feature';

/** A `controller` is Conductor's. */
export type ScreenKind = 'activity' | 'fragment' | 'dialog' | 'controller';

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

/** The screens that a new one was built like. */
export interface Followed {
  /** The screen whose code was cut down. */
  sample: string;
  kind: ScreenKind;
  /** The simple name of the class that they extend. */
  base: string;
  /** How many more screens are of that kind and on that base. */
  others: number;
  /** One line that says all this. */
  summary: string;
}

/** Screens of one kind on one base class. */
export interface ScreenGroupInfo extends Omit<Followed, 'others'> {
  screens: string[];
}
