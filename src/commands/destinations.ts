// The new Fragments in the navigation graph that was chosen for them.
import { basename, dirname } from 'node:path';
import type { Target } from '../android/target';
import { Refusal } from '../base/problems';
import { destinationIn } from '../house/conventions/destination';
import { variantsOf, type NavGraph } from '../house/conventions/navigation';
import { toTemplate } from '../house/placeholders';
import { navigateTo } from '../house/wire/opening';
import type { Screen } from '../screen/screen';
import type { Renderer } from '../templates/render';
import type { RenderedEdit, RenderedFile } from '../templates/rendered';

export interface Wired {
  edits: RenderedEdit[];
  usage: string[];
}

const isInGraph = ({ path }: RenderedEdit): boolean => /^navigation(-|$)/.test(basename(dirname(path)));

/** A file that takes a graph's place needs the destination too, or `navigate` fails in that flavour or on that device. */
function inVariants(target: Target, edits: RenderedEdit[]): RenderedEdit[] {
  const covered = new Set(edits.map(({ path }) => path));
  return edits.filter(isInGraph).flatMap((edit) =>
    variantsOf(target, edit.path)
      .filter(({ path }) => !covered.has(path))
      .map(({ path, root }) => {
        const text = 'xmlns:tools' in root.attributes ? edit.text : edit.text.replace(/\s+tools:\w+="[^"]*"/g, '');
        return { ...edit, path, text };
      }),
  );
}

/** The set's own edits and usage. A graph that the user chose, or `false` for none, takes the place of the set's. */
function inChosenGraph(
  renderer: Renderer,
  screen: Screen,
  files: RenderedFile[],
  graph: NavGraph | false | undefined,
): Wired {
  const own = { edits: renderer.edits(screen), usage: renderer.usage(screen) };
  if (graph === undefined || (graph && own.edits.some(({ path }) => path === graph.path))) return own;
  const edits = own.edits.filter((edit) => !isInGraph(edit));
  if (!graph) return { edits, usage: edits.length < own.edits.length ? [] : own.usage };

  const ofScreen = files.filter((file) => file.screen === screen.name);
  const fragment = ofScreen.find(({ role }) => role === 'fragment');
  if (fragment?.className === undefined)
    throw new Refusal(
      'usage',
      'The new screen has no Fragment to add to a navigation graph.',
      'Follow a Fragment, or pass --no-nav-graph.',
    );
  const layout = ofScreen.find(({ layout, part }) => layout !== undefined && part === undefined)?.layout;
  const { id, wires } = destinationIn(renderer.target, graph, fragment.className, layout);
  const fill = (text: string): string => renderer.fill(toTemplate(text), screen);
  return {
    edits: [...edits, ...wires.map(({ path, text }) => ({ screen: screen.name, path, text: fill(text), imports: [] }))],
    usage: [fill(navigateTo(id, fragment.extension === '.java'))],
  };
}

export function wire(
  renderer: Renderer,
  screen: Screen,
  files: RenderedFile[],
  graph: NavGraph | false | undefined,
): Wired {
  const { edits, usage } = inChosenGraph(renderer, screen, files, graph);
  return { edits: [...edits, ...inVariants(renderer.target, edits)], usage };
}
