import { run } from '../../../scripts/support/run.mjs';

// Without a UTF-8 locale the JVM cannot open a file whose path is not ASCII.
export const jvmEnv = { ...process.env, LC_ALL: 'C.UTF-8' };

// No JVM here lives long enough to gain from the optimising compiler, or from collecting classes.
export const QUICK_JVM = ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:MetaspaceSize=256m'];

export const java = (args, options) => run('java', [...QUICK_JVM, ...args], { env: jvmEnv, ...options });

export const javac = (args) => run('javac', [...QUICK_JVM.map((flag) => `-J${flag}`), ...args], { env: jvmEnv });

/** Robolectric needs 17 for API 35, and javac 20 no longer compiles Java 7. */
export async function requireJdk17() {
  const version = await javac(['-version']);
  if (!/^javac 17\b/m.test(version)) {
    throw new Error(`The Android tests need JDK 17 first on PATH, but found ${version.trim()}.`);
  }
}
