// As kotlinc prints one, and as javac, aapt2, D8 and the manifest merger do.
const WARNING = /^w: |\bwarn(ing)?:/i;

/**
 * The failed tasks and the warnings in the output of a Gradle build. Throws it when the build failed outside any task.
 *
 * @example
 * expect(build.problemsIn(app)).toEqual([]);
 */
export function readBuildLog(output) {
  const [taskLog, ...reports] = output.split('* What went wrong:\n');
  if (reports.length === 0 && !output.includes('BUILD SUCCESSFUL')) throw new Error(output);

  // A task has several sections when other tasks print in between.
  const sections = taskLog
    .split(/^> Task /m)
    .slice(1)
    .map((text) => ({ task: /^\S+/.exec(text)[0], text }));

  const errors = reports.map((report) => {
    const task = /^Execution failed for task '(.*)'/.exec(report)?.[1];
    if (!task) throw new Error(output);
    const printed = sections.filter((section) => section.task === task).map(({ text }) => text);
    return { task, text: [report.split('* Try:')[0], ...printed].join('') };
  });

  const warnings = sections
    // Lint's findings are read from its report.
    .filter(({ task }) => !task.includes(':lint'))
    .flatMap(({ task, text }) => text.split('\n').map((line) => ({ task, text: line })))
    .filter(({ text }) => WARNING.test(text));

  const problems = [...errors, ...warnings];
  return {
    problems: problems.map(({ text }) => text),
    problemsIn: (module) => problems.filter(({ task }) => task.startsWith(`${module.path}:`)).map(({ text }) => text),
  };
}
