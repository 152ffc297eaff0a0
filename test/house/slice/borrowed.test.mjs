import { expect, it } from 'vitest';
import { compared, group, java, learned } from '../support.mjs';

const BASES = {
  ...java(
    'abstract class Page extends Activity {\nvoid showArrow(boolean isOn) { }\nvoid showLoading() { }\nvoid adopt(Brain brain) { }\n}',
  ),
  ...java('class Brain {\nvoid stop() { }\n}'),
};
const ON_BASES = { imports: 'import com.x.login.*;', header: 'extends Page', presenterHeader: 'extends Brain' };

/** What is learned from a Login that lacks the pieces, beside others that have them or not. */
const borrowing = (...others) => learned(group(ON_BASES, ...others.map((each) => ({ ...ON_BASES, ...each }))), BASES);

const ARROW = { onCreate: 'showArrow(true);' };

it('takes a call of a base that most of the others make', () => {
  expect(borrowing(ARROW, ARROW)).toMatch(/setContentView\(.*\);\s+showArrow\(true\);\s+}/);
  expect(borrowing(ARROW, ARROW, {})).not.toContain('showArrow');
});

it('adds the hook too, with the name that the sample has for its presenter', () => {
  const stops = {
    members: '$Presenter brain;\n@Override void onDestroy() {\nbrain.stop();\nforget$();\nsuper.onDestroy();\n}',
  };
  expect(borrowing(stops, stops)).toMatch(/onDestroy\(\) {\s+presenter\.stop\(\);\s+super\.onDestroy\(\);\s+}/);
});

it.each([
  ['a method of their own', { onCreate: 'paint();', members: 'void paint() { }' }, 'paint'],
  ['a value of their own', { onCreate: 'showArrow(isDeep);' }, 'showArrow'],
  ['a spinner', { onCreate: 'showLoading();' }, 'showLoading'],
])('takes no call with %s', (_, pieces, text) => {
  expect(borrowing(pieces, pieces)).not.toContain(text);
});

it('takes a checked call that ends a presenter, where the sample’s has that method too', () => {
  const presenter = 'void end() { }';
  const ends = { presenter, members: '@Override void onDestroy() {\nif (presenter != null) presenter.end();\n}' };
  const text = compared({ presenter }, ends, ends);
  expect(text).toContain('if (presenter != null) presenter.end();');
  expect(text).toContain('void end()');
  expect(compared({}, ends, ends)).not.toContain('end()');
});

const ending = (statements, more = {}) => ({ members: `@Override void onDestroy() {\n${statements}\n}`, ...more });

it('takes each call of a hook that the sample lacks', () => {
  const presenter = 'void cancel() { }\nvoid end() { }';
  const ends = ending('presenter.cancel();\npresenter.end();', { presenter });
  expect(compared({ presenter }, ends, ends)).toMatch(/presenter\.cancel\(\);\s+presenter\.end\(\);/);
});

it.each(['protected void end() { }', 'void end() throws IOException { }'])('calls no %s', (presenter) => {
  const ends = ending('presenter.end();', { presenter: 'void end() { }' });
  expect(compared({ presenter }, ends, ends)).not.toContain('presenter.end()');
});

it.each([
  ['a base’s presenter that the sample does without', ending('mPresenter.stop();'), 'mPresenter'],
  ['a presenter that may not be there yet', { onCreate: 'presenter.stop();' }, 'stop()'],
  ['the screen as an argument', { onCreate: 'showArrow(this);' }, 'showArrow'],
  ['a place before the content', { onCreate: 'showArrow(true);\nsetContentView(1);' }, 'showArrow'],
])('takes no call with %s', (_, pieces, text) => {
  expect(borrowing(pieces, pieces)).not.toContain(text);
});

it('hands a base the presenter, where the sample makes its own in that hook', () => {
  const makes = 'presenter = new $Presenter();';
  const adopts = { ...ON_BASES, onCreate: `${makes}\nadopt(presenter);` };
  expect(learned(group({ ...ON_BASES, onCreate: makes }, adopts, adopts), BASES)).toMatch(
    /Presenter\(\);\s+adopt\(presenter\);/,
  );
  const onOtherBase = { ...ON_BASES, presenterHeader: '', onCreate: makes };
  expect(learned(group(onOtherBase, adopts, adopts), BASES)).not.toContain('adopt(');
  expect(learned(group(ON_BASES, adopts, adopts), BASES)).not.toContain('adopt(');
});
