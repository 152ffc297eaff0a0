import { expect, it } from 'vitest';
import { CODE, XMLNS } from '../../support/apps.mjs';
import { compared, has, java, kotlinActivity, learned, onCreate } from '../support.mjs';

it(
  'finds a renamed method that nothing declares',
  has('uses inject{{name}}, and nothing declares it', onCreate('App.graph().injectLogin(this);')),
);

it('says nothing of one that the wiring declares', () => {
  const graph =
    'package com.x;\nimport com.x.login.*;\n@Component interface Graph {\nvoid injectLogin(LoginActivity a);\n}';
  const text = learned(onCreate('App.graph().injectLogin(this);'), { [`${CODE}/Graph.java`]: graph });
  expect(text).toContain('void inject{{name}}(');
  expect(text).not.toContain('"solution"');
});

it('finds a class that only the sample’s package sees', () => {
  const injecting = onCreate('Graph.inject(this);');
  expect(learned(injecting, java('class Graph { }'))).toContain('uses Graph, which is not visible outside Login');
  expect(learned(injecting, java('public class Graph { }'))).not.toContain('"solution"');
});

it('finds a class that is private to the sample’s file', () => {
  const files = kotlinActivity('override fun onCreate(state: Bundle?) {\nGraph.inject(this)\n}');
  files['LoginActivity.kt'] += '\nprivate object Graph';
  expect(learned(files)).toContain('uses Graph, which is not visible');
});

it('finds a view that the new layout lacks', () => {
  const layout = `<FrameLayout ${XMLNS}><View android:id="@+id/page_body" /></FrameLayout>`;
  const code = onCreate(
    'ActivityLoginBinding views = ActivityLoginBinding.inflate(inflater);\nsetContentView(views.pageBody);',
  );
  const files = { 'app/src/main/res/layout/activity_login.xml': layout };
  expect(learned(code, files)).toContain('uses the view pageBody, which its layout lacks');
});

it('finds a call of a dropped method on something that a base holds', () => {
  const peer = { presenterHeader: 'extends Library' };
  const login = {
    presenterHeader: 'extends Library<$ParentPresenter>',
    presenter: '$Presenter() {\nsuper(parent.cancel());\n}',
    more: { '$ParentPresenter.java': 'interface $ParentPresenter { int cancel(); }' },
  };
  expect(compared(login, peer, peer)).toContain('uses cancel, which was left out');
});

it('finds a binding class that the sample’s layout names by itself', () => {
  const screen = onCreate(
    'views = bind(R.layout.activity_login);\nsetContentView(views.root);',
    'LoginFormBinding views;',
  );
  expect(learned(screen)).toContain('still uses LoginFormBinding');
});

it('finds a view that is looked up in a layout that could not be read', () => {
  const code = onCreate('setContentView(R.layout.activity_login);\ninject(findViewById(R.id.crest));');
  const layout = `<FrameLayout ${XMLNS}><View android:id="@+id/crest" /></FrameLayout>`;
  expect(learned(code)).toContain('since activity_login.xml could not be read');
  expect(learned(code, { 'app/src/main/res/layout/activity_login.xml': layout })).not.toContain('could not be read');
});

it('finds the binding of a second layout of the sample’s', () => {
  const layouts = ['activity_login', 'login_form'].map((name) => [
    `app/src/main/res/layout/${name}.xml`,
    `<FrameLayout ${XMLNS} />`,
  ]);
  const code = onCreate('setContentView(R.layout.activity_login);\ninject(LoginFormBinding.inflate(inflater));');
  expect(learned(code, Object.fromEntries(layouts))).toContain('still uses LoginFormBinding');
});
