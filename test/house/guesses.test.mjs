import { expect } from 'vitest';
import { GUESSES } from '../../src/house/guesses';
import { base, group, learned, testRules } from './support.mjs';

/** A guess keeps the code in a lone screen, and has no say where two other screens do without it. */
const onlyAlone =
  (text, pieces, ...parts) =>
  () => {
    const plain = { header: pieces.header, imports: pieces.imports, members: pieces.required };
    expect(learned(group(pieces), ...parts)).toContain(text);
    expect(learned(group(pieces, plain, plain), ...parts)).not.toContain(text);
  };

testRules(Object.keys(GUESSES), {
  attachMethod: onlyAlone('takeView', { onCreate: 'presenter.takeView(screen);' }),
  detachMethod: onlyAlone('dropView', { presenter: 'void dropView() { }' }),
  releaseMethod: onlyAlone('scope.close();', {
    onCreate: 'scope = Toothpick.openScope(this);',
    members: 'Scope scope;\n@Override void onDestroy() { scope.close(); }',
  }),
  messageMethod: onlyAlone(
    'show(text);',
    {
      header: 'extends Base',
      imports: 'import com.x.login.Base;',
      members: '@Override void toast(String text) { show(text); }',
      required: '@Override void toast(String text) { }',
    },
    base('abstract void toast(String text);'),
  ),
  retainMethod: onlyAlone('setRetainInstance', { onCreate: 'setRetainInstance(true);' }),
});
