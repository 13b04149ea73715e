import { drag, expect, test } from '../support/stage';

const setUp = async (kit: any) => {
  await kit.load('forms');
  const { AuxFormsModule, FormsModule, ReactiveFormsModule, signalForms } = kit;
  return { only: [AuxFormsModule, FormsModule, ReactiveFormsModule, signalForms.FormField] };
};

/** Each kind of form, behind the same few verbs. */
const FORMS: Record<string, { bind: string; state: string; fields: (kit: any) => object }> = {
  ngModel: {
    bind: '[(ngModel)]="gain" [disabled]="off()" #model="ngModel" (click)="held.model = model"',
    state: '{{ gain() }} {{ model.dirty }} {{ model.touched }}',
    fields: ({ signal }) => {
      const [gain, off, held] = [signal(-20), signal(false), {} as any];
      const reset = (value: number) => held.model.reset(value);
      return { gain, off, held, set: gain.set, disable: off.set, reset };
    },
  },
  formControl: {
    bind: '[formControl]="control"',
    state: '{{ control.value }} {{ control.dirty }} {{ control.touched }}',
    fields: ({ FormControl }) => {
      const control = new FormControl(-20);
      return {
        control,
        set: (value: number) => control.setValue(value),
        disable: (off: boolean) => (off ? control.disable() : control.enable()),
        reset: (value: number) => control.reset(value),
      };
    },
  },
  formField: {
    bind: '[formField]="form.gain"',
    state: '{{ form.gain().value() }} {{ form.gain().dirty() }} {{ form.gain().touched() }}',
    fields: ({ signal, signalForms }) => {
      const [model, off] = [signal({ gain: -20 }), signal(false)];
      const form = signalForms.form(model, (path: any) => signalForms.disabled(path.gain, off));
      const reset = (gain: number) => form().reset({ gain });
      return { form, set: (gain: number) => model.set({ gain }), disable: off.set, reset };
    },
  },
};

for (const [name, { bind, state, fields }] of Object.entries(FORMS)) {
  test(`a fader works with ${name}`, async ({ stage, page }) => {
    await stage.mount(
      `<aux-fader min="-60" max="0" snap="1" ${bind} /><p>{{ drawn() }}${state}</p><button>Next</button>`,
      `(kit) => ({ drawn: kit.signal(''), ...(${fields})(kit) })` as any,
      { setUp },
    );
    const [shown, handle] = [page.locator('p'), page.locator('.aux-handle')];
    // Reactive forms leave it to the code that changes them to mark the view.
    const act = (verb: string, value: unknown) =>
      page.evaluate(
        ([verb, value]: any) => {
          host[verb](value);
          host.drawn.update((blanks: string) => `${blanks} `);
        },
        [verb, value],
      );

    await expect(handle).toHaveAttribute('aria-valuenow', '-20.00');
    await act('set', -30);
    await expect(handle).toHaveAttribute('aria-valuenow', '-30.00');
    await expect(shown).toHaveText('-30 false false');

    await handle.press('ArrowUp');
    await expect(shown).toHaveText('-29 true false');
    await page.locator('button').focus();
    await expect(shown).toHaveText('-29 true true');
    await drag(handle, 0, -60);
    await expect(shown).toHaveText(`${await stage.option('aux-fader')} true true`);
    expect(await stage.option('aux-fader')).toBeGreaterThan(-25);

    await page.locator('button').focus();
    await act('reset', -40);
    await expect(handle).toHaveAttribute('aria-valuenow', '-40.00');
    await expect(shown).toHaveText('-40 false false');

    await act('disable', true);
    await expect(page.locator('aux-fader')).toHaveClass(/aux-disabled/);
    await handle.press('ArrowUp');
    expect(await stage.option('aux-fader')).toBe(-40);
    await act('disable', false);
    await expect(page.locator('aux-fader')).not.toHaveClass(/aux-disabled/);
    await expect(handle).toHaveAttribute('tabindex', '0');
    await handle.press('ArrowUp');
    await expect(shown).toHaveText(/-39 true/);
  });
}

test("a widget takes its field's min and max @once", async ({ stage, page }) => {
  await stage.mount(
    '<aux-knob [formField]="form.freq" />',
    ({ signal, signalForms: { form, min, max } }, self) => ({
      form: form(signal({ freq: 5000 }), (path: any) => {
        min(path.freq, 20);
        max(path.freq, (self.top = signal(20_000)));
      }),
    }),
    { setUp },
  );
  const options = () =>
    Promise.all(['min', 'value', 'max'].map((it) => stage.option('aux-knob', it)));
  expect(await options()).toEqual([20, 5000, 20_000]);
  await page.evaluate(() => host.top.set(8000));
  await expect.poll(options).toEqual([20, 5000, 8000]);
  expect(await page.evaluate(() => host.form().dirty())).toBe(false);
});

test('each widget has a main option, and can be told another @once', async ({ stage, page }) => {
  await stage.mount(
    `<aux-toggle label="Mute" [(ngModel)]="mute" #model="ngModel" />
     <aux-select [entries]="['mic', 'line']" [(ngModel)]="input" />
     <aux-buttons [buttons]="['A', 'B']" [(ngModel)]="bank" />
     <aux-spread max="10" snap="1" auxFormOption="upper" [(ngModel)]="upper" />
     <p>{{ mute() }} {{ input() }} {{ bank() }} {{ upper() }} {{ model.touched }}</p>`,
    ({ signal }) => ({
      mute: signal(true),
      input: signal('line'),
      bank: signal(0),
      upper: signal(7),
    }),
    { setUp },
  );
  await expect(page.locator('aux-select')).toContainText('line');
  expect(await stage.option('aux-spread', 'upper')).toBe(7);
  // First, because a select moves the focus some time after it was clicked.
  await page.locator('aux-spread .aux-upper').first().press('ArrowUp');
  await page.locator('aux-toggle').click();
  await page.locator('aux-select').click();
  await page.getByRole('option', { name: 'mic' }).click();
  await page.getByRole('option', { name: 'B' }).click();
  await expect(page.locator('p')).toHaveText('false mic 1 8 true');
});
