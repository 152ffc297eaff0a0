import { expect, it } from 'vitest';
import { compared, kotlinActivity, learned, presenter } from '../support.mjs';

const ARROW = 'getSupportActionBar().setDisplayHomeAsUpEnabled(true);';
const handler = (body) =>
  `@Override public boolean onOptionsItemSelected(MenuItem item) {\n${body}\nreturn super.onOptionsItemSelected(item);\n}`;
const withMenu = (body, members = '') =>
  compared({ onCreate: ARROW, members: handler(body) + members }, { onCreate: ARROW }, { onCreate: ARROW });

it('keeps the case for the arrow, and no other', () => {
  const text = withMenu(
    'switch (item.getItemId()) {\ncase R.id.share:\nshare();\nreturn true;\ncase android.R.id.home:\nfinish();\nreturn true;\n}',
  );
  expect(text).toContain(
    'switch (item.getItemId()) {\ncase android.R.id.home:\nfinish();\nreturn true;\n}\nreturn super',
  );
});

it('keeps the if for the arrow', () => {
  const text = withMenu('int id = item.getItemId();\nif (id == android.R.id.home) {\nfinish();\n} else {\nshare();\n}');
  expect(text).toContain('int id = item.getItemId();\nif (id == android.R.id.home) {\nfinish();\n}\nreturn super');
});

it('keeps the else of a when that gives the result', () => {
  const text = learned(
    kotlinActivity(`override fun onStart() { inject(bar.setDisplayHomeAsUpEnabled(true)) }
override fun onOptionsItemSelected(item: MenuItem) = when (item.itemId) {
R.id.share -> share()
android.R.id.home -> { finish(); true }
else -> false
}`),
  );
  expect(text).toContain('when (item.itemId) {\nandroid.R.id.home -> { finish(); true }\nelse -> false\n}');
});

it('closes the screen in place of a branch that calls the sample’s own code', () => {
  const text = withMenu('if (item.getItemId() == android.R.id.home) save();', 'void save() { store.put(1); }');
  expect(text).toContain('android.R.id.home) finish();');
});

it('adds no return after a switch that always returns', () => {
  const cases = 'case android.R.id.home:\nfinish();\nreturn true;\ndefault:\nreturn super.onOptionsItemSelected(item);';
  const members = `@Override public boolean onOptionsItemSelected(MenuItem item) {\nswitch (item.getItemId()) {\n${cases}\n}\n}`;
  const text = compared({ onCreate: ARROW, members }, { onCreate: ARROW }, { onCreate: ARROW });
  expect(text).toContain(`${cases}\n}\n}`);
});

const BUTTONS = 'switch (view.getId()) {\ncase R.id.exit:\nfinish();\nbreak;\ncase R.id.pay:\npay();\nbreak;\n}';
const BACK_ALONE = 'switch (view.getId()) {\ncase R.id.exit:\nfinish();\nbreak;\n}';

it('keeps the case for the back button in a listener that stays', () => {
  const listening = (body) => ({
    header: 'extends Activity implements View.OnClickListener',
    onCreate: 'findViewById(R.id.exit).setOnClickListener(this);',
    members: `@Override public void onClick(View view) {\n${body}\n}`,
  });
  expect(compared(listening(BUTTONS), listening(''), listening(''))).toContain(BACK_ALONE);
});

it('keeps that case and its id in a method that an annotation calls', () => {
  const peer = { members: '@OnClick(R.id.exit) void exit() { }' };
  const text = compared(
    { members: `@OnClick({R.id.pay, R.id.exit}) void tap(View view) {\n${BUTTONS}\n}` },
    peer,
    peer,
  );
  expect(text).toContain(`@OnClick({R.id.exit}) void tap(View view) {\n${BACK_ALONE}`);
});

const TAPS_BACK = { onCreate: 'back.setOnClickListener(v -> leave());' };

it('keeps the way out of the arrow’s listener, and not the rest', () => {
  const login = { onCreate: 'btnBack.setOnClickListener(v -> {\ndraft.save();\nfinish();\n});' };
  expect(compared(login, TAPS_BACK, TAPS_BACK)).toContain('btnBack.setOnClickListener(v -> {\nfinish();\n});');
});

it('follows the way out through the presenter', () => {
  const login = {
    onCreate: 'btnBack.setOnClickListener(v -> presenter.onArrow());',
    presenter: 'void onArrow() {\ndraft.save();\nrouter.exit();\n}',
  };
  const text = compared(login, TAPS_BACK, TAPS_BACK);
  expect(text).toContain('v -> presenter.onArrow()');
  expect(text).toContain('void onArrow() {\nrouter.exit();\n}');
});

it('keeps no listener on the arrow for something other than a tap', () => {
  const login = { onCreate: 'btnBack.setOnTouchListener(v -> pager.previous());' };
  expect(compared(login, TAPS_BACK, TAPS_BACK)).not.toContain('btnBack');
});

it('keeps the way out of a branch that also calls the sample’s own code', () => {
  const branch = 'if (item.getItemId() == android.R.id.home) {\nsave();\nfinish();\nreturn true;\n}';
  expect(withMenu(branch, 'void save() { store.put(1); }')).toContain(branch.replace('save();\n', ''));
});

it('keeps the handler of an arrow that each screen gives another id', () => {
  const closing = (id) => ({ members: `@OnClick(R.id.${id}) void leave() { finish(); }` });
  expect(compared(closing('btn_back'), closing('cancel'), closing('iv_back'))).toContain('@OnClick(R.id.btn_back)');
});

const UP = { onCreate: 'bar.setDisplayHomeAsUpEnabled(true);' };
const besideArrows = (login) => compared(login, UP, UP);

it('keeps the screen as the listener of its arrow, without its other buttons', () => {
  const text = besideArrows({
    header: 'extends Activity implements View.OnClickListener',
    onCreate: 'back.setOnClickListener(this);',
    members:
      '@Override void onClick(View v) {\nswitch (v.getId()) {\ncase R.id.back:\nfinish();\nbreak;\ncase R.id.pay:\npay();\n}\n}',
  });
  expect(text).toMatch(/implements View.OnClickListener[^]*case R.id.back:[^]*back.setOnClickListener\(this\)/);
  expect(text).not.toContain('pay');
});

it('knows the arrow by its picture, and keeps that inside the area to tap', () => {
  const text = besideArrows({
    views: '<FrameLayout android:id="@+id/out"><ImageView android:src="@drawable/ic_back" /></FrameLayout>',
    onCreate: 'findViewById(R.id.out).setOnClickListener(v -> finish());',
  });
  expect(text).toContain('findViewById(R.id.out).setOnClickListener');
  expect(text).toContain('@drawable/ic_back');
});

it('closes the screen without the sample’s condition', () => {
  const members = '@OnClick(R.id.back) void leave() {\nif (isDirty) {\nask(R.string.sure);\n} else {\nfinish();\n}\n}';
  const text = besideArrows({ members });
  expect(text).toMatch(/void leave\(\) \{\s+finish\(\);\s+\}/);
});

it('keeps the picture of a bar whose arrow it listens to', () => {
  const onCreate = 'top.setNavigationIcon(R.drawable.cross);\ntop.setNavigationOnClickListener(v -> finish());';
  expect(besideArrows({ onCreate })).toContain(onCreate);
});

it('takes no button below a form for the arrow', () => {
  const views = '<EditText /><Button android:id="@+id/button_left" />';
  expect(besideArrows({ views, onCreate: 'buttonLeft.setOnClickListener(v -> finish());' })).not.toContain(
    'buttonLeft',
  );
});

it.each([
  ['Taps taps = new Taps();', 'taps.next();'],
  ['', 'ask(R.string.sure);'],
])('closes the screen where the sample’s arrow only tells someone: %s %s', (field, statement) => {
  const handler = `@Override boolean onOptionsItemSelected(MenuItem item) {
if (item.getItemId() == android.R.id.home) {\n${statement}\n}
return true;
}`;
  expect(besideArrows({ ...UP, members: `${field}\n${handler}` })).toMatch(/home\) \{\s+finish\(\);\s+\}/);
});

it.each([
  ['@OnClick(R.id.back) void leave() {\npresenter.toCart();\n}', /leave\(\) \{\s+finish\(\);\s+\}/],
  [
    '@OnClick({R.id.back, R.id.pay}) void on(View v) {\nswitch (v.getId()) {\ncase R.id.back:\nsave();\npresenter.toCart();\nbreak;\ncase R.id.pay:\npay();\n}\n}',
    /case R.id.back:\s+finish\(\);\s+break;\s+\}/,
  ],
])('closes the screen where the sample’s arrow leads to emptied code: %s', (members, expected) => {
  const text = besideArrows({ members, presenter: 'void toCart() {\nrouter.openCart();\n}' });
  expect(text).toMatch(expected);
  expect(text).not.toContain('toCart');
});

it('does the same in a listener, unless that opens a drawer', () => {
  const listens = (call) => besideArrows({ onCreate: `back.setOnClickListener(v -> ${call});` });
  expect(listens('askFirst()')).toContain('back.setOnClickListener(v -> finish());');
  expect(listens('openDrawer()')).not.toContain('finish');
});

it('keeps onSupportNavigateUp beside the arrow that it serves', () => {
  const members = '@Override boolean onSupportNavigateUp() {\nthis.finish();\nreturn true;\n}';
  expect(besideArrows({ ...UP, members })).toContain('this.finish();\nreturn true;');
});

it.each([
  ['{\npresenter.up()\ntrue\n}', /home -> \{\s+finish\(\)\s+true\s+\}/],
  ['consume { presenter.up() }', /^(?![^]*finish)/],
])('keeps the value of a branch, or leaves the branch alone: %s', (branch, expected) => {
  const members = `init {\ninject(bar.setDisplayHomeAsUpEnabled(true))\n}
override fun onOptionsItemSelected(item: MenuItem): Boolean {
return when (item.itemId) {\nandroid.R.id.home -> ${branch}\nelse -> false\n}
}`;
  expect(learned(kotlinActivity(members), presenter('void up() {\nrouter.openCart();\n}'))).toMatch(expected);
});

it.each(['try {\npresenter.up();\nreturn true;\n} finally { }', 'boolean done = true;\npresenter.up();\nreturn done;'])(
  'does not replace code that the result depends on: %s',
  (body) => {
    const members = `@Override boolean onSupportNavigateUp() {\n${body}\n}`;
    expect(besideArrows({ ...UP, members, presenter: 'void up() {\nrouter.openCart();\n}' })).not.toContain('finish');
  },
);

it('keeps the branch for the arrow in place of the chain that it is in', () => {
  const text = withMenu(
    'int id = item.getItemId();\nif (id == R.id.share) {\nshare();\n} else if (id == android.R.id.home) {\nfinish();\n} else {\nhelp();\n}',
  );
  expect(text).toContain('int id = item.getItemId();\nif (id == android.R.id.home) {\nfinish();\n}\nreturn super');
});

it('closes the screen in place of a jump to one destination', () => {
  const text = withMenu('if (item.getItemId() == android.R.id.home) graph.navigate(R.id.cart);');
  expect(text).toContain('android.R.id.home) finish();');
});
