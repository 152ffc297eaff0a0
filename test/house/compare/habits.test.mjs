import { describe, expect, it } from 'vitest';
import { CODE, MANIFEST, XMLNS } from '../../support/apps.mjs';
import { alike, compared, group, java, learned, sampleAmong } from '../support.mjs';

const doing = (onCreate) => ({ onCreate });
const shared = (text) => ({ [`${CODE}/${Object.keys(java(text))[0]}`]: `package com.x;\n${text}` });

describe('a statement', () => {
  const glow = doing('glow(true);');

  it('stays where most screens have it', () => expect(compared(glow, glow, glow, {})).toContain('glow(true);'));
  it('goes where half do', () => expect(compared(glow, glow, {}, {})).not.toContain('glow'));
  it('goes where the others have it in another hook', () => {
    const later = { members: '@Override void onStop() { glow(true); }' };
    expect(compared(glow, later, later)).not.toContain('glow');
  });
  it('is in the hook that calls its helper', () => {
    const helped = { members: 'private void dress() { glow(true); }', onCreate: 'dress();' };
    expect(compared(helped, glow, glow)).toMatch(/void dress\(\) \{ glow\(true\); \}[^]*dress\(\);/);
  });
  it('is compared without the name of its screen', () => {
    const text = alike({ onCreate: 'presenter.load$();', presenter: 'void load$() { fetch$(); }' });
    expect(text).toContain('presenter.load{{name}}();');
  });
  it('is compared without the name of a collaborator', () => {
    const leaving = (name) => ({ members: `@Inject Router ${name};`, onCreate: `${name}.note();` });
    expect(compared(leaving('router'), leaving('flow'), leaving('way'))).toContain('router.note();');
  });
  it('is the same in Java and in Kotlin', () => {
    const login = {
      [`${CODE}/login/LoginActivity.java`]: null,
      'LoginActivity.kt': `class LoginActivity : Activity() {\nlateinit var presenter: LoginPresenter
        override fun onCreate(saved: Bundle?) {\nbar?.apply {\nglowing = true\nwidth = 3\n}\n}\n}`,
    };
    const peer = doing('getBar().setGlowing(true);');
    expect(learned(group({}, peer, peer), login)).toMatch(/bar\?\.apply \{\s*glowing = true\s*\}/);
  });
});

describe('a text that differs from screen to screen', () => {
  it.each([
    ['"Sign in"', '"{{titleCase name}}"'],
    ['"sign_in"', '"{{snakeCase name}}"'],
    ['"ENTRY"', '"{{constantCase name}}"'],
    ['"/shop/entry"', '"/shop/{{snakeCase name}}"'],
    ['"Login view is up"', '"{{name}} view is up"'],
  ])('is filled in: %s', (literal, expected) => {
    expect(compared(doing(`tag(${literal});`), doing('tag("b");'), doing('tag(title);'))).toContain(
      `tag(${expected});`,
    );
  });
  it('is not one that most screens share', () => expect(alike(doing('tag("shop");'))).toContain('tag("shop");'));
  it('gets a string of its own, where it is a resource', () => {
    const strings = { 'app/src/main/res/values/strings.xml': '<resources><string name="a">A</string></resources>' };
    const screens = group(...['a', 'b', 'c'].map((name) => doing(`crumb(R.string.${name});`)));
    expect(learned(screens, strings)).toContain('crumb(R.string.{{resourcePrefix}}{{snakeCase name}}_title);');
  });
});

describe('a hook that few screens need', () => {
  const back = (exit) => ({
    members: '@Override void onBackPressed() { presenter.back(); }',
    presenter: `void back() { ${exit}; }`,
  });
  const leaving = back('leave()');

  it('stays where a third have it alike', () => {
    expect(compared(leaving, leaving, leaving, {}, {}, {}, {})).toMatch(/presenter\.back\(\);[^]*leave\(\);/);
  });
  it('goes where it would swallow the key', () => {
    expect(compared(back('a()'), back('b()'), back('c()'))).not.toContain('onBackPressed');
  });
});

describe('a declaration', () => {
  const given = { presenter: 'final Api api;\n@Inject $Presenter(Api api) { this.api = api; }' };
  const telling = (body) => ({
    header: 'extends Activity implements $View',
    members: `@Override public void tell(String text) { ${body} }`,
    more: { '$View.java': 'interface $View { void tell(String text); }' },
  });

  it('stays: a constructor parameter', () => expect(alike(given)).toContain('this.api = api;'));
  it('goes: one that only a twin has', () => expect(compared(given, given, {})).not.toContain('Api'));
  it('stays: an annotation', () => expect(alike({ annotations: '@Timed' })).toContain('@Timed'));
  it('goes: a rare interface, with its methods', () => {
    const login = { header: 'extends Activity implements Fab', members: '@Override void onFab() { }' };
    expect(learned(group(login, {}, {}), java('interface Fab { void onFab(); }'))).not.toContain('Fab');
  });
  it('stays: a method of the contract', () => expect(alike(telling('say(text);'))).toContain('say(text);'));
  it('goes: one with half of a feature in it', () => {
    expect(alike(telling('say(text); $Log.write();'), shared('class LoginLog { }'))).not.toContain('tell');
  });
  it('is not required by a library if another screen does without it', () => {
    const header = 'extends LibraryActivity';
    const login = { header, members: '@Override void setUp() { }\n@Override void extra() { }' };
    const peer = { header, members: '@Override void setUp() { }' };
    expect(compared(login, peer, peer)).toContain('void setUp()');
    expect(compared(login, peer, peer)).not.toContain('extra');
  });
  it('gives the value that most screens give', () => {
    const giving = (value) => ({
      header: 'extends LibraryActivity',
      members: `@Override int menu() { return ${value}; }`,
    });
    expect(compared(giving('R.menu.entry'), giving('-1'), giving('-1'))).toContain('return -1;');
  });
});

describe('a view', () => {
  const bar = (title) => ({ views: `<Toolbar android:id="@+id/bar" android:title="${title}" />` });

  it('stays, with a title of its own', () => {
    expect(compared(bar('A'), bar('B'), bar('C'))).toMatch(/@\+id\/bar"\s+android:title="\{\{titleCase name\}\}"/);
  });
  it('goes where few layouts have it', () => expect(compared(bar('A'), {}, {})).not.toContain('Toolbar'));
  it('takes the new name in its id, and in the code that finds it', () => {
    const text = alike({ views: '<View android:id="@+id/top$" />', onCreate: 'glow(R.id.top$);' });
    expect(text).toMatch(/R\.id\.top\{\{name\}\}[^]*@\+id\/top\{\{name\}\}/);
  });
  it('is known by its looks, and brings the method that it names', () => {
    const views = '<ImageView android:src="@drawable/back" android:onClick="leave$" />';
    const text = alike({ views, members: 'public void leave$(View view) { finish(); }' });
    expect(text).toMatch(/leave\{\{name\}\}\(View view\)[^]*@drawable\/back"\s+android:onClick="leave\{\{name\}\}"/);
  });
  it('is not held by a widget that few layouts have', () => {
    const held = { views: `<com.x.DragPanel>${bar('A').views}</com.x.DragPanel>` };
    expect(compared(held, bar('B'), bar('C'))).toMatch(/<LinearLayout[^]*<Toolbar/);
  });
});

it('takes the manifest attributes that most entries have', () => {
  const entry = (name, attributes) =>
    `<activity android:name="com.x.${name.toLowerCase()}.${name}Activity" android:label="${name}!" ${attributes} />`;
  const entries = [
    entry('Login', 'android:theme="@style/Dark"'),
    ...['Cart', 'Feed'].map((name) => entry(name, 'android:noHistory="true"')),
  ];
  const manifest = `<manifest ${XMLNS}><application>${entries.join('')}</application></manifest>`;
  const text = learned(group({}, {}, {}), { [MANIFEST]: manifest });
  expect(text).toMatch(/"label": "\{\{titleCase name\}\}",\s+"noHistory": "true"/);
  expect(text).not.toContain('Dark');
});

it('puts the screen beside the others, outside the feature of the sample', () => {
  const text = compared({ home: 'ui.auth.entry.view' }, { home: 'ui.cart.view' }, { home: 'ui.feed.view' });
  expect(text).toContain('"package": "{{namespace}}.ui.{{lowerCase name}}"');
  expect(text).toContain('package {{package}}.view;');
});

describe('the sample of a group', () => {
  const full = { members: '@Override void onStop() { dim(); }', onCreate: 'glow();' };
  const busy = { ...full, onCreate: `glow(); ${'work();'.repeat(200)}` };

  it('has the habits, and little else', () => expect(sampleAmong({ Bare: {}, Busy: busy, Plain: full })).toBe('Plain'));
  it('is the next best where the best fails a check', () => {
    const reading = { onCreate: 'inject(getIntent());' };
    expect(sampleAmong({ A: reading, Longer: doing(`inject(this); ${'work();'.repeat(9)}`) })).toBe('Longer');
  });
});
