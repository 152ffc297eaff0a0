// The theme that a new Activity will run under.
import { majority, type Evidence, type Fact } from '../../base/evidence';
import { appsAround } from '../apps';
import type { GradleModule } from '../gradle-module';
import type { Project } from '../project';
import { isTestSet } from '../source-sets';
import { unlessInvalid } from '../xml';
import { styleNameOf, Styles, type ThemeFamily } from './styles';

export interface ScreenTheme {
  /** What the manifest entry must name. Without one, the application's theme applies. */
  reference?: string;
  family: ThemeFamily;
  evidence?: Evidence;
  /** Set when the application's theme does not suit a screen, and none that does can be named here. */
  unsuited?: { app: GradleModule; better?: string };
}

const SPLASH_NAME = /splash|launch/i;
const SPECIAL_WINDOW = /translucent|transparent|dialog|nodisplay|fullscreen|splash|launch/i;
const SET_THEME = /\bsetTheme\(\s*R\.style\.(\w+)\s*\)/;

/** The themes that `<application>` has in some variant. Empty when a variant has none. */
function applicationThemes(app: GradleModule): Fact<string>[] {
  const themed = app.sourceSets.flatMap((set) => {
    const theme = isTestSet(set) ? undefined : unlessInvalid(() => app.readManifest(set.manifest))?.theme;
    return theme ? { name: set.name, theme } : [];
  });
  const hasTheme = (name: string): boolean => themed.some((each) => each.name === name);
  const coversAll = hasTheme(app.main.name) || (app.flavours.length > 0 && app.flavours.every(hasTheme));
  return coversAll ? themed.map(({ theme }) => theme) : [];
}

/** `<item name="postSplashScreenTheme">@style/Theme.App</item>`. */
function themeAfterSplash(styles: Styles, { value, evidence }: Fact<string>): Fact<string> | undefined {
  const next = styles.item(value, 'postSplashScreenTheme');
  return next ? { value: next, evidence } : undefined;
}

function isSplash(styles: Styles, reference: string): boolean {
  const isFromLibrary = styles.lineage(reference).some((name) => name.startsWith('Theme.SplashScreen'));
  const paintsWindow = styles.item(reference, 'android:windowBackground') !== undefined;
  return isFromLibrary || (SPLASH_NAME.test(reference) && paintsWindow);
}

/** What most `<activity>` elements name, leaving out dialogs and the like. */
function usualActivityTheme(styles: Styles, { manifest }: GradleModule): Fact<string> | undefined {
  const themes = (manifest?.activityThemes ?? []).map((theme) => themeAfterSplash(styles, theme) ?? theme);
  const isOrdinary = ({ value }: Fact<string>): boolean =>
    !styles.lineage(value).some((name) => SPECIAL_WINDOW.test(name));
  return majority(themes.filter(isOrdinary));
}

/** `setTheme(R.style.Theme_App)` in an Activity, which ends a splash theme of the older kind. */
function themeSetInCode({ disk }: Project, styles: Styles, app: GradleModule): Fact<string> | undefined {
  for (const path of app.sources().sample) {
    const field = SET_THEME.exec(disk.skimOnce(path))?.[1] ?? '';
    const name = [field.replaceAll('_', '.'), field].find((each) => each && styles.has(each));
    if (name) return { value: `@style/${name}`, evidence: { path } };
  }
  return undefined;
}

function sharedFamily(families: ThemeFamily[]): ThemeFamily {
  if (families.includes('other') || families.length === 0) return 'other';
  return families.includes('unknown') ? 'unknown' : 'appCompat';
}

function themeIn(project: Project, app: GradleModule, module: GradleModule): ScreenTheme {
  const [inApp, inModule] = [new Styles(project, app), new Styles(project, module)];
  // The manifest merger gives the application a library's theme when it has none of its own.
  const isOwn = applicationThemes(app).length > 0;
  const styles = isOwn ? inApp : inModule;
  const themes = applicationThemes(isOwn ? app : module);
  const inherited = {
    family: sharedFamily(themes.map(({ value }) => styles.family(value))),
    evidence: themes[0]?.evidence,
  };
  const splash = themes.find(({ value }) => isSplash(styles, value));
  if (themes.length > 0 && !splash) return inherited;

  const better =
    (splash && themeAfterSplash(styles, splash)) ??
    (splash && themeSetInCode(project, inApp, app)) ??
    usualActivityTheme(inModule, module) ??
    usualActivityTheme(inApp, app);
  if (!better) return splash ? { ...inherited, unsuited: { app } } : inherited;
  const reference = better.value.startsWith('@') ? better.value : `@style/${styleNameOf(better.value)}`;
  // A library's manifest is checked against its own resources alone.
  if (app !== module && !inModule.has(reference)) return { ...inherited, unsuited: { app, better: reference } };
  return { reference, family: inModule.family(reference), evidence: better.evidence };
}

/** A library's Activity runs in every app that the library ends up in. */
export function detectTheme(project: Project, module: GradleModule): ScreenTheme {
  const apps = appsAround(project, module);
  const themes = (apps.length > 0 ? apps : [module]).map((app) => themeIn(project, app, module));
  const named = themes.find(({ reference }) => reference !== undefined);
  if (named) return named;
  const family = sharedFamily(themes.map((theme) => theme.family));
  const witness = themes.find((theme) => theme.family === family);
  return { family, evidence: witness?.evidence, unsuited: themes.find(({ unsuited }) => unsuited)?.unsuited };
}
