// The words of Android, of its libraries, and of how a screen's parts and files are named.
// What is only guessed from a name, for want of screens to compare, is in guesses.ts. Each term has a test of its name.

interface Term {
  /** One line of the code that the term is for. */
  example: string;
  pattern: RegExp;
}

export const VOCABULARY = {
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
  entryScreen: { example: 'the Splash of SplashActivity', pattern: /^(Splash|Launch(er)?|Welcome)(Screen)?$/ },
  signInScreen: {
    example: 'the Login of LoginActivity',
    pattern: /Log_?[iI]n|Sign_?([iI]n|[uU]p)|^Regist|^Auth|^(Forg[oe]t|Reset|Recover)|^(Intro|Onboarding)$/,
  },
  screenClass: { example: 'HomeActivity', pattern: /^[A-Z]\w+(Activity|Fragment)$/ },
  bindingClass: { example: 'ActivityLoginBinding', pattern: /^[A-Z]\w+Binding$/ },
  adapterClass: { example: 'new RowAdapter(R.layout.row)', pattern: /Adapter$/ },
  listDeclaration: { example: 'List<Fragment> pages', pattern: /List(<|Of)/ },

  // Supertypes and overrides
  listenerType: {
    example: 'implements TextWatcher',
    pattern: /Liste?ner|Call[bB]acks?|Watcher|Delegate$|^PtrHandler$|^Runnable$|\bOn[A-Z]/,
  },
  listenerConsumer: { example: 'new RowAdapter(this)', pattern: /Listener|Callback|Adapter$|^getMapAsync$/ },
  mvpInterface: { example: 'implements Screens.BaseView', pattern: /View|Presenter|Model/ },
  concreteLibraryClass: {
    example: 'extends AppCompatActivity',
    pattern:
      /^((Rx|Dagger)?(AppCompat|Fragment|Component|ActionBar|List)?Activity|(Rx|Dagger)?(AppCompat|BottomSheet)?(Dialog|List)?Fragment|Object|Any|ViewModel|Serializable|LifecycleObserver|KoinComponent)$/,
  },
  moxyClass: { example: 'import moxy.MvpPresenter', pattern: /^(moxy|com\.arellomobile\.mvp)\.Mvp\w+$/ },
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
  essentialAnnotation: {
    example: '@AndroidEntryPoint',
    pattern:
      /^@(\w+\.)*(\w*EntryPoint|Inject\w*|\w*Factory|\w*Strategy\w*|OptIn|\w*Experimental\w*|(?!Target|Requires)\w*Api|FlowPreview)\b/,
  },
  // Its processor rejects a class that has no annotated method left.
  annotationForMethods: { example: '@RuntimePermissions', pattern: /^@(\w+\.)*RuntimePermissions\b/ },
  fillingAnnotation: {
    example: '@BindView(R.id.title)',
    pattern: /^@(Inject(View)?|Bind\w*|ViewById|ViewInject|Bean)$/,
  },
  clickAnnotation: { example: '@OnClick(R.id.back)', pattern: /^@(OnClick|Click|Event)\b/ },
  // The processor makes a subclass, `LoginActivity_`, and only that one works.
  subclassingAnnotation: { example: '@EActivity', pattern: /^@E(Activity|Fragment)$/ },
  generatedClass: { example: 'DaggerLoginComponent', pattern: /^Dagger[A-Z]|Binding$|^BuildConfig$/ },
  plainValueType: { example: 'long orderId', pattern: /^(int|long|boolean|float|double|Int|Long|Boolean|String)\??$/ },
  frameworkMember: {
    example: 'setContentView(layout)',
    pattern:
      /^(on[A-Z]\w*|setContentView|findViewById|inflate|layoutInflater|root|java|apply|also|let|run|with|lazy|it|null|true|false)$/,
  },
  injectMethod: {
    example: 'component.inject(this)',
    pattern: /inject(?!or)|^init(Injector|Dagger)$|^(open|close)Scopes?$/i,
  },
  injectionArguments: { example: 'by inject { parametersOf(cityId) }', pattern: /^parametersOf$/ },
  showFragmentMethod: {
    example: 'loadRootFragment(R.id.content, fragment)',
    pattern: /add|replace|show|set|load|open/i,
  },
  transactionBlock: {
    example: 'supportFragmentManager.commit { add(fragment) }',
    pattern: /^(commit(Now)?|(in)?[tT]ransact(ion)?)$/,
  },
  presenterGetter: { example: 'createPresenter()', pattern: /presenter$/i },
  viewCreator: { example: 'onCreateDialog(state)', pattern: /^onCreate(View|Dialog)$/ },
  lifecycleState: { example: 'if (savedInstanceState == null)', pattern: /^saved|^is(Finishing|Added)$/ },

  // The top bar, and the way back
  barInstaller: {
    example: 'setSupportActionBar(toolbar)',
    pattern: /^(set|setup|init)(Support|App|Common|Custom)?(Tool|Action|Title)bar(View|For\w+)?$/i,
  },
  barHelper: {
    example: 'ToolbarUtils.setUp(this)',
    pattern: /(tool|action|title)bar(Utils?|Helper|Manager|View)?\.(set_?up|init)\w*$/i,
  },
  barHelperObject: {
    example: 'toolbarHelper.showLight(R.string.cart)',
    pattern: /(tool|action|title)bar(Utils?|Helper)$/i,
  },
  titleGetter: {
    example: 'int getTitleId() { return R.string.cart; }',
    pattern: /^(get|set)?(\w*bar|Screen|Page)?Title(Res|Id|ResId|Resource|String|Text|Name)?$/i,
  },
  upButtonSetter: {
    example: 'setDisplayHomeAsUpEnabled(true)',
    pattern: /^(setDisplayHomeAsUpEnabled|setHomeAsUpIndicator|setNavigationIcon|navigationIcon(Resource)?)$/,
  },
  titleSetter: {
    example: 'setToolbarTitle(R.string.cart)',
    pattern:
      /^((set|setup|save|init|show|update)(\w*(bar|And)|Top|Head(er)?|Center|Mid(dle)?|Page|Screen|Activity)?)?Title(Te?xt|Tv|Name|Str(ing)?|And\w+)?$|^(set)?(Main|Default)Title$/i,
  },
  titleView: {
    example: 'tvTitle.setText(R.string.cart)',
    pattern:
      /^m?(t[vbx]t?|text|lbl)?_?(\w*bar|top|head(er)?|center)?_?title_?(center|mid(dle)?)?_?(tv|txt|text|name)?(view)?$|^m?(tv|txt)_?\w*bar_?head(er|ing)$/i,
  },
  titleHolder: { example: 'requireActivity().title = text', pattern: /bar|activity$|head|title/i },
  dialogVariable: { example: 'dialog.setTitle(text)', pattern: /dialog|alert/i },
  backControl: {
    example: 'btnBack.setOnClickListener(v -> finish())',
    pattern:
      /(?<!feed|call|cash)(^|_)back(?![a-z]|_(color|ground))|(?<![fF]eed|[cC]all|[cC]ash|[pP]lay)Back(?![a-z]|Stack|Color|Ground)|^setNavigationOnClickListener$|Left(?![a-z])|_left$/,
  },
  backPicture: {
    example: 'android:src="@drawable/ic_arrow_back"',
    pattern: /^[@?].*[/_](back|close|return|(arrow|chevron)_?left|left_?arrow|homeAsUpIndicator)(?![a-z])/i,
  },
  backHandler: { example: 'abstract void onBackPress();', pattern: /^(on|handle)Back(?![a-z]|Stack)/ },
  closeMethod: { example: 'finish()', pattern: /^(finish\w*|onBackPressed\w*|getActivity|requireActivity)$/ },
  leaveMethod: {
    example: 'router.exit()',
    pattern:
      /^(finish\w*|onBackPressed\w*|pop(BackStack\w*|Fragment|CurrentController)?|exit|(go|navigate)?(Back|Up)|dismiss)$/i,
  },

  hidingCall: {
    example: 'done.setVisibility(View.GONE)',
    pattern: /\((GONE|INVISIBLE)\)$|^(is|set)?visible\w*\(false\)$|^(make|set|to)?(hide|gone|invisible)\((true)?\)$/i,
  },

  barName: {
    example: '<LinearLayout style="@style/Toolbar">',
    pattern: /(tool|title|top|action|app)_?bar|(^|[/_])bar(_|$)/i,
  },
  logCall: { example: 'Log.d(TAG, "shown")', pattern: /^(Log\w*|Timber|L|System\.out)\.\w+\(|^println\(/ },

  // Waiting for data
  waitingState: { example: 'refresh.setRefreshing(true)', pattern: /load(ing|er)|progress|refreshing/i },
  waitingStarter: { example: 'showLoading()', pattern: /^(on|do)?(show|start|display|state|to)/i },
  waitingView: { example: '<ProgressBar android:id="@+id/wheel">', pattern: /load(ing|er)|progress|^pb(?![a-z])/i },
  noDataView: { example: '@+id/empty_text', pattern: /empty|(^|_)no_|no(data|items|results?)|placeholder|error/i },

  // Factories and return values
  plainFactory: {
    example: 'newInstance()',
    pattern: /^(new|get|create|make|start|launch|open|show|calling|action|instance|intent|activity|fragment)+$/i,
  },
  argumentSetter: {
    example: 'Intent(a, b).putExtra(ID, id)',
    pattern: /^(put\w*Extras?|with(Arg|Bundle|Extra)\w*|arguments)$/,
  },
  argumentKey: { example: 'const val EXTRA_ID', pattern: /(^|_)(EXTRAS?|ARGS?|KEY|PARAMS?)(_|\d|$)/ },
  dialogContentSetter: {
    example: 'Builder(context).setPositiveButton(text, listener)',
    pattern: /^set(Title|Message|Icon|\w+Button|\w*Items|Adapter|On\w+Listener)$/,
  },
  launchMethod: { example: 'context.startActivity(intent)', pattern: /^(start|show$)/ },
  argumentsGetter: {
    example: 'getIntent()',
    pattern: /^(getArguments|arguments|requireArguments|navArgs|argument|extraNotNull|getIntent|intent)$/,
  },
  titleMember: { example: 'getScreenName()', pattern: /(title|heading|(?<!user_?)name|tag)$/i },
  contextType: { example: 'Context context()', pattern: /^(Context|\w*Activity)\??$/ },

  // Layouts, packages and shared files
  partialLayout: {
    example: 'R.layout.item_user',
    pattern: /(^|_)(item|row|cell)(_|$)|^(header|footer)_|_(header|footer)(_view|_layout)?$/,
  },
  stateViewId: { example: '@+id/loadingView', pattern: /^(content|loading|error|empty)_?view$/i },
  // Mosby throws where the layout lacks one of those views.
  stateViewBase: { example: 'extends MvpLceFragment', pattern: /^MvpLce\w*(Activity|Fragment|Controller)$/ },
  barView: { example: '<com.shop.TitleBar>', pattern: /(^|\.)\w*(Tool[bB]ar(View)?|(Title|Top|Header|Action)Bar\w*)$/ },
  controlView: {
    example: '<EditText android:id="@+id/search">',
    pattern: /(Button|EditText\w*|CheckBox|Switch\w*|Spinner|SearchView|SeekBar|AutoCompleteTextView)$/,
  },
  hubView: { example: '<DrawerLayout>', pattern: /DrawerLayout$|BottomNavigation\w*$/ },
  pageView: {
    example: '<RecyclerView android:id="@+id/rows">',
    pattern: /(Recycler|List|Grid|Scroll|Web)View$|Pager|EditText$/,
  },
  containerView: {
    example: '<LinearLayout>',
    pattern: /(Frame|Linear|Relative|Constraint|Coordinator)Layout$|^merge$/,
  },
  contentAttribute: {
    example: 'android:text="Sign in"',
    pattern: /:(onClick|\w*[tT]ext|hint|\w*[tT]itle|menu|src|srcCompat|contentDescription)$/,
  },
  lookAttribute: {
    example: 'app:titleTextColor="@color/white"',
    pattern: /:(background|theme|popupTheme|\w*([cC]olor|[tT]int|Icon))$|:\w+_\w+Icon$/,
  },
  structureAttribute: {
    example: 'android:orientation="vertical"',
    pattern: /^xmlns:|:(layout_width|layout_height|orientation|fitsSystemWindows|theme)$/,
  },
  layoutKindWord: {
    example: 'the frag of login_frag',
    pattern: /^(act|activity|frag|frg|fragment|dialog|screen|controller)$/,
  },
  layoutFillerWord: { example: 'the page of login_page', pattern: /^(layout|view|page)$/ },
  layerPackage: {
    example: 'the ui of com.shop.ui',
    pattern:
      /^(ui|mvp|views?|presenters?|presentation|activit(y|ies)|fragments?|dialogs?|screens?|features?|modules?|contracts?|models?|impl)$/,
  },
  authorComment: { example: '@author Kim', pattern: /@author\b|\bauthor\s*[:\uff1a]|\bCreated by\b|\u4f5c\s*\u8005/i },
  licenceComment: { example: '// Copyright Acme', pattern: /copyright|licen[cs]e/i },
  bindingVariable: { example: 'the mBinding of mBinding.toolbar', pattern: /binding(\(\)|!!)?$/i },
  bindingBlock: {
    example: 'with(binding) { toolbar.show() }',
    pattern: /^(with\(\w*binding\)|\w*binding\??\.(apply|run))/i,
  },
  routeAnnotation: { example: '@Route(path = Paths.ENTRY)', pattern: /^@\w*(Route|Link|Shortcut|Destination)\w*\(/ },
} satisfies Record<string, Term>;

export function looksLike(term: keyof typeof VOCABULARY, text: string | undefined): boolean {
  return text !== undefined && VOCABULARY[term].pattern.test(text);
}
