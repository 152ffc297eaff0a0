import { loadTemplateCompiler, loadTreeSitter } from '../base/lazy';

// Not every switch can change in a running process: V8 crashes on `--no-regexp-tier-up`.
const SHORT_RUN_FLAGS = [
  // Optimising a grammar takes longer than a whole run, and hundreds of megabytes. `--liftoff-only` implies these two,
  // but from Node 24 on only when it is given at the start.
  '--no-wasm-dynamic-tiering',
  '--no-wasm-tier-up',
  // Each function of the parser is then validated when it is first called, and many never are.
  '--wasm-lazy-validation',
  // Most patterns run once before they get machine code, so polishing their bytecode is lost work.
  '--no-regexp-peephole-optimization',
  // Without inlining, optimised JavaScript is ready much sooner.
  '--no-turbo-inlining',
  // Syntax trees outlive every collection, so more room for young objects would only be more memory to clear.
  '--semi-space-growth-factor=1',
];

let isTuningDue = false;

/** V8's switches hold for the whole process, so only one that is ours alone may ask for them. */
export function tuneParserForShortRun(): void {
  isTuningDue = true;
}

/** The sooner this is called, the less memory a run that parses takes. */
export function expectParsing(): void {
  if (!isTuningDue) return;
  isTuningDue = false;
  // Stored bytecode, Node's own too, is of no use once a switch has changed. So what the run will need is loaded first.
  loadTreeSitter();
  loadTemplateCompiler();
  process.getBuiltinModule('node:crypto');
  for (const flag of SHORT_RUN_FLAGS) process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}
