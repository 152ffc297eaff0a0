import { expect, it } from 'vitest';
import { alike, compared, java, learned, onCreate } from '../support.mjs';

it('writes a constraint once, where two of one side fall back to the parent', () => {
  const views = `<View android:id="@+id/rule" app:layout_constraintLeft_toLeftOf="@id/one"
    app:layout_constraintLeft_toRightOf="@id/other" />`;
  expect(alike({ views }).match(/layout_constraintLeft_toLeftOf/g)).toHaveLength(1);
});

it('drops the label and the rule beside a field that goes', () => {
  const views = `<EditText android:id="@+id/mail" /><TextView android:id="@+id/label" android:layout_above="@id/mail" />
    <View android:id="@+id/rule" android:layout_below="@id/mail" /><View android:id="@+id/frame" />`;
  const text = alike({ views });
  expect(text).toContain('@+id/frame');
  expect(text).not.toMatch(/id\/(label|rule)/);
});

it('leaves a spinner to a switch of its own', () => {
  const text = alike({ views: '<com.x.LoadingWheel android:id="@+id/wheel" app:isVisible="false" />' });
  expect(text).toContain('app:isVisible="false"');
  expect(text).not.toContain('android:visibility');
});

it('fills in a title that each bar has in words, whatever the attribute is called', () => {
  const text = alike({ views: '<com.x.TitleBar app:middle="$" app:align="center" />' });
  expect(text).toContain('app:middle="{{titleCase name}}"');
  expect(text).toContain('app:align="center"');
});

it('keeps a view of the team’s that draws the bar above its content', () => {
  const text = alike({ views: '<com.x.Page app:barTitle="$"><Button /></com.x.Page>' });
  expect(text).toMatch(/<com\.x\.Page\s+app:barTitle="{{titleCase name}}"/);
});

it('gives two layouts two names, where their patterns differ only in spelling', () => {
  const text = learned(
    onCreate('setContentView(R.layout.container);\nadd(new LoginFragment());'),
    java(
      'class LoginFragment extends Fragment {\nLoginPresenter presenter;\n@Override int layout() { return R.layout.activity_entry; }\n}',
    ),
  );
  expect(text).toContain('R.layout.activity_{{snakeCase name}};');
  expect(text).toContain('R.layout.{{activityLayout}}_activity');
});

it('takes no bar for a spinner', () => {
  expect(alike({ views: '<com.x.ToolbarWithProgress android:id="@+id/top" />' })).not.toContain('gone');
});

it('keeps the title that stands below a lone arrow', () => {
  const views = `<ImageView android:id="@+id/back" android:src="@drawable/ic_back" />
    <TextView android:id="@+id/$_title" android:text="$" /><ListView />`;
  const titled = (id) => ({ views: views.replace('$_title', id) });
  expect(compared(titled('text_title'), titled('title_text'), titled('title'))).toContain(
    'android:text="{{titleCase name}}"',
  );
});
