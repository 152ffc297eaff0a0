import { runRobolectric, testSource } from './robolectric.mjs';

/** The tests in java/wired are written for Signup. This rewrites one for another screen. */
function testOf({ test, name }) {
  const words = name.split(/(?=[A-Z])/);
  return testSource(`wired/${test}Test`)
    .replaceAll('"Signup"', `"${words.join(' ')}"`)
    .replaceAll('"signup"', `"${words.join('_').toLowerCase()}"`)
    .replace('.signup;', `.${name.toLowerCase()};`)
    .replaceAll('signup', name[0].toLowerCase() + name.slice(1))
    .replaceAll('Signup', name);
}

/** Opens screens of a compiled app, each with its `test`. Returns `passed` or a stack trace for each `name`. */
export async function openScreens(module, screens) {
  const outcomes = Object.entries(await runRobolectric(module, screens.map(testOf)));
  const outcomeOf = ({ test, name }) =>
    outcomes.find(([className]) => className.endsWith(`.${name.toLowerCase()}.${test}Test`))[1].opens;
  return Object.fromEntries(screens.map((screen) => [screen.name, outcomeOf(screen)]));
}
