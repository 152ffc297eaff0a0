import { describe, expect, it } from 'vitest';
import { groupScreens, representatives } from '../../../src/house/find/groups';
import { java, screen, screensIn } from '../support.mjs';

const found = (...parts) => screensIn(...parts).map(({ name, kind }) => `${name} ${kind}`);
const withPresenter = (name, text) => ({ ...java(text), ...java(`class ${name}Presenter { }`) });

describe('a screen', () => {
  it.each([
    ['class CartActivity extends AppCompatActivity { }', 'Cart activity'],
    ['class CartPage extends Fragment { }', 'Cart fragment'],
    ['class CartFragment extends BottomSheetDialogFragment { }', 'Cart dialog'],
    ['class CartMvpActivity extends Activity { }', 'Cart activity'],
    ['import com.bluelinelabs.conductor.*;\nclass CartController extends Controller { }', 'Cart controller'],
  ])('is known by what it extends: %s', (text, expected) => {
    expect(found(withPresenter('Cart', text))).toEqual([expected]);
  });

  it.each([
    'abstract class CartActivity extends Activity { }',
    'class CartController extends EpoxyController { }',
    'class CartDialog extends Dialog { }',
    'class HomeActivity extends Activity { int mode = CartPresenter.MODE_A; } // CartPresenter',
  ])('is not %s', (text) => {
    expect(found(withPresenter('Cart', text))).toEqual([]);
  });

  it('has its superclass read past a Kotlin constructor and interfaces', () => {
    const text = 'class CartFragment(val a: A = b(c)) : CartView, Base<List<D>>(R.layout.e) {\n}';
    const parts = [java('class CartPresenter { }'), java('class Base extends Fragment { }')];
    expect(screensIn({ 'CartFragment.kt': text }, ...parts)[0].bases).toEqual(['Base', 'Fragment']);
  });

  it('is one with the Activity that shows it', () => {
    const host = java('class CartActivity extends Activity { CartFragment page; }');
    const fragment = withPresenter('Cart', 'class CartFragment extends Fragment { CartPresenter presenter; }');
    expect(screensIn(host, fragment)).toMatchObject([{ kind: 'fragment', hasActivity: true }]);
  });
});

describe('groups', () => {
  const many = (count, kind, ...bases) =>
    Array.from({ length: count }, (_, at) => ({ kind, bases, name: `S${at}`, size: at, path: `${bases[0]}${at}` }));
  const order = (...lists) => groupScreens(lists.flat()).map(({ base }) => base);

  it('come largest first, and dialogs last', () => {
    expect(order(many(5, 'dialog', 'C'), many(1, 'activity', 'A'), many(2, 'fragment', 'B'))).toEqual(['B', 'A', 'C']);
  });

  it('put a plain base before a special form of it', () => {
    expect(order(many(4, 'fragment', 'List', 'Plain'), many(3, 'fragment', 'Plain'))).toEqual(['Plain', 'List']);
  });

  it('are represented by a bounded spread of sizes', () => {
    const sizes = representatives({ screens: many(100, 'fragment', 'A') }, 3).map(({ size }) => size);
    expect(sizes).toEqual([15, 45, 75]);
  });

  it('give one family of screens only a few of the votes', () => {
    const names = ['CourseA', 'CourseB', 'CourseC', 'CourseD', 'Cart', 'Feed', 'Help'];
    const screens = names.map((name, size) => ({ name, size, path: name }));
    expect(representatives({ screens }, 8).map(({ name }) => name)).toEqual(names.toSpliced(2, 2));
  });
});

it('passes over an unfinished screen that nothing could give a presenter', () => {
  const stub = (header) => ({ ...java(`class WordActivity ${header} { }`), ...java('class WordPresenter { }') });
  expect(screensIn(screen('Cart'), stub('extends Activity'))).toHaveLength(1);
  expect(screensIn(screen('Cart'), stub('extends Activity implements WordView'))).toHaveLength(2);
});

it('knows a screen whose interface has the plain name', () => {
  const parts = [java('class WordFragmentImpl extends Fragment { }'), java('class WordPresenter { }')];
  expect(screensIn(...parts).map(({ name }) => name)).toEqual(['Word']);
});
