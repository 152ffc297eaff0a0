import { sdkLevel } from '../android/toolchain';
import { detectUnitTests } from '../android/unit-tests';
import { packageOf } from '../source/header';
import type { Target } from '../android/target';
import { filePrefixOf, type Screen } from '../screen/screen';
import type { UserText } from './escape';

export const VARIABLE_NAMES = [
  ...(['name', 'package', 'parentPackage', 'basePackage', 'namespace', 'filePackage', 'fileExtension'] as const),
  ...(['activityLayout', 'fragmentLayout', 'resourcePrefix', 'activityClass', 'fragmentClass'] as const),
  ...(['author', 'authorGiven', 'description', 'date', 'year', 'openBrace', 'closeBrace', 'backslash'] as const),
  ...(['java', 'kotlin', 'androidx', 'support', 'platform', 'appCompat', 'viewBinding', 'castViews'] as const),
  ...(['activity', 'test', 'junit5', 'explicitApi', 'public', 'insetsController'] as const),
] as const;

export interface Variables extends Record<(typeof VARIABLE_NAMES)[number], string | boolean | UserText> {
  basePackage: string;
  filePackage: string;
  fileExtension: string;
}

export interface Header {
  author: string;
  /** False where the author is only a default. */
  authorGiven?: boolean;
  description: string;
  /** As `yyyy/MM/dd`. */
  date: string;
}

export interface Parts {
  activity: boolean;
  test: boolean;
}

const CLASSES = {
  androidx: {
    fragment: 'androidx.fragment.app.Fragment',
    activity: 'androidx.fragment.app.FragmentActivity',
    appCompat: 'androidx.appcompat.app.AppCompatActivity',
  },
  support: {
    fragment: 'android.support.v4.app.Fragment',
    activity: 'android.support.v4.app.FragmentActivity',
    appCompat: 'android.support.v7.app.AppCompatActivity',
  },
  platform: { fragment: 'android.app.Fragment', activity: 'android.app.Activity', appCompat: 'android.app.Activity' },
};

/** The variables that are the same for every screen of a run. */
export function projectVariables(
  target: Target,
  parts: Parts,
): Omit<Variables, keyof ReturnType<typeof screenVariables> | keyof Header | 'year'> {
  const ui = target.ui.value;
  const compileSdk = sdkLevel(target.module, 'compileSdk')?.value;
  const explicitApi = target.explicitApi.value;
  return {
    ...parts,
    namespace: target.namespace.value,
    basePackage: `${target.namespace.value}.base`,
    resourcePrefix: filePrefixOf(target.resourcePrefix.value),
    activityClass: CLASSES[ui][target.appCompat.value ? 'appCompat' : 'activity'],
    fragmentClass: CLASSES[ui].fragment,
    java: target.language.value === 'java',
    kotlin: target.language.value === 'kotlin',
    androidx: ui === 'androidx',
    support: ui === 'support',
    platform: ui === 'platform',
    appCompat: target.appCompat.value,
    viewBinding: target.viewBinding.value,
    // findViewById became generic in API 26.
    castViews: ui !== 'androidx' && (compileSdk ?? 0) < 26,
    insetsController: compileSdk === undefined ? ui === 'androidx' : compileSdk >= 30,
    junit5: parts.test && detectUnitTests(target.project, target.module).junit === 5,
    explicitApi,
    public: explicitApi ? 'public ' : '',
    filePackage: '',
    fileExtension: '',
    openBrace: '{',
    closeBrace: '}',
    backslash: '\\',
  };
}

export function screenVariables(screen: Screen): Screen & { parentPackage: string } {
  return { ...screen, parentPackage: packageOf(screen.package) };
}
