import { TestBed } from '@angular/core/testing';
import { Store } from '../dependencies/store';
import { provideAuxPanels } from '../provide-panels';
import { readHtml } from './read-html';
import { reportMisspeltId } from './template-mistakes';

const FOLDER = 'http://localhost/store/mixer@1/strip/';

function read(html: string) {
  TestBed.configureTestingModule({ providers: [provideAuxPanels({ store: '/store' })] });
  const problems: string[] = [];
  const report = (error: any) => problems.push(error.message ?? error);
  const origin = { base: `${FOLDER}strip.html`, store: TestBed.inject(Store), report };
  const { listed, templates } = readHtml(html, origin);
  const short = (text: string) => text.replaceAll(FOLDER, '~/').replaceAll('&quot;', "'");
  return {
    problems,
    template: short(templates[0]?.innerHTML ?? ''),
    listed: listed.map((it) => short(it.text ?? it.url)),
    lines: listed.map((it) => it.line),
  };
}
const inTemplate = (html: string) => read(`<template id="x-strip">${html}</template>`);

describe('an HTML resource', () => {
  it.each([
    [
      '<img src="a.png" srcset="a,1.png 1x,b.png 2x, c.png">',
      'src="~/a.png" srcset="~/a,1.png 1x,~/b.png 2x, ~/c.png"',
    ],
    ['<video poster="a.png"><source src="b.webm"></video>', '"~/a.png"><source src="~/b.webm"'],
    ['<object data="a.svg"></object>', '"~/a.svg"'],
    ['<svg><use xlink:href="a.svg#cap"/></svg>', '"~/a.svg#cap"'],
    ['<svg><rect fill="url(a.svg#g)"/></svg>', `"url('~/a.svg#g')"`],
    ['<p style="background: URL( \'a b.png\' )">', `url('~/a%20b.png')`],
    [
      '<style>@import "a.css"; p { mask: url(b.svg) }</style>',
      '@import url("~/a.css"); p { mask: url("~/b.svg") }',
    ],
    [
      '<style>p { mask: image-set("a.png" type("image/png")); content: "b" }</style>',
      'url("~/a.png") type("image/png")); content: "b"',
    ],
    ['<link rel="stylesheet" href="../theme/a.css">', '/store/mixer@1/theme/a.css'],
    ['<a href="help.html">', '"~/help.html"'],
    ['<aux-button icon="a.svg" icon_active="play">', 'icon="~/a.svg" icon_active="play"'],
    ['<template><img src="a.png"></template>', '"~/a.png"'],
    ['<iframe srcdoc="<img src=a.png>"></iframe>', `src='~/a.png'`],
  ])('resolves %s against its folder', (html, expected) => {
    const { template, problems } = inTemplate(html);
    expect(template).toContain(expected);
    expect(problems).toEqual([]);
  });

  it.each([
    '<a href="https://example.org/">a</a><a href="/settings">b</a><a href="#top">c</a>',
    '<img src="data:image/svg+xml,a" srcset="data:image/png;base64,AA 2x">',
    '<svg><use href="#cap" fill="url(#glow)"></use></svg>',
    '<style>@namespace url(http://www.w3.org/2000/svg); /* url(/a) */ p { content: "url(/a)" }</style>',
    '<script type="application/json">{}</script>',
  ])('leaves %s as it is', (html) => {
    expect(inTemplate(html)).toMatchObject({ template: html, problems: [], listed: [] });
  });

  it.each([
    '<script src="/outside.js"></script>',
    '<script type=" TEXT/JavaScript" src="/outside.js"></script>',
    '<svg><script xlink:href="/outside.js"/></svg>',
    '<template><script src="/outside.js"></script></template>',
    '<iframe srcdoc="<script src=/outside.js></script>"></iframe>',
    '<script type="module">import { a } from "/outside.js";</script>',
    '<link rel="import" href="/outside.html">',
    '<link rel="StyleSheet" href="/outside.css">',
    '<style>@import url(/outside.css);</style>',
  ])('is refused for %s', (html) => {
    expect(() => inTemplate(html)).toThrow(/"\/outside\.\w+" is outside the store/);
  });

  it.each([
    '<img src="/outside.png">',
    '<iframe src="javascript:outside()"></iframe>',
    '<p style="background: url(//example.org/outside.png)">',
    '<link rel="preload" href="/outside.js">',
    '<base href="/outside/">',
  ])('goes without %s, and says so', (html) => {
    const { template, problems } = inTemplate(html);
    expect(template).not.toContain('outside');
    expect(problems).toEqual([expect.stringMatching(/outside the store|change the whole page/)]);
  });

  it("lists a template's scripts among its own, with their lines", () => {
    const { listed, lines, template } = read(
      [
        '<style>p { mask: url(cap.svg) }</style>',
        '<template id="x-strip"><p><script src="a.js"></script></p>',
        '<script>b("from \'./c\'");\r\nimport("./d.js");</script></template>',
        `<script type="module">import './e.js'; export * from "./f.js";</script>`,
      ].join('\r\n'),
    );
    expect(listed).toEqual([
      'p { mask: url("~/cap.svg") }',
      '~/a.js',
      'b("from \'./c\'");\nimport("~/d.js");',
      'import "~/e.js"; export * from "~/f.js";',
    ]);
    expect([lines, template]).toEqual([[1, undefined, 3, 5], '<p></p>\n']);
  });

  it('names directives and cubx- tags, but no member whose tag begins so', () => {
    const { problems } = inTemplate(`
      <aux-fader [auxConnect]="{ value: gain }" auxPrefix="a:" (click)="go()">
        <cubx-core-init><cubx-core-slot-init slot="min">1</cubx-core-slot-init></cubx-core-init>
      </aux-fader>
      <cubx-input member-id-ref="name"></cubx-input>`);
    expect(problems.map((it) => it.split(' does nothing in the template "x-strip"')[0])).toEqual([
      '[auxConnect] in line 2',
      'auxPrefix in line 2',
      '(click) in line 2',
      '<cubx-core-init> in line 3',
    ]);
  });
});

it("names a template whose id is nearly its component's", () => {
  const problems: unknown[] = [];
  for (const id of ['x-stirp', 'x-strip', 'row']) {
    const template = Object.assign(document.createElement('template'), { id });
    reportMisspeltId('x-strip', [template], (it) => problems.push(it));
  }
  expect(problems).toEqual([expect.stringMatching(/"x-stirp" .* Did you mean "x-strip"/)]);
});
