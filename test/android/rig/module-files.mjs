/**
 * The files of an empty Android Gradle module, by path.
 *
 * @param {object} options
 * @param {'application' | 'library'} [options.kind]
 * @param {boolean} [options.kotlin] whether the Kotlin plugin is applied
 * @param {string[]} [options.dependencies] coordinates, or `:path` for another Gradle module
 * @param {string} [options.theme] the parent of the application's theme
 * @param {string} [options.script] more Groovy, for the end of build.gradle
 */
export function moduleFiles(options) {
  const { theme } = options;
  return {
    'build.gradle': buildScript(options),
    'src/main/AndroidManifest.xml': manifest(theme ? '<application android:theme="@style/AppTheme" />' : ''),
    ...(theme && { 'src/main/res/values/themes.xml': resources(`<style name="AppTheme" parent="${theme}" />`) }),
  };
}

export const resources = (content) => `<resources>\n    ${content}\n</resources>\n`;

export const manifest = (content) => `<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    ${content}
</manifest>
`;

const notation = (dependency) => (dependency.startsWith(':') ? `project('${dependency}')` : `'${dependency}'`);

const declare = (configuration, dependencies) =>
  dependencies.map((dependency) => `    ${configuration} ${notation(dependency)}\n`).join('');

const buildScript = ({
  kind = 'application',
  kotlin = false,
  namespace,
  compileSdk = 35,
  minSdk = 24,
  javaVersion = 8,
  viewBinding = false,
  dependencies = [],
  testDependencies = [],
  script = '',
}) => `plugins {
    id 'com.android.${kind}'
    ${kotlin ? "id 'org.jetbrains.kotlin.android'" : ''}
}

android {
    namespace '${namespace}'
    compileSdk ${compileSdk}

    defaultConfig {
        minSdk ${minSdk}
        targetSdk ${compileSdk}
    }
    compileOptions {
        sourceCompatibility JavaVersion.VERSION_1_${javaVersion}
        targetCompatibility JavaVersion.VERSION_1_${javaVersion}
    }
    ${kotlin ? "kotlinOptions { jvmTarget = '1.8' }" : ''}
    buildFeatures {
        viewBinding ${viewBinding}
    }
}

dependencies {
${declare('implementation', dependencies)}${declare('testImplementation', testDependencies)}}

${script}
`;
