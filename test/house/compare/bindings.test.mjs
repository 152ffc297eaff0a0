import { expect, it } from 'vitest';
import { compared } from '../support.mjs';

it('knows a binding by its type, whatever each screen calls it', () => {
  const bound = (name) => ({ members: `Activity$Binding ${name} = bind();`, onCreate: `useBar(${name}.bar);` });
  expect(compared(bound('b'), bound('binding'), bound('views'))).toContain('useBar(b.bar);');
});
