import { expect } from 'vitest';
import { parseXml } from '../../src/android/xml';
import { arrowIn, isBackArrow } from '../../src/house/compare/bar-views';
import { layoutPattern } from '../../src/house/emit/layout-name';
import { stemOf } from '../../src/house/find/roles';
import { VOCABULARY } from '../../src/house/vocabulary';
import { toTemplate } from '../../src/house/placeholders';
import { CODE, XMLNS } from '../support/apps.mjs';
import {
  FRAGMENT,
  activity,
  alike,
  compared,
  sampleAmong,
  base,
  drops,
  group,
  has,
  java,
  keepsStatement,
  kotlinActivity,
  learned,
  onCreate,
  presenter,
  rolesOf,
  testRules,
} from './support.mjs';

const isEntity = (header) => () => {
  const holder = presenter('LoginModel model;');
  expect(rolesOf(holder, java('class LoginModel { }'))).toHaveProperty('LoginModel');
  expect(rolesOf(holder, java(`${header} { }`))).not.toHaveProperty('LoginModel');
};
const namesLayout = (layout, expected) => () =>
  expect(toTemplate(layoutPattern(layout, 'Login', 'fragment'))).toBe(expected);
const layout = (root, attributes = '', children = '') => ({
  'app/src/main/res/layout/activity_login.xml': `<${root} ${XMLNS} ${attributes}>${children}</${root}>`,
});
const SHOWS_LAYOUT = 'setContentView(R.layout.activity_login);';
/** A sample that implements an abstract method of its base. */
const required = (signature, body, members = '') => [
  activity(`${members}\n@Override ${signature} {\n${body}\n}`, 'extends Base'),
  base(`abstract ${signature};`),
];
/** The other screens take the same step in other words. */
const staysBeside = (own, other) => () => {
  expect(compared({ onCreate: own }, { onCreate: other }, { onCreate: other })).toContain(own);
  expect(compared({ onCreate: own }, {}, {})).not.toContain(own);
};
const goesThoughUsual = (statement) => () => expect(alike({ onCreate: statement })).not.toContain(statement);
const startsHidden = (view, id) => () =>
  expect(alike({ views: `<${view} android:id="@+id/${id}" />` })).toContain('android:visibility="gone"');
const INTENT = 'new Intent(context, LoginActivity.class)';
const inPackage = (name, text) => ({
  [`${CODE}/${name}/${Object.keys(java(text))[0]}`]: `package com.x.${name};\n${text}`,
});

testRules(Object.keys(VOCABULARY), {
  sharedClassStem: () => expect(['BasePresenter', 'ILoginView'].map(stemOf)).toEqual([undefined, 'Login']),
  entityModifier: isEntity('@Entity class LoginModel'),
  entitySupertype: isEntity('class LoginModel implements Parcelable'),
  presenterVariable: has('Startable mPresenter;', activity('Startable mPresenter;')),
  wrapperType: [
    has('provider;', activity('Provider<LoginPresenter> provider;')),
    drops('all;', activity('List<LoginPresenter> all;')),
  ],
  lazyDelegate: has('val logic', kotlinActivity('val logic by moxyPresenter { LoginPresenter() }')),
  entryScreen: () => expect(sampleAmong({ Splash: {}, Welcome: {}, Xylophone: {} })).toBe('Xylophone'),
  signInScreen: () => expect(sampleAmong({ Auth: {}, Login: {}, Xylophone: {} })).toBe('Xylophone'),
  screenClass: drops(
    'route(',
    activity(`static Intent route(Context context) {\nif (isNew) return ${INTENT};\nreturn HomeActivity.intent();\n}`),
  ),
  bindingClass: has('mBinding;', activity('ActivityLoginBinding mBinding;')),
  adapterClass: drops('RowAdapter', kotlinActivity('override val rows = RowAdapter(R.layout.row)')),
  listDeclaration: drops('pages', onCreate('pages.add(new LoginFragment());', 'List<Fragment> pages;'), FRAGMENT),

  listenerType: ['TextWatcher', 'PtrHandler'].map(
    (name) => () => expect(alike({ header: `extends Activity implements ${name}` })).not.toContain(name),
  ),
  listenerConsumer: ['new RowAdapter(this)', 'map.getMapAsync(this)'].map((use) =>
    has(
      'implements RowListener',
      activity(`@Override void rows() { inject(${use}); }`, 'extends Base implements RowListener'),
      base('abstract void rows();'),
    ),
  ),
  mvpInterface: has(
    'implements Screens.BaseView',
    activity('', 'extends Activity implements Screens.BaseView'),
    java('class Screens { interface BaseView { } }'),
  ),
  concreteLibraryClass: [
    drops('refresh', activity('@Override void refresh() { }', 'extends AppCompatActivity')),
    has('void refresh()', activity('@Override void refresh() { }', 'extends LibraryActivity')),
  ],
  moxyClass: drops('onFirstViewAttach', {
    'LoginPresenter.java': null,
    'LoginPresenter.kt':
      'import moxy.MvpPresenter\nclass LoginPresenter : MvpPresenter<Any>() {\noverride fun onFirstViewAttach() { load() }\n}',
  }),
  lifecycleMethod: has('presenter.start();', activity('@Override void onResume() { presenter.start(); }')),
  eventMethod: drops('onBackPressed', activity('@Override void onBackPressed() { }', 'extends LibraryActivity')),
  listenerEvent: has(
    'void onItemClick()',
    activity('@Override void onItemClick() { }', 'extends LibraryActivity implements RowListener'),
  ),

  essentialAnnotation: () => {
    const text = compared({ annotations: '@AndroidEntryPoint @Timed' }, {}, {});
    expect(text).toContain('@AndroidEntryPoint');
    expect(text).not.toContain('@Timed');
  },
  fillingAnnotation: () => {
    const withField = (annotation) => ({ members: `${annotation} Bar bar;`, onCreate: 'bar.show();' });
    expect(alike(withField('@BindView(R.id.bar)'))).toContain('bar.show();');
    expect(alike(withField('@Extra'))).not.toContain('bar.show();');
  },
  generatedClass: () =>
    expect(
      alike({
        imports: 'import com.x.databinding.$Binding;',
        members: '$Binding views = load();',
        onCreate: 'views.bar.show();',
      }),
    ).toContain('views.bar.show();'),
  plainValueType: () =>
    expect(alike({ presenter: 'final long id;\n$Presenter(long id) { this.id = id; }' })).not.toContain('long id'),
  frameworkMember: drops('androidx.core.view', {
    'LoginActivity.java': null,
    'LoginActivity.kt': `import android.app.Activity\nimport androidx.core.view.*\n${kotlinActivity(`override fun onStart() {\n${SHOWS_LAYOUT}\n}`)['LoginActivity.kt']}`,
  }),
  injectMethod: keepsStatement('Toothpick.openScope(name);'),
  injectionArguments: has('by inject()', presenter('LoginPresenter(String id) { }'), {
    'LoginActivity.java': null,
    'LoginActivity.kt':
      'class LoginActivity : Activity() {\nval presenter: LoginPresenter by inject { parametersOf(intent.data) }\n}',
  }),
  showFragmentMethod: has('loadRootFragment(', onCreate('loadRootFragment(1, page);', 'LoginFragment page;'), FRAGMENT),
  transactionBlock: has(
    'manager.commit',
    kotlinActivity('override fun onStart() {\nmanager.commit { add(1, LoginFragment()) }\n}'),
    FRAGMENT,
  ),
  presenterGetter: has('factory.create()', ...required('Object createPresenter()', 'return factory.create();')),
  viewCreator: has('builder.create()', ...required('View onCreateView()', 'return builder.create();')),
  lifecycleState: has('presenter.stop();', onCreate('if (isFinishing()) {\npresenter.stop();\n}')),

  plainFactory: has(
    'newIntent(',
    activity(
      `static Intent forGuest(Context context) { return ${INTENT}; }\nstatic Intent newIntent(Context context) { return ${INTENT}; }`,
    ),
  ),
  argumentSetter: drops(
    'putExtra',
    activity(`static Intent of(Context context, int id) { return ${INTENT}.putExtra("id", id); }`),
  ),
  argumentKey: () => {
    const reading = (key) => ({
      members: `static final String EXTRA_ID = "${key}";`,
      onCreate: 'presenter = make(EXTRA_ID);',
    });
    expect(compared(reading('user'), reading('order'), reading('item'))).toContain('EXTRA_ID = "user"');
  },
  dialogContentSetter: drops(
    'setPositiveButton',
    ...required('Dialog onCreateDialog()', 'return new Builder(this).setPositiveButton(OK, this).create();'),
  ),
  launchMethod: has(
    'context.startActivity(',
    activity(`static void open(Context context) {\ncontext.startActivity(${INTENT});\n}`),
  ),
  argumentsGetter: has(
    'putExtra',
    onCreate(
      'presenter.attach(getIntent());',
      `static Intent newIntent(Context context) {\nIntent result = ${INTENT};\nresult.putExtra(KEY, 1);\nreturn result;\n}`,
    ),
  ),
  titleMember: has('return "{{name}}";', ...required('String getScreenName()', 'return "Welcome";')),
  contextType: has('app.context()', ...required('Context context()', 'return app.context();')),

  partialLayout: has(
    'setContentView(R.layout.{{activityLayout}})',
    onCreate('inject(R.layout.item_user);\nsetContentView(R.layout.entry);'),
  ),
  stateViewId: has(
    '@+id/loadingView',
    onCreate(SHOWS_LAYOUT, '', 'extends LibraryActivity'),
    layout('FrameLayout', '', '<View android:id="@+id/loadingView" />'),
  ),
  barView: () => expect(alike({ views: '<com.x.TitleBar />' })).toContain('<com.x.TitleBar'),
  containerView: has('<LinearLayout', onCreate(SHOWS_LAYOUT), layout('LinearLayout')),
  contentAttribute: drops(
    'Sign in',
    onCreate(SHOWS_LAYOUT),
    layout('TextView', 'android:id="@android:id/empty" android:text="Sign in"'),
  ),
  structureAttribute: has(
    'android:orientation',
    onCreate(SHOWS_LAYOUT),
    layout('LinearLayout', 'android:orientation="vertical"'),
  ),
  layoutKindWord: namesLayout('login_frag', '{{snakeCase name}}_frag'),
  layoutFillerWord: namesLayout('login_form_page', '{{snakeCase name}}_page'),
  layerPackage: has(
    '"package": "{{namespace}}.ui"',
    { 'LoginActivity.java': null, 'LoginPresenter.java': null },
    inPackage('ui', 'class LoginActivity extends Activity { LoginPresenter presenter; }'),
    inPackage('ui', 'class LoginPresenter { }'),
  ),
  authorComment: () => {
    expect(alike({ imports: '/** @author Kim */' })).not.toContain('authorGiven');
    expect(alike({})).toContain('{{#if authorGiven}}');
  },
  licenceComment: () => {
    const withComment = (comment) =>
      learned({ [`${CODE}/login/LoginPresenter.java`]: `${comment}\npackage com.x.login;\nclass LoginPresenter { }` });
    expect(withComment('/* Copyright Acme */')).toContain('Acme');
    expect(withComment('/* Written at Acme */')).not.toContain('Acme');
  },
  bindingVariable: has(
    '@+id/pane',
    onCreate(`${SHOWS_LAYOUT}\ninject(mBinding.pane);`),
    layout('FrameLayout', '', '<View android:id="@+id/pane" />'),
  ),
  bindingBlock: has(
    '@+id/pane',
    kotlinActivity(`override fun onStart() {\n${SHOWS_LAYOUT}\nwith(binding) { inject(pane) }\n}`),
    layout('FrameLayout', '', '<View android:id="@+id/pane" />'),
  ),
  upButtonSetter: has(
    'finish();',
    onCreate(
      'inject(bar.setNavigationIcon(0));',
      '@Override boolean onOptionsItemSelected(MenuItem item) { if (item.getItemId() == android.R.id.home) finish(); return true; }',
    ),
  ),
  closeMethod: () => {
    const peer = { members: '@BindView(R.id.exit) View exit;' };
    const click = (code) => compared({ members: `@OnClick(R.id.exit) void leave() { ${code} }` }, peer, peer);
    expect(click('finish();')).toContain('finish();');
    expect(click('pay();')).not.toContain('pay();');
  },
  barInstaller: ['setupToolbar', 'setupAppToolbarForActivity'].map((name) =>
    staysBeside(`${name}(bar, true);`, 'setSupportActionBar(top);'),
  ),
  clickAnnotation: ['@OnClick', '@Click', '@Event'].map(
    (annotation) => () =>
      expect(
        alike({
          members: `${annotation}({R.id.back, R.id.x$y}) void tap(View view) {\nif (view.getId() == R.id.back) finish();\nelse buy$();\n}`,
        }),
      ).toContain(`${annotation}({R.id.back})`),
  ),
  stateViewBase: () => {
    const pulled = (header) => ({ header, views: '<SwipeRefreshLayout android:id="@+id/contentView" />' });
    expect(alike(pulled('extends MvpLceActivity'))).toContain('@+id/contentView');
    expect(alike(pulled('extends MvpActivity'))).not.toContain('@+id/contentView');
  },
  barHelperObject: [
    staysBeside('toolbarHelper.showLight(R.string.app_name);', 'setTitle(city.name);'),
    () => expect(alike({ onCreate: 'toolbarHelper.setRightText("Save");' })).toContain('"Save"'),
  ],
  barHelper: staysBeside('ToolbarUtils.setUp(this, true);', 'setSupportActionBar(top);'),
  titleGetter: () => {
    const peer = { members: '@Override String getTitleString() { return city.name; }' };
    const own = { members: '@Override int getTitleId() { return R.string.app_name; }' };
    expect(compared(own, peer, peer)).toContain('getTitleId()');
    expect(compared(own, {}, {})).not.toContain('getTitleId()');
  },
  controlView: ['EditText', 'com.x.EditTextPlus'].map(
    (view) => () => expect(alike({ views: `<${view} android:id="@+id/search" />` })).not.toContain('EditText'),
  ),
  titleSetter: staysBeside('setToolbarTitle(R.string.app_name);', 'getActionBar().setTitle(city.name);'),
  titleView: staysBeside('tvTitle.setText(R.string.app_name);', 'setTitle(city.name);'),
  titleHolder: () => {
    const peer = { onCreate: 'setTitle(city.name);' };
    expect(compared({ onCreate: 'activity.setTitle(user.name);' }, peer, peer)).toContain('activity.setTitle');
    expect(compared({ onCreate: 'row.setTitle(user.name);' }, peer, peer)).not.toContain('row.setTitle');
  },
  backPicture: () => {
    const picture = (name) => ({ name: 'ImageView', attributes: { 'android:src': name }, children: [] });
    expect(['@drawable/ic_back', '@drawable/ic_backup'].map(picture).map(isBackArrow)).toEqual([true, false]);
  },
  hubView: () => expect(sampleAmong({ Ab: { views: '<a.DrawerLayout />' }, Cart: {}, Feed: {} })).toBe('Cart'),
  pageView: () => {
    const arrow = (inside) =>
      arrowIn(parseXml(`<A><B android:id="@+id/back"><${inside} /></B></A>`, 'page.xml')) !== undefined;
    expect(['ImageView', 'ListView'].map(arrow)).toEqual([true, false]);
  },
  hidingCall: () => {
    const bar = { 'app/src/main/res/layout/bar.xml': `<A ${XMLNS}><Button android:id="@+id/done" /></A>` };
    const views = '<include layout="@layout/bar" />';
    expect(learned(group({ views, onCreate: 'done.hide();' }, { views }, { views }), bar)).toContain('done.hide();');
  },
  barName: () => {
    const peer = { onCreate: 'setTitle(city.name);' };
    const row = (id) => ({
      views: `<LinearLayout android:id="@+id/${id}"><TextView android:text="Hi" /></LinearLayout>`,
    });
    expect(compared(row('header'), peer, peer)).toContain('<TextView');
    expect(compared(row('intro'), peer, peer)).not.toContain('<TextView');
  },
  logCall: () => {
    const helper = (line) => alike({ onCreate: 'fill();', members: `private void fill() {\n${line}\n}` });
    expect(['Timber.d(TAG);', 'Stats.d(TAG);'].map((line) => helper(line).includes('fill'))).toEqual([false, true]);
  },
  dialogVariable: () => {
    const peer = { onCreate: 'setTitle(city.name);' };
    expect(compared({ onCreate: 'dialog.setTitle("Wait");' }, peer, peer)).not.toContain('setTitle');
  },
  backControl: staysBeside('ivBack.setOnClickListener(v -> finish());', 'back.setOnClickListener(v -> leave());'),
  backHandler: has('finish();', ...required('void onBackPress()', 'store.save();\nfinish();')),
  leaveMethod: [
    has('router.exit();', ...required('void onBackPress()', 'router.exit();')),
    drops('router.pay();', ...required('void onBackPress()', 'router.pay();')),
  ],
  waitingState: goesThoughUsual('refresh.setRefreshing(true);'),
  waitingStarter: [
    goesThoughUsual('showLoading();'),
    () => expect(alike({ onCreate: 'initLoading();' })).toContain('initLoading();'),
  ],
  waitingView: [goesThoughUsual('progress.setVisibility(View.VISIBLE);'), startsHidden('ProgressBar', 'wheel')],
  noDataView: startsHidden('TextView', 'empty_text'),
  lookAttribute: () => {
    const bar = (color) => ({ views: `<com.x.TitleBar android:background="@color/${color}" />` });
    expect(compared(bar('black'), bar('brand'), bar('brand'))).toContain('android:background="@color/brand"');
  },
  subclassingAnnotation: () => {
    const text = learned(java('@EActivity class LoginActivity extends Activity { LoginPresenter presenter; }'));
    expect(text).toContain('new Intent(context, {{name}}Activity_.class)');
    expect(text).toContain('The manifest must name {{name}}Activity_');
  },
  annotationForMethods: () => expect(alike({ annotations: '@RuntimePermissions' })).not.toContain('@Runtime'),
  routeAnnotation: has(
    'has the same @Route',
    java('@Route(path = Paths.ENTRY) class LoginActivity extends Activity { LoginPresenter presenter; }'),
  ),
});
