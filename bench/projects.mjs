import fs from 'node:fs';
import { dirname, join } from 'node:path';

export function write(root, path, text) {
  fs.mkdirSync(dirname(join(root, path)), { recursive: true });
  fs.writeFileSync(join(root, path), text);
}

export function addBefore(root, path, end, lines) {
  write(root, path, fs.readFileSync(join(root, path), 'utf8').replace(end, lines.join('') + end));
}

function writeSources(root, dir, namespace, count) {
  for (let at = 0; at < count; at += 1) {
    const name = `Part${at}${['Activity', 'Fragment', 'Adapter', 'Model', 'Store'][at % 5]}`;
    const inPackage = `${namespace}.group${Math.floor(at / 10)}`;
    const imports = ['android.os.Bundle', 'android.view.View', 'androidx.fragment.app.Fragment', `${namespace}.R`];
    const body = Array.from({ length: 40 }, (_, line) => `    fun step${line}() = ${line}\n`).join('');
    write(
      root,
      `${dir}/src/main/java/${inPackage.replaceAll('.', '/')}/${name}.kt`,
      `package ${inPackage}\n\n${imports.map((each) => `import ${each}\n`).join('')}\nclass ${name} {\n${body}}\n`,
    );
  }
}

/** The example app, grown to `modules` Gradle modules of 100 source files. The app depends on all the others. */
export function makeProject(root, modules = 1) {
  fs.cpSync(new URL('../examples/notes', import.meta.url), root, { recursive: true });
  if (modules === 1) return root;
  writeSources(root, 'app', 'com.example.notes', 100);
  const names = Array.from({ length: modules - 1 }, (_, at) => `feature${at}`);
  for (const name of names) {
    const script = `plugins { id("com.android.library") }\nandroid { namespace = "com.example.${name}" }\n`;
    write(root, `${name}/build.gradle.kts`, script);
    writeSources(root, name, `com.example.${name}`, 100);
  }
  const lines = (line) => names.map((name) => `${line(name)}\n`).join('');
  fs.appendFileSync(
    join(root, 'settings.gradle'),
    lines((name) => `include(":${name}")`),
  );
  const dependencies = lines((name) => `    implementation(project(":${name}"))`);
  fs.appendFileSync(join(root, 'app/build.gradle'), `dependencies {\n${dependencies}}\n`);
  return root;
}
