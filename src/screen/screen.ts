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

export interface Placement {
  /** The exact package, which wins over `parentPackage`. */
  package?: string;
  parentPackage: string;
  isPlaced: boolean;
  resourcePrefix: string;
}

/** Lint accepts `my_lib_` where the prefix is `myLib`, and file names cannot hold capitals. */
export function filePrefixOf(resourcePrefix: string): string {
  return resourcePrefix && `${snakeCase(resourcePrefix)}_`;
}

export function placeScreen(name: string, placement: Placement): Screen {
  const prefix = filePrefixOf(placement.resourcePrefix);
  return {
    name,
    package: placement.package ?? `${placement.parentPackage}.${name.toLowerCase()}`,
    isPlaced: placement.isPlaced,
    activityLayout: `${prefix}activity_${snakeCase(name)}`,
    fragmentLayout: `${prefix}fragment_${snakeCase(name)}`,
  };
}
