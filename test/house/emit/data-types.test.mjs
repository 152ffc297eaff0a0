import { expect, it } from 'vitest';
import { CODE } from '../../support/apps.mjs';
import { group, learned } from '../support.mjs';

function learnWith(parameter) {
  const showing = (item) => ({
    imports: `import com.x.*;\nimport com.x.data.${item};`,
    header: `extends Activity implements Shows<${item}>`,
    members: `@Override public void show(${item} item) { }`,
  });
  const items = ['User', 'Goods', 'Post'];
  const classes = items.map((item) => ({
    [`${CODE}/data/${item}.java`]: `package com.x.data;\npublic class ${item} { }`,
  }));
  const shows = `package com.x;\npublic interface Shows<${parameter}> { void show(T item); }`;
  return learned(group(...items.map(showing)), ...classes, { [`${CODE}/Shows.java`]: shows });
}

it('shows any object in place of the sample’s data', () => {
  const text = learnWith('T');
  expect(text).toContain('implements Shows<Object>');
  expect(text).toContain('void show(Object item)');
  expect(text).not.toContain('User');
});

it('warns where the supertype has a bound', () => {
  expect(learnWith('T extends Row')).toContain('still uses User');
});

it('lets the subscriber that the bus demands hear of any event', () => {
  const listening = {
    onCreate: 'bus.register(this);',
    members: '@Subscribe public void hear($Event event) { }',
    more: { '$Event.java': 'enum $Event { DONE }' },
  };
  expect(learned(group(listening, listening, listening))).toContain('void hear(Object event)');
});

it('does not replace a class that only holds the type', () => {
  const showing = (holder) => ({
    imports: 'import com.x.*;',
    header: `extends Activity implements Shows<${holder}.Row>`,
  });
  const text = learned(group(...['User', 'Goods', 'Post'].map(showing)), {
    [`${CODE}/User.java`]: 'package com.x;\npublic class User { public class Row { } }',
    [`${CODE}/Shows.java`]: 'package com.x;\npublic interface Shows<T> { }',
  });
  expect(text).toContain('Shows<User.Row>');
});
