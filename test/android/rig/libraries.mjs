const APPCOMPAT_THEME = 'Theme.AppCompat.Light.DarkActionBar';
const PLATFORM_THEME = 'android:Theme.Material.Light';

export const APPCOMPAT = 'androidx.appcompat:appcompat:1.7.0';
export const FRAGMENT = 'androidx.fragment:fragment:1.8.5';
export const MATERIAL = 'com.google.android.material:material:1.12.0';
export const JUNIT_4 = 'junit:junit:4.13.2';
export const JUNIT_5 = 'org.junit.jupiter:junit-jupiter:5.11.4';

// Options for `addModule`: the UI libraries that an app can be on. Those below `oldFragment` are not AndroidX.
export const libraries = {
  appcompat: { dependencies: [APPCOMPAT, FRAGMENT], theme: APPCOMPAT_THEME },
  material: { dependencies: [APPCOMPAT, FRAGMENT, MATERIAL], theme: 'Theme.Material3.DayNight.NoActionBar' },
  fragment: { dependencies: [FRAGMENT], theme: PLATFORM_THEME },
  oldFragment: { dependencies: ['androidx.fragment:fragment:1.1.0'], theme: PLATFORM_THEME, javaVersion: 7 },
  support: {
    dependencies: ['com.android.support:appcompat-v7:25.3.1'],
    theme: APPCOMPAT_THEME,
    compileSdk: 25,
    javaVersion: 7,
  },
  platform: { dependencies: [], theme: PLATFORM_THEME },
  oldPlatform: { dependencies: [], theme: PLATFORM_THEME, compileSdk: 25, javaVersion: 7 },
};
