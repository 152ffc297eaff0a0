import { bindingClassOf } from '../android/references';
import type { Target } from '../android/target';
import { readHeader } from '../source/header';
import type { Screen } from './screen';

/** Format 1 split `FAQs` as `fa_qs`, and left out a resource prefix that the build computes. */
function earlierNames(kind: string, name: string, prefix: string): string[] {
  const words = name.replace(/([a-z\d])([A-Z])/g, '$1_$2').replace(/([A-Z]{2})([A-Z][a-z])/g, '$1_$2');
  return [prefix, ''].map((each) => `${each}${kind}_${words.toLowerCase()}`);
}

/** A screen that is there already keeps the layout names that an earlier release gave it. */
export function withEarlierLayouts({ project: { disk }, module }: Target, screen: Screen, prefix: string): Screen {
  const layoutOf = (role: 'Activity' | 'Fragment', current: string): string => {
    const earlier = earlierNames(role.toLowerCase(), screen.name, prefix).filter((layout) => layout !== current);
    const isInUse = (layout: string): boolean =>
      module
        .sources()
        .named(screen.name + role)
        .filter((path) => readHeader(disk, path).package === screen.package)
        .map((path) => disk.skimOnce(path))
        .some(
          (text) =>
            text.includes(`MvpBase${role}`) && new RegExp(`\\b(${layout}|${bindingClassOf(layout)})\\b`).test(text),
        );
    return earlier.find(isInUse) ?? current;
  };
  return {
    ...screen,
    activityLayout: layoutOf('Activity', screen.activityLayout),
    fragmentLayout: layoutOf('Fragment', screen.fragmentLayout),
  };
}
