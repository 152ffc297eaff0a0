import { snakeCase } from '../base/words';

/** A screen's names, all derived from the one that the user typed. */
export interface Screen {
  name: string;
  package: string;
  /** Whether the user chose the package. If not, a template set may. */
  isPlaced: boolean;
  activityLayout: string;
  fragmentLayout: string;
}

/** In a pattern for packages or layouts, stands for the screen's name. */
export const NAME_IN_PATTERN = '<name>';

export interface Placement {
  /** Patterns. The package need not have the name in it. */
  package: string;
  activityLayout: string;
  fragmentLayout: string;
  isPlaced: boolean;
  resourcePrefix: string;
  /** The package of the folder that the user picked. One that is named after the screen is the screen's own. */
  pickedPackage?: string;
}

/** Lint accepts `my_lib_` where the prefix is `myLib`, and file names cannot hold capitals. */
export function filePrefixOf(resourcePrefix: string): string {
  return resourcePrefix && `${snakeCase(resourcePrefix)}_`;
}

export function placeScreen(name: string, placement: Placement): Screen {
  const prefix = filePrefixOf(placement.resourcePrefix);
  const layoutFrom = (pattern: string): string => prefix + pattern.replace(NAME_IN_PATTERN, snakeCase(name));
  const { pickedPackage: picked } = placement;
  const isOwnFolder = picked?.split('.').at(-1)?.replaceAll('_', '').toLowerCase() === name.toLowerCase();
  return {
    name,
    package: picked && isOwnFolder ? picked : placement.package.replace(NAME_IN_PATTERN, name.toLowerCase()),
    isPlaced: placement.isPlaced,
    activityLayout: layoutFrom(placement.activityLayout),
    fragmentLayout: layoutFrom(placement.fragmentLayout),
  };
}
