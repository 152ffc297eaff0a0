// What rendering gives the planner.
import type { TemplateRole } from './descriptor';
import type { Destination } from './destination';
import type { Header, Parts } from './variables';

export interface RenderedFile extends Destination {
  /** The name of the screen that it was rendered for. */
  screen: string;
  role: TemplateRole;
  once: boolean;
  /** Set on a file that exists only for the Activity, or for the test. */
  part?: keyof Parts;
  manifestAttributes: Record<string, string>;
  /** The content, with any header. Nothing is rendered until this is called. */
  text: (header: Header) => string;
  /** `text`, and other contents that generating may have given it: see `possibleForms`. */
  forms: () => RenderedFile['text'][];
}

/** An entry for a shared file. */
export interface RenderedEdit {
  screen: string;
  path: string;
  text: string;
  beside?: string;
  under?: string;
  within?: string;
  imports: string[];
}
