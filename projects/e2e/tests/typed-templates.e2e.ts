// Runs Angular's compiler on right and wrong templates, against the package as it is published.
import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import ts from 'typescript';
import { everyWidget } from '../support/every-widget';

const RIGHT = [
  everyWidget,
  '<aux-fader min="-96" [max]="6" [auxBind]="{ value: numbers }" />',
  '<aux-fader min=-96 disabled show_value="false" levels="[1, 6]" labels="sprintf:%d" [attr.value]="1" />',
  '<aux-fader [value]="numbers | async" [labels]="format" [scale.labels]="format" [auxtitle]="word()" />',
  '<aux-fader #fader (useraction)="take($event.detail.args[1]); fader.auxWidget.triggerResize()" />',
  '<aux-fader [auxBind]="{ value: number, min: -6, max: promised, label: words, aria_label: word }" />',
  `<aux-fader [auxAssign]="{ value: null, labels: format, 'scale.visible': false }" [auxBind]="null" />`,
  '<aux-fader [auxObserve]="{ value: take }" [auxObserveAll]="{ value: number }" [auxIntercept]="{ value: numbers }" />',
  `<aux-fader [auxConnect]="{ value: 'mixer:gain', min: number, max: numbers, base: dynamic }" />`,
  '<aux-fader [auxConnect]="{ value: { to: number.asReadonly(), readonly: true, perFrame: max } }" />',
  '<aux-fader [auxConnect]="{ value: { to: word, transformReceive: parse, transformSend: format } }" />',
  '<aux-select [entries]="[1]" value="a" [auxBind]="{ value: words }" [auxObserve]="{ value: parse }" />',
  '<aux-buttons [auxObserve]="{ select: take }" [auxConnect]="{ select: number }" [auxSubscribe]="{ click: take }" />',
  `<aux-fader auxParameter="desk:gain" /><aux-knob [auxParameter]="number" /><aux-levelmeter [auxParameter]="number.asReadonly()" />`,
  `<aux-fader [auxParameter]="{ to: word(), send: 'release', description: { unit: 'dB' } }" />`,
  `<aux-equalizer-band [auxParameter]="{ freq: 'f', gain: { to: numbers, throttle: 20 }, q: null }" />`,
  // The inputs of a component that wraps a widget.
  '<aux-fader [auxConnect]="{ value: options(), min: converted(), max: either() }" />',
  '<aux-levelmeter [auxConnect]="{ value: either() }" /><aux-select [auxConnect]="{ value: either() }" />',
  '<aux-toggle [auxConnect]="{ state: switched() }" /><aux-value [auxConnect]="{ value: options() }" />',
  '<aux-fader [auxBind]="{ value: source() }" [auxObserve]="{ value: sink() }" />',
  '<aux-fader layout="top" scale="mine" [layout]="word()" [auxBind]="{ layout: words }" [auxConnect]="{ layout: word }" />',
  `<aux-equalizer [scale]="'decibel'" /><aux-equalizer-band [auxObserve]="{ type: word }" [auxIntercept]="{ type: parse }" />`,
  // Of AUX 1.2, and of 1.5.
  '<aux-fader [preset]="word()" [round]="false" [trafo_reverse]="true" [auxResize]="false" />',
  `<aux-meter [paint_mode]="word()" [foreground]="['red']" [aria_label]="word()" [auxObserve]="{ foreground: words }" />`,
  '<aux-chart [graphs]="[]" /><aux-spread [show_values]="true" /><aux-select-entry [icon]="word()" />',
  '<aux-options name="small" min="0" /><aux-knob options="small" auxResize />',
  '<aux-fader min="-60" [formControl]="control" /><aux-fader min="-60" [formField]="field" />',
];

const WRONG: [template: string, complaint: RegExp][] = [
  ['<aux-fadr />', /'aux-fadr' is not a known element/],
  ['<aux-fader [mni]="1" />', /Can't bind to 'mni'/],
  ['<aux-fader [scale.lables]="format" />', /Can't bind to 'scale.lables'/],
  ['<aux-toggle [value]="1" />', /Can't bind to 'value'/],
  ['<aux-fader [min]="word()" />', /'string' is not assignable/],
  ['<aux-fader min="low" />', /'"low"' is not assignable/],
  ['<aux-toggle state="yes" />', /'"yes"' is not assignable/],
  ...['auxBind', 'auxAssign', 'auxObserve', 'auxObserveAll', 'auxIntercept', 'auxConnect'].flatMap(
    (directive): [string, RegExp][] => [
      [
        `<aux-fader [${directive}]="{ min: numbers, valeu: numbers }" />`,
        /'"valeu"' does not exist/,
      ],
      [`<aux-fader [${directive}]="{ value: words }" />`, /'Subject<string>' is not assignable/],
      [
        `<aux-fader [${directive}]="{ value: word }" />`,
        /'WritableSignal<string>' is not assignable/,
      ],
    ],
  ),
  [`<aux-fader [auxBind]="{ 'scale.lables': format }" />`, /does not exist/],
  ['<aux-toggle [auxBind]="{ state: promised }" />', /'Promise<number>' is not assignable/],
  ['<aux-fader [auxObserve]="{ value: parse }" />', /is not assignable/],
  [
    '<aux-fader [auxObserve]="{ value: number.asReadonly() }" />',
    /'Signal<number>' is not assignable/,
  ],
  ['<aux-fader [auxConnect]="{ value: { to: word } }" />', /is not assignable/],
  [
    '<aux-fader [auxConnect]="{ value: { to: word.asReadonly(), readonly: true } }" />',
    /is not assignable/,
  ],
  ['<aux-fader [auxConnect]="{ value: switched() }" />', /is not assignable/],
  [`<aux-fader [auxParameter]="{ valeu: 'gain' }" />`, /'"valeu"' does not exist/],
  [`<aux-fader [auxParameter]="{ to: 'gain', send: 'relase' }" />`, /is not assignable/],
  ['<aux-fader [layout]="1" />', /is not assignable/],
  [
    '<aux-fader [auxConnect]="{ value: { to: number, transformReceive: format } }" />',
    /is not assignable/,
  ],
];

const component = (template: string) => `
  import { AsyncPipe } from '@angular/common';
  import { Component, input, signal } from '@angular/core';
  import { FormControl, ReactiveFormsModule } from '@angular/forms';
  import { FormField, form } from '@angular/forms/signals';
  import { Fader } from '@deutschesoft/aux-widgets';
  import { AuxConnectOptions, AuxSink, AuxSource, AuxTarget, DynamicValue } from 'ngx-aux';
  import { AuxElementsModule } from 'ngx-aux/elements';
  import { AuxFormsModule } from 'ngx-aux/forms';
  import { Subject } from 'rxjs';

  @Component({
    imports: [AsyncPipe, AuxElementsModule, AuxFormsModule, FormField, ReactiveFormsModule],
    template: \`${template}\`,
  })
  export class Sample {
    widget = Fader;
    number = signal(0);
    numbers = new Subject<number>();
    word = signal('');
    words = new Subject<string>();
    promised = Promise.resolve(0);
    dynamic = new DynamicValue(0);
    control = new FormControl(0);
    field = form(this.number);
    options = input.required<AuxConnectOptions<number>>();
    converted = input<AuxConnectOptions<number, string>>();
    either = input.required<AuxTarget<number> | AuxConnectOptions<number>>();
    switched = input.required<AuxConnectOptions<boolean>>();
    source = input.required<AuxSource<number>>();
    sink = input.required<AuxSink<number>>();
    max = Math.max;
    take = (value: number) => void value;
    format = (value: number) => String(value);
    parse = (text: string) => Number(text);
  }`;

test('the compiler accepts right templates, and refuses wrong ones @once', () => {
  test.slow();
  const root = join(__dirname, '../../..');
  const folder = join(root, 'dist/typed-templates');
  const templates = [...RIGHT, ...WRONG.map(([template]) => template)];
  mkdirSync(folder, { recursive: true });
  templates.forEach((it, index) => writeFileSync(join(folder, `t${index}.ts`), component(it)));
  const paths = {
    'ngx-aux': ['../ngx-aux/types/ngx-aux.d.ts'],
    'ngx-aux/*': ['../ngx-aux/types/ngx-aux-*.d.ts'],
  };
  const settings = {
    extends: '../../tsconfig.json',
    compilerOptions: { noEmit: true, types: [], paths },
    angularCompilerOptions: {
      extendedDiagnostics: { checks: { unusedStandaloneImports: 'suppress' } },
    },
    include: templates.map((_, index) => `t${index}.ts`),
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(settings));

  const ngc = join(root, 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');
  const { stderr } = spawnSync(process.execPath, [ngc, '-p', folder], { encoding: 'utf8' });
  const complaints = stripVTControlCharacters(stderr).split(/^(?=\S+\.ts:)/m);
  const about = (index: number) =>
    complaints.filter((it) => it.startsWith(`t${index}.ts:`)).join('');
  expect(Object.fromEntries(templates.map((it, index) => [it, about(index)]))).toEqual(
    Object.fromEntries([
      ...RIGHT.map((it) => [it, '']),
      ...WRONG.map(([it, complaint]) => [it, expect.stringMatching(complaint)]),
    ]),
  );
});

test('editors complete the words of an option @once', () => {
  const file = join(__dirname, '../../../projects/ngx-aux/elements/sample.ts');
  const completions = (type: string) => {
    const text = `import * as aux from './generated/options'; import { AuxInput } from './option-types';
      const word: AuxInput<aux.${type}> = '`;
    const read = (name: string) => (name === file ? `${text}';` : ts.sys.readFile(name));
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ strict: true, lib: ['lib.es5.d.ts'], types: [] }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptVersion: () => '1',
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
    });
    const { entries } = service.getCompletionsAtPosition(file, text.length, {})!;
    return entries.map((it) => it.name).sort();
  };
  expect(completions(`AuxFaderOptions['layout']`)).toEqual(['bottom', 'left', 'right', 'top']);
  expect(completions(`AuxToggleOptions['layout']`)).toEqual(['horizontal', 'vertical']);
  expect(completions(`AuxKnobOptions['scale']`)).toContain('frequency');
  expect(completions(`AuxFaderOptions['scale.layout']`)).toContain('right');
});
