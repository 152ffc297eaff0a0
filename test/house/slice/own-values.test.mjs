import { expect, it } from 'vitest';
import { compared, learned, java } from '../support.mjs';

const routed = (annotation) =>
  java(`${annotation} class LoginActivity extends Activity {\nLoginPresenter presenter;\n}`);

it.each([
  ['@Route(path = "/a/b")', '@Route(path = "/a/{{snakeCase name}}")'],
  ['@Route(path = "/a/b", name = "Way in")', '"/a/{{snakeCase name}}"'],
  ['@DeepLink("shop://entry")', '@DeepLink("shop://{{snakeCase name}}")'],
  ['@DeepLink("shop://host/item/{id}")', '@DeepLink("shop://host/{{snakeCase name}}")'],
  ['@DeepLink("https://shop.example/entry?from={source}")', '@DeepLink("https://shop.example/{{snakeCase name}}")'],
  ['@DeepLink("https://shop.example/entry.html")', '@DeepLink("https://shop.example/{{snakeCase name}}")'],
  ['@DeepLink("https://shop.example/")', '@DeepLink("https://shop.example/{{snakeCase name}}")'],
  ['@DeepLink({"shop://a/b", "shop://a/login"})', '"shop://a/{{snakeCase name}}_2"'],
  ['@DeepLink({"shop://a/b", "shop://a/c"})', '"shop://a/{{snakeCase name}}", "shop://a/{{snakeCase name}}_2"'],
])('%s gets an address of its own', (annotation, expected) => expect(learned(routed(annotation))).toContain(expected));

it('gets one in Kotlin', () => {
  const activity = '@Route(path = "/a/b")\nclass LoginActivity : Activity() {\nval presenter = LoginPresenter()\n}';
  expect(learned({ 'LoginActivity.java': null, 'LoginActivity.kt': activity })).toContain('"/a/{{snakeCase name}}"');
});

it('gets one although most screens open the sample by its address', () => {
  const peer = (path) => ({ annotations: `@Route(path = "${path}")`, members: 'void go() { open("/a/b"); }' });
  const text = compared({ annotations: '@Route(path = "/a/b")' }, peer('/a/c'), peer('/a/d'));
  expect(text).toContain('"/a/{{snakeCase name}}"');
});
