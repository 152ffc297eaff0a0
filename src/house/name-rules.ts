// What names in someone else's code are taken to mean. To teach the learner a spelling, extend a pattern here.
// Each rule has a test of the same name. Rules that also look at the syntax are in slice/rules.

interface NameRule {
  /** One line of the code that the rule is for. */
  example: string;
  pattern: RegExp;
}

export const NAME_RULES = {
  // Parts of a screen
  sharedClassStem: {
    example: 'the Base of BasePresenter',
    pattern: /Base|Abstract|^(I|Mvp|MVP|App|Application|Activity|Fragment|Common|Core|Presenter|View)?$/,
  },
  entityModifier: {
    example: '@Entity class LoginModel',
    pattern: /^(data|@(Data|Getter|Entity|Parcelize|AutoValue))$/,
  },
  entitySupertype: {
    example: 'class LoginModel implements Parcelable',
    pattern: /(Parcelable|Serializable|RealmObject)$/,
  },
  presenterVariable: { example: 'mPresenter', pattern: /^(m|_|get|mvp|mMvp|getMvp)?presenter$/i },
  wrapperType: { example: 'Provider<LoginPresenter>', pattern: /^(\w+\.)*(Provider|Lazy|WeakReference|Class)</ },
  lazyDelegate: { example: 'by moxyPresenter { LoginPresenter() }', pattern: /^lazy|Presenter$/ },
  screenClass: { example: 'HomeActivity', pattern: /^[A-Z]\w+(Activity|Fragment)$/ },
  bindingClass: { example: 'ActivityLoginBinding', pattern: /^[A-Z]\w+Binding$/ },
  adapterClass: { example: 'new RowAdapter(R.layout.row)', pattern: /Adapter$/ },
  listDeclaration: { example: 'List<Fragment> pages', pattern: /List(<|Of)/ },

  // Supertypes and overrides
  listenerType: {
    example: 'implements TextWatcher',
    pattern: /Listener|Callbacks?|Watcher|Delegate$|^Runnable$|\bOn[A-Z]/,
  },
  listenerConsumer: { example: 'new RowAdapter(this)', pattern: /Listener|Callback|Adapter$/ },
  mvpInterface: { example: 'implements Screens.BaseView', pattern: /View|Presenter|Model/ },
  concreteLibraryClass: {
    example: 'extends AppCompatActivity',
    pattern:
      /^((Rx|Dagger)?(AppCompat|Fragment|Component|ActionBar|List)?Activity|(Rx|Dagger)?(AppCompat|BottomSheet)?(Dialog|List)?Fragment|Object|Any|ViewModel|Serializable|LifecycleObserver|KoinComponent)$/,
  },
  lifecycleMethod: {
    example: 'onResume()',
    pattern:
      /^on(Attach|Create|PostCreate|CreateView|CreateDialog|ViewCreated|ActivityCreated|Start|Restart|Resume|Pause|Stop|SaveInstanceState|DestroyView|Destroy|Detach|Retain\w*Instance)$/,
  },
  eventMethod: {
    example: 'onBackPressed()',
    pattern:
      /^(on(\w*Options\w+|\w*Result|BackPressed\w*|Key\w+|\w*Click\w*|Touch\w*|NewIntent|\w*NavigateUp|\w+Changed|RestoreInstanceState|LowMemory|Dismiss|Cancel)|dispatch\w+Event|finish|recreate|setUserVisibleHint|attachBaseContext|toString|equals|hashCode)$/,
  },
  listenerEvent: { example: 'onItemClick(item)', pattern: /Click|Touch|Changed/ },

  // Wiring
  attachMethod: {
    example: 'presenter.attachView(this)',
    pattern:
      /^(on|do)?(attach|detach|bind|unbind|take|drop|destroy|release|dispose|subscribe|unsubscribe)(ed)?(View|Ui)?$|^(set|clear|remove)View$|^onView(Attached|Detached|Destroyed)$/i,
  },
  detachMethod: { example: 'void dropView()', pattern: /^(on)?(detach|unbind|drop|destroy)(View)?$|^onViewDetached$/i },
  injectMethod: {
    example: 'component.inject(this)',
    pattern: /inject(?!or)|^init(Injector|Dagger)$|^(open|close)Scopes?$/i,
  },
  showFragmentMethod: {
    example: 'loadRootFragment(R.id.content, fragment)',
    pattern: /add|replace|show|set|load|open/i,
  },
  transactionBlock: {
    example: 'supportFragmentManager.commit { add(fragment) }',
    pattern: /^(commit(Now)?|(in)?[tT]ransact(ion)?)$/,
  },
  releaseMethod: { example: 'unbinder.unbind()', pattern: /^(unbind|unregister|close|release|cancel|dispose)$/ },
  presenterGetter: { example: 'createPresenter()', pattern: /presenter$/i },
  viewCreator: { example: 'onCreateDialog(state)', pattern: /^onCreate(View|Dialog)$/ },
  lifecycleState: { example: 'if (savedInstanceState == null)', pattern: /^saved|^isFinishing$/ },
  messageMethod: { example: 'showError(text)', pattern: /message|msg|toast|error/i },

  // Factories and return values
  plainFactory: {
    example: 'newInstance()',
    pattern: /^(new|get|create|make|start|launch|open|show|calling|action|instance|intent|activity|fragment)+$/i,
  },
  launchMethod: { example: 'context.startActivity(intent)', pattern: /^(start|show$)/ },
  argumentsGetter: { example: 'getIntent()', pattern: /^(getArguments|arguments|requireArguments|getIntent|intent)$/ },
  titleMember: { example: 'getScreenName()', pattern: /(title|heading|name|tag)$/i },
  contextType: { example: 'Context context()', pattern: /^(Context|\w*Activity)\??$/ },

  // Layouts, packages and shared files
  partialLayout: {
    example: 'R.layout.item_user',
    pattern: /(^|_)(item|row|cell)(_|$)|^(header|footer)_|_(header|footer)(_view|_layout)?$/,
  },
  stateViewId: { example: '@+id/loadingView', pattern: /^(content|loading|error|empty)_?view$/i },
  containerView: {
    example: '<LinearLayout>',
    pattern: /(Frame|Linear|Relative|Constraint|Coordinator)Layout$|^merge$/,
  },
  contentAttribute: {
    example: 'android:text="Sign in"',
    pattern: /^tools:|:(onClick|text|hint|title|src|srcCompat|contentDescription)$/,
  },
  structureAttribute: {
    example: 'android:orientation="vertical"',
    pattern: /^xmlns:|:(layout_width|layout_height|orientation|fitsSystemWindows|theme)$/,
  },
  layoutKindWord: { example: 'the frag of login_frag', pattern: /^(act|activity|frag|frg|fragment|dialog|screen)$/ },
  layoutFillerWord: { example: 'the page of login_page', pattern: /^(layout|view|page)$/ },
  layerPackage: {
    example: 'the ui of com.shop.ui',
    pattern: /^(ui|mvp|views?|presenters?|presentation|activit(y|ies)|fragments?|screens?|features?|modules?)$/,
  },
  licenceComment: { example: '// Copyright Acme', pattern: /copyright|licen[cs]e/i },
  bindingVariable: { example: 'the mBinding of mBinding.toolbar', pattern: /binding(\(\)|!!)?$/i },
  bindingBlock: {
    example: 'with(binding) { toolbar.show() }',
    pattern: /^(with\(\w*binding\)|\w*binding\??\.(apply|run))/i,
  },
  routeAnnotation: { example: '@Route(path = Paths.ENTRY)', pattern: /^@\w*(Route|Link|Shortcut|Destination)\w*\(/ },
} satisfies Record<string, NameRule>;

export function looksLike(rule: keyof typeof NAME_RULES, text: string | undefined): boolean {
  return text !== undefined && NAME_RULES[rule].pattern.test(text);
}
