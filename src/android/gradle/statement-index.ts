import type { Statement } from './script';

interface Index {
  count: number;
  byName: Map<string, Statement[]>;
}

// Nobody sets one name more often by hand, and each lookup goes through them.
const MAX_NAMESAKES = 200;

const indexes = new WeakMap<Statement[], Index>();

/** `extra.set("sdk", 36)` goes by the name that it sets as well. */
function namesOf({ name, value: [key] }: Statement): string[] {
  return name === 'set' && key && key.text !== name ? [name, key.text] : [name];
}

function indexOf(layer: Statement[]): Index {
  const index = indexes.get(layer) ?? { count: 0, byName: new Map<string, Statement[]>() };
  indexes.set(layer, index);
  for (const statement of layer.slice(index.count))
    for (const name of namesOf(statement))
      if (!index.byName.get(name)?.push(statement)) index.byName.set(name, [statement]);
  index.count = layer.length;
  return index;
}

/** Layer by layer, the last of each first. A layer may grow at its end between calls. */
export function statementsNamed(layers: Statement[][], name: string): Statement[] {
  return layers.flatMap((layer) => indexOf(layer).byName.get(name)?.slice(-MAX_NAMESAKES).reverse() ?? []);
}
