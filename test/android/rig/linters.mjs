import { delimiter, join } from 'node:path';
import { rigPath, scratchDir, writeFile } from './files.mjs';
import { java } from './jvm.mjs';
import { jarsOf } from './tools.mjs';

/** Both linters return '' for clean files, and otherwise what they printed. */
const findings = (javaArgs) =>
  java(javaArgs).then(
    () => '',
    (failure) => failure.message,
  );

export async function ktlint(files) {
  const config = join(scratchDir('ktlint'), '.editorconfig');
  writeFile(config, '[*.kt]\nktlint_code_style = android_studio\n');
  return findings(['-jar', ...(await jarsOf('ktlint')), `--editorconfig=${config}`, ...files]);
}

export async function checkJavaImports(files) {
  const checkstyle = ['-cp', (await jarsOf('checkstyle')).join(delimiter), 'com.puppycrawl.tools.checkstyle.Main'];
  return findings([...checkstyle, '-c', rigPath('checkstyle.xml'), ...files]);
}
