import { describe, expect, test } from 'vitest';
import { CODE, KOTLIN, app, buildScript } from '../../support/apps.mjs';
import { generate, remove } from '../../support/library.mjs';
import { actionsOf, pathOf } from '../../support/project.mjs';

const APACHE = '/*\n * Copyright 2019-2021 The Shop Project\n *\n *     Version 2.0, January 2004\n */\n\n';
const sources = (header, extension = 'java', names = 'ABC') =>
  Object.fromEntries(
    [...names].map((name) => [
      `${CODE}/${name}.${extension}`,
      `${header.replace('FILE', `${name}.${extension}`)}package com.x;\n\tclass ${name} {}\n`,
    ]),
  );

async function startOf(files, role = 'presenter') {
  const project = app(files);
  const text = project.read(pathOf(await generate(project, { date: '2031-01-02' }), role));
  return text.slice(0, text.search(/package com|<FrameLayout/));
}

describe("a header that the module's files share is copied as it is, with the run's year", () => {
  test.each([
    ['a block', sources(APACHE), APACHE.replace('2019-2021', '2031')],
    [
      'line comments',
      { ...KOTLIN, ...sources('// Copyright (C) 2025 Plum Authors\n// SPDX-License-Identifier: MIT\n', 'kt') },
      '// Copyright (C) 2031 Plum Authors\n// SPDX-License-Identifier: MIT\n',
    ],
    [
      'several years',
      { ...sources('// © 2018 Shop Inc.\n', 'java', 'AB'), ...sources('// © 2020 Shop Inc.\n', 'java', 'C') },
      '// © 2031 Shop Inc.\n',
    ],
  ])('%s', async (_, files, header) => {
    expect(await startOf(files)).toBe(header);
    expect(await startOf(files, 'base')).toBe(header);
  });

  test('in XML, after the declaration', async () => {
    const layout = '<?xml version="1.0"?>\n<!-- Copyright 2020 Shop Inc. -->\n<a />\n';
    const files = {
      ...sources(APACHE),
      'app/src/main/res/layout/a.xml': layout,
      'app/src/main/res/layout/b.xml': layout,
    };
    expect(await startOf(files, 'layout')).toBe(
      '<?xml version="1.0" encoding="utf-8"?>\n<!-- Copyright 2031 Shop Inc. -->\n',
    );
    expect(await startOf(sources(APACHE), 'layout')).not.toContain('Copyright');
  });
});

test.each([
  ['one file has', sources(APACHE, 'java', 'A')],
  ['half of the files have', { ...sources(APACHE, 'java', 'AB'), ...sources('', 'java', 'C') }],
  ['names a person', sources('// Copyright (c) 2020 Jane Doe\n')],
  ['is signed', sources('/* Licensed to all. Created by jane */\n')],
  ['names its file', sources('// FILE, licensed to all\n')],
  ['is no licence', sources('// Generated code\n')],
])('a header that %s is not copied', async (_, files) => expect(await startOf(files)).toBe(''));

test.each([
  ["java { licenseHeaderFile rootProject.file('spotless/header.txt') }", '/* Copyright 2031 Shop */\n'],
  ["java { licenseHeader '// (c) $YEAR Shop' }", '// (c) 2031 Shop\n'],
  ["java { licenseHeader '// (c) $YEAR Shop\\n\\n/* MIT */' }", '// (c) 2031 Shop\n\n/* MIT */\n'],
  ["kotlin { licenseHeader '// (c) $YEAR Shop' }", APACHE.replace('2019-2021', '2031')],
])('Spotless with `%s` gives %j', async (rule, header) => {
  const files = {
    ...sources(APACHE),
    'spotless/header.txt': '/* Copyright $YEAR Shop */\n',
    'app/build.gradle': buildScript({ top: `spotless { ${rule} }` }),
  };
  expect(await startOf(files)).toBe(header);
});

test.each([
  [false, ''],
  [
    'Ours, $YEAR.\n\nNot */ code.',
    expect.stringMatching(/^\/\*\n \* Ours, 2031\.\n \*\n \* Not (?!\*\/).* code\.\n \*\/\n$/),
  ],
])('the config with %j overrides it', async (licence, header) => {
  expect(await startOf({ ...sources(APACHE), '.scaffold/config.json': JSON.stringify({ licence }) })).toEqual(header);
});

test.each(['before', 'after'])(
  'a screen from %s the header came is identical in another year, and is removed',
  async (when) => {
    const project = app(when === 'after' ? sources(APACHE) : {});
    await generate(project, { date: '2031-01-02' });
    project.forgetRecords();
    project.write(sources(APACHE, 'java', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'));
    expect(new Set(actionsOf(await generate(project)))).toEqual(new Set(['identical']));
    expect((await remove(project)).problems).toEqual([]);
  },
);

test.each([
  ['Copyright 2023 Plum Messenger, LLC', true],
  ['Copyright (C) 2021 Plum Swiss GmbH', true],
  ['Copyright (c) 2020 Plum Co., Ltd.', true],
  ['Copyright 2020 Plum Mobile B.V. All rights reserved.', true],
  ['Copyright 2020 Jane Doe and contributors', true],
  ['Copyright 2020 Jane Doe - All rights reserved', false],
  ['Copyright (c) 2020. Jane van der Doe', false],
  ['Copyright Jane Doe 2020', false],
  ['Copyright 2020 Jane Doe <jane@software.org>', false],
  ['Copyright 2020 jane@plum.org', false],
  ['SPDX-FileCopyrightText: 2020 Jane Doe', false],
])('"%s" is a notice for the whole team: %s', async (notice, isCopied) => {
  expect(await startOf(sources(`// ${notice}\n`))).toBe(isCopied ? `// ${notice.replace(/\d+/, '2031')}\n` : '');
});

test('a Kotlin keyword in the package is escaped below a header too', async () => {
  const project = app({ ...KOTLIN, ...sources(APACHE, 'kt') });
  const result = await generate(project, { package: 'in.x.login' });
  expect(project.read(pathOf(result, 'presenter'))).toContain('*/\n\npackage `in`.x.login\n');
});
