import { describe, expect, it } from 'vitest';
import { TestProject, actionsOf, codesOf, pathOf } from '../support/project.mjs';

const CODE = 'app/src/main/java/com/shop';
const LAYOUTS = 'app/src/main/res/layout';
const MANIFEST = 'app/src/main/AndroidManifest.xml';
const STYLES = [
  ['factory-method', 'Login'],
  ['injected-field', 'Login'],
  ['constructed-inline', 'Main'],
  ['setter', 'OrderDetail'],
  ['split-by-layer', 'Cart'],
  ['library-base', 'Layout'],
];

const house = (style) => TestProject.fromFixture(`house-styles/${style}`);
const created = ({ changes }) => changes.filter(({ action }) => action === 'create').map(({ path }) => path);

function learned(style, sample, ...args) {
  const project = house(style);
  const result = project.mvp('GiftCard', '--like', sample, ...args);
  expect(result.status).toBe(0);
  return { project, result, text: (role) => project.read(pathOf(result, role)) };
}

describe.each(STYLES)('in the %s style', (style, sample) => {
  it('a saved set gives the same bytes and the same warnings as --like', () => {
    const direct = learned(style, sample);
    const project = house(style);
    expect(project.json(['templates', 'learn', sample, '--name', 'house']).status).toBe(0);

    const result = project.mvp('GiftCard', '--template', 'house');

    expect(project.treeOfApp()).toEqual(direct.project.treeOfApp());
    expect(result.problems).toEqual(direct.result.problems);
  });

  it('creates no base, registers the Activity, and is undone by remove --like', () => {
    const before = house(style).tree();
    const { project, result } = learned(style, sample);
    expect(actionsOf(result, 'base')).toEqual([]);
    expect(project.read(MANIFEST)).toContain('GiftCardActivity"');
    for (const path of created(result))
      expect(project.read(path)).not.toMatch(new RegExp(`\\bI?${sample}(Activity|Fragment|Presenter|Contract|View)`));

    expect(project.json(['remove', 'GiftCard', '--like', sample]).status).toBe(0);

    expect(project.tree()).toEqual(before);
  });
});

describe('what stays', () => {
  it('is what the bases of another Gradle module require, the wiring and the licence', () => {
    const { text } = learned('factory-method', 'Login', '--description', 'Sells gift cards.');
    expect(text('activity')).toBe(`/*
 * Copyright the Shop authors.
 */

package com.shop.ui.giftcard

import android.content.Context
import android.content.Intent
import android.view.View
import android.widget.Toast
import com.shop.core.MvpActivity
import com.shop.databinding.ActivityGiftCardBinding

/**
 * Sells gift cards.
 *
 * @author Tester
 * @since 2026/01/02
 */
class GiftCardActivity : MvpActivity<GiftCardContract.View, GiftCardContract.Presenter>(), GiftCardContract.View {

    private lateinit var binding: ActivityGiftCardBinding

    override val needsAccount = false

    override fun createPresenter() = GiftCardPresenter()

    override fun createContent(): View {
        binding = ActivityGiftCardBinding.inflate(layoutInflater)
        return binding.root
    }

    override fun setUpViews() {
    }

    override fun showError(message: String) {
        Toast.makeText(this, message, Toast.LENGTH_SHORT).show()
    }

    companion object {
        fun intent(context: Context) = Intent(context, GiftCardActivity::class.java)
    }
}
`);
  });

  it('includes the constructor arguments that the superclass needs, and no others', () => {
    const { text } = learned('constructed-inline', 'Main');
    expect(text('presenter')).toContain('GiftCardPresenter(MainThread mainThread, IGiftCardView giftCardView)');
    expect(text('activity')).toContain('new GiftCardPresenter(mainThread, this);');
    expect(text('activity')).toContain('presenter.onDestroy();');
    expect(text('activity')).not.toMatch(/offers|PAGE_SIZE|onResume|java\.util/i);
  });

  it('tells overloads apart', () => {
    const activity = learned('injected-field', 'Login').text('activity');
    expect(activity).toContain('onError(String message)');
    expect(activity).not.toContain('onError(int');
  });

  it('includes the views that a base looks for, and no others', () => {
    const layout = learned('split-by-layer', 'Cart').text('layout');
    expect(layout.match(/@\+id\/\w+/g)).toEqual(['@+id/heading']);
  });

  it('includes how the Activity looks, but not its label', () => {
    const { project } = learned('factory-method', 'Login');
    const [entry] = /<activity\s+android:name=".ui.giftcard[^>]*/.exec(project.read(MANIFEST));
    expect(entry).toContain('android:screenOrientation="portrait"');
    expect(entry).not.toContain('label');
  });
});

describe('names and places', () => {
  it('leaves names alone that only contain the sample’s', () => {
    expect(learned('constructed-inline', 'Main').text('activity')).toContain(
      'MainThread mainThread = MainThread.mainThread();',
    );
    const fragment = learned('library-base', 'Layout').text('fragment');
    expect(fragment).toContain('val linearLayout: LinearLayout = binding.root');
    expect(fragment).toContain('inflater: LayoutInflater');
  });

  it('keeps each layer’s package and the layout naming', () => {
    expect(created(learned('split-by-layer', 'Cart').result).sort()).toEqual([
      `${CODE}/mvp/contract/GiftCardContract.java`,
      `${CODE}/mvp/model/GiftCardModel.java`,
      `${CODE}/mvp/presenter/GiftCardPresenter.java`,
      `${CODE}/ui/activity/GiftCardActivity.java`,
      `${LAYOUTS}/act_gift_card.xml`,
    ]);
    expect(created(learned('setter', 'OrderDetail').result)).toContain(`${LAYOUTS}/giftcard_frag.xml`);
  });

  it('gives way to --package, and then imports the former neighbours', () => {
    const line = 'import com.shop.ui.activity.BaseActivity;';
    expect(learned('split-by-layer', 'Cart').text('activity')).not.toContain(line);
    const { result, text } = learned('split-by-layer', 'Cart', '--package', 'com.shop.gifts');
    expect(pathOf(result, 'activity')).toBe(`${CODE}/gifts/GiftCardActivity.java`);
    expect(text('activity')).toContain(line);
  });

  it('gives way to --into', () => {
    const { result } = learned('factory-method', 'Login', '--into', `${CODE}/data`);
    expect(pathOf(result, 'presenter')).toBe(`${CODE}/data/giftcard/GiftCardPresenter.kt`);
  });
});

describe('steps left for the user', () => {
  it('do not include a shared injector, which is edited', () => {
    const { project, result } = learned('injected-field', 'Login');
    expect(result.problems).toEqual([]);
    expect(project.read(`${CODE}/di/ScreenInjector.java`)).toContain(
      'activity.mGiftCardPresenter = new GiftCardPresenter();',
    );
  });

  it('are none for the overrides that were kept for a base without source', () => {
    const { result, text } = learned('library-base', 'Layout');
    expect(result.problems).toEqual([]);
    expect(text('fragment')).toContain('override fun keepsState(): Boolean = false');
  });

  it('say that a Fragment alone gets no presenter, where the Activity supplies it', () => {
    const { result } = learned('setter', 'OrderDetail', '--no-activity');
    expect(created(result).filter((path) => /Activity|_act/.test(path))).toEqual([]);
    expect(result.problems[0].message).toContain('OrderDetailActivity supplies the presenter');
  });
});

describe('a sample that cannot be followed', () => {
  it.each([
    ['is missing', 'Logn', {}, /no LognActivity/],
    ['has no presenter', 'About', { [`${CODE}/AboutActivity.java`]: 'class AboutActivity {}' }, /no AboutPresenter/],
  ])('is refused with the screens to choose from, when it %s', (_, sample, files, message) => {
    const project = house('injected-field');
    project.write(files);
    const before = project.tree();

    const { status, problems } = project.mvp('GiftCard', '--like', sample);

    expect(status).toBe(1);
    expect(problems).toMatchObject([{ code: 'sample-not-found', choices: ['Login'] }]);
    expect(problems[0].message).toMatch(message);
    expect(project.tree()).toEqual(before);
  });

  it('is refused with the Gradle module that has it', () => {
    const { problems } = house('factory-method').mvp('GiftCard', '--like', 'Login', '--gradle-module', ':core');
    expect(problems[0].solution).toContain('--gradle-module :app');
  });

  it('is refused with the line of a syntax error', () => {
    const project = house('injected-field');
    const path = `${CODE}/login/LoginPresenter.java`;
    project.edit(path, (text) => text.replace('mSession = session;', 'mSession = = session;'));

    const result = project.mvp('GiftCard', '--like', 'Login');

    expect(codesOf(result)).toEqual(['sample-unreadable']);
    expect(result.problems[0]).toMatchObject({ path, line: 13 });
  });
});
