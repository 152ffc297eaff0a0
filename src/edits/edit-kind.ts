import type { Schema } from '../base/config/schema';

/** A file as edits see it. One that does not exist has no text. */
export interface TextFile {
  path: string;
  text: string;
  /** Set when taking out an edit may not leave it without text, as with a symlink. */
  mustStay?: boolean;
}

/** Where a file has an edit. */
export interface Presence {
  start: number;
  /** Whether someone has changed more than its formatting. */
  isEdited: boolean;
}

/** A text with an edit in it, and that edit with whatever its inverse must know. */
export interface Applied<Edit> {
  text: string;
  edit: Edit;
}

/** One way to change a file, as pure functions of its text. */
export interface EditKind<Edit> {
  /** The shape of its data, for checking an edit that was stored. */
  schema: Schema;
  /** What tells the edit from the others of its kind in a file. Messages name it so. */
  nameOf(edit: Edit): string;
  find(file: TextFile, edit: Edit): Presence | undefined;
  /** Called only when `find` finds nothing. Throws a `Misfit` when the file has no certain place for it. */
  add(file: TextFile, edit: Edit): Applied<Edit>;
  /** The inverse of `add`. Called only when `find` finds the edit. */
  takeOut(file: TextFile, edit: Edit): string;
  /** What other files may come to refer to: `Screens.Login`, or `@string/login_title`. */
  declares?(edit: Edit): string | undefined;
}

/** Why an edit cannot be made. */
export class Misfit extends Error {}

/** The file has something of the user's under the name that the edit would declare. */
export class Taken extends Misfit {
  constructor(
    name: string,
    readonly start: number,
  ) {
    super(`it has ${name} already`);
  }
}
