import { readFile } from './files.mjs';
import { runRobolectric, testSource } from './robolectric.mjs';

const SCENARIOS = [
  'isDeclaredAndNotExported',
  'launches',
  'keepsItsPresenterThroughRotation',
  'letsGoOfTheViewDuringRotation',
  'isRestoredAfterProcessDeath',
  'returnsFromTheBackground',
  'returnsFromTheBackStack',
  'rotatesWhileOnTheBackStack',
  'letsGoOfTheViewWhenFinished',
  'staysClearOfTheSystemBars',
];

export const ALL_PASSED = Object.fromEntries(SCENARIOS.map((scenario) => [scenario, 'passed']));

/** The test is written for Login on AndroidX. This rewrites it for another screen, on that screen's fragments. */
function lifecycleTestOf(module, screen) {
  const [base] = module.sources().filter((file) => /\/MvpBaseFragment\.\w+$/.test(file));
  const fragments = /([\w.]+\.app)\.Fragment\b/.exec(readFile(base))[1];
  const manager = fragments === 'android.app' ? 'getFragmentManager' : 'getSupportFragmentManager';
  return testSource('LoginLifecycleTest')
    .replaceAll('Login', screen)
    .replaceAll('.login.', `.${screen.toLowerCase()}.`)
    .replaceAll('androidx.fragment.app', fragments)
    .replace('getSupportFragmentManager', manager);
}

/** Drives built-in screens of the compiled app com.example.app. Returns `outcomes[screen][scenario]`. */
export async function runScenarios(module, screens) {
  const sources = screens.map((screen) => lifecycleTestOf(module, screen));
  const outcomes = await runRobolectric(module, sources);
  return Object.fromEntries(screens.map((screen) => [screen, outcomes[`rig.${screen}LifecycleTest`]]));
}

const MEMBER = /^ {4}private [^(;]*?(\w+)(?:;|\(.*?\n {4}\})\n/gms;

/** The test with the variant's members in place of its own of the same names. */
function withVariant(source, name) {
  const variant = testSource(`variants/${name}`);
  const members = [...variant.matchAll(MEMBER)];
  const imports = variant.match(/^import .*\n/gm).join('');
  return source
    .replace(MEMBER, (member, its) => (members.some(([, other]) => other === its) ? '' : member))
    .replace(/^import /m, `${imports}import `)
    .replace(/\}\s*$/, () => `${members.map(([member]) => member).join('')}}\n`);
}

/** Drives a Login that is a destination in the app's MainActivity. `variants` name files in java/variants. */
export async function runScenariosInHost(module, variants) {
  const source = variants
    .reduce(withVariant, testSource('LoginLifecycleTest'))
    .replace('login.LoginActivity', 'MainActivity')
    .replaceAll('LoginActivity', 'MainActivity')
    .replaceAll('com.example.app.login', 'com.example.app.ui.login');
  return (await runRobolectric(module, [source]))['rig.LoginLifecycleTest'];
}

/** Draws the app's Login screen in each theme. Returns the outcomes `icons` and `content` for each. */
export async function drawInThemes(module, themes) {
  const outcomes = await runRobolectric(module, [testSource('SystemBarsTest')], { themes: themes.join(',') });
  const outcomeOf = (test, theme) => outcomes['rig.SystemBarsTest'][`${test}[${theme}]`];
  const outcomesIn = (theme) => ({
    icons: outcomeOf('statusBarIconsAreReadable', theme),
    content: outcomeOf('contentStartsRightBelowTheBars', theme),
  });
  return Object.fromEntries(themes.map((theme) => [theme, outcomesIn(theme)]));
}

/** Launches an Activity of any style. It passes when its view and its presenter hold each other. */
export async function launchWithPresenter(module, activityClass) {
  const outcomes = await runRobolectric(module, [testSource('AnyScreenTest')], { screen: activityClass });
  return outcomes['rig.AnyScreenTest'].launchesWithItsPresenterAttached;
}
