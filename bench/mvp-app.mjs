// A Kotlin app on Dagger whose screens have some hundreds of lines each, and differ as real ones do.
import { addBefore, makeProject, write } from './projects.mjs';

const APP = 'com.example.notes';
const CODE = `app/src/main/java/${APP.replaceAll('.', '/')}`;
const WORDS = 'Order Basket Profile Invoice Search Review Coupon Address Wallet Ticket'.split(' ');
const KINDS = 'List Detail Edit History Filter Picker'.split(' ');

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('');

function screenAt(at) {
  const round = Math.floor(at / (WORDS.length * KINDS.length)) || '';
  const words = [WORDS[at % WORDS.length], KINDS[Math.floor(at / WORDS.length) % KINDS.length] + round];
  const name = words.join('');
  return {
    name,
    resource: words.join('_').toLowerCase(),
    inPackage: `${APP}.ui.${name.toLowerCase()}`,
    // Each feature is a method of the view, one of the presenter and a row of the layout.
    features: Array.from({ length: 4 + ((at * 7) % 13) }, (_, each) => `Part${at}x${each}`),
  };
}

const contract = ({ name, inPackage, features }) => `package ${inPackage}

import ${APP}.core.ScreenView

interface ${name}View : ScreenView {
${features.map((feature) => `    fun show${feature}(items: List<String>, isFresh: Boolean)\n`).join('')}}
`;

const presenter = ({ name, inPackage, features }) => `package ${inPackage}

import ${APP}.core.Repository
import ${APP}.core.ScreenPresenter
import javax.inject.Inject

class ${name}Presenter @Inject constructor(
    private val repository: Repository,
) : ScreenPresenter<${name}View>() {
${features.map(presenterFeature).join('')}}
`;

const presenterFeature = (feature) => `
    fun load${feature}(query: String) {
        view?.showProgress(true)
        repository.fetch("${feature}/$query") { items, failure ->
            view?.showProgress(false)
            if (failure != null) {
                view?.showError(failure.message ?: "${feature}")
            } else {
                view?.show${feature}(items.filter { it.isNotBlank() }.sorted(), query.isEmpty())
            }
        }
    }
`;

const activity = ({ name, resource, inPackage, features }) => `package ${inPackage}

import android.os.Bundle
import android.view.View
import android.widget.TextView
import ${APP}.R
import ${APP}.core.ScreenActivity
import javax.inject.Inject

class ${name}Activity : ScreenActivity(), ${name}View {

    @Inject
    lateinit var presenter: ${name}Presenter

    override fun onCreate(savedInstanceState: Bundle?) {
        super.onCreate(savedInstanceState)
        setContentView(R.layout.activity_${resource})
        component.inject(this)
        setTitle(R.string.${resource}_title)
        presenter.attach(this)
${features.map((each) => `        findViewById<View>(R.id.row${each}).setOnClickListener { presenter.load${each}("") }\n`).join('')}    }

    override fun onDestroy() {
        presenter.detach()
        super.onDestroy()
    }
${features.map(viewFeature).join('')}}
`;

const viewFeature = (feature) => `
    override fun show${feature}(items: List<String>, isFresh: Boolean) {
        val row = findViewById<TextView>(R.id.row${feature})
        row.visibility = if (items.isEmpty()) View.GONE else View.VISIBLE
        row.text = when (items.size) {
            1 -> items.first()
            else -> items.take(3).joinToString(", ")
        }
        if (isFresh) row.animate().alpha(1f).setDuration(200).start()
    }
`;

const SIZE = 'android:layout_width="match_parent"\n        android:layout_height="wrap_content"';
const layout = ({ features }) => `<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent">
${features.map((each) => `\n    <TextView\n        android:id="@+id/row${each}"\n        ${SIZE} />\n`).join('')}</LinearLayout>
`;

const CORE = {
  ScreenView: 'interface ScreenView {\n    fun showProgress(isShown: Boolean)\n    fun showError(text: String)\n}',
  Repository: 'interface Repository {\n    fun fetch(path: String, done: (List<String>, Throwable?) -> Unit)\n}',
  ScreenPresenter: `abstract class ScreenPresenter<V : ScreenView> {
    protected var view: V? = null

    fun attach(view: V) {
        this.view = view
    }

    fun detach() {
        view = null
    }
}`,
  ScreenActivity: `abstract class ScreenActivity : androidx.appcompat.app.AppCompatActivity(), ScreenView {
    protected val component get() = DaggerAppComponent.create()

    override fun showProgress(isShown: Boolean) {}

    override fun showError(text: String) {}
${lines(20, (at) => `\n    protected fun helper${at}(id: Int) = findViewById<android.view.View>(id).also { it.tag = ${at} }\n`)}}`,
};

const component = (
  screens,
) => `${screens.map(({ name, inPackage }) => `import ${inPackage}.${name}Activity\n`).join('')}
@dagger.Component
interface AppComponent {
${screens.map(({ name }) => `    fun inject(activity: ${name}Activity)\n`).join('')}}`;

export function makeMvpApp(root, count) {
  makeProject(root);
  const screens = Array.from({ length: count }, (_, at) => screenAt(at));
  for (const screen of screens) {
    const stem = `${CODE}/ui/${screen.name.toLowerCase()}/${screen.name}`;
    write(root, `${stem}Activity.kt`, activity(screen));
    write(root, `${stem}Presenter.kt`, presenter(screen));
    write(root, `${stem}View.kt`, contract(screen));
    write(root, `app/src/main/res/layout/activity_${screen.resource}.xml`, layout(screen));
  }
  for (const [name, code] of Object.entries({ ...CORE, AppComponent: component(screens) }))
    write(root, `${CODE}/core/${name}.kt`, `package ${APP}.core\n\n${code}\n`);
  const titles = screens.map(({ name, resource }) => `    <string name="${resource}_title">${name}</string>\n`);
  addBefore(root, 'app/src/main/res/values/strings.xml', '</resources>', titles);
  const entries = screens.map(
    ({ name, inPackage }) => `        <activity android:name="${inPackage}.${name}Activity" />\n`,
  );
  addBefore(root, 'app/src/main/AndroidManifest.xml', '    </application>', entries);
  return root;
}
