// A control moves by what the hand did, measured in its travel: each widget, on each range.
import { Page } from '@playwright/test';
import { MOVABLES, Movable } from '../support/movable-widgets';
import { RANGES, Range } from '../support/ranges';
import { centreOf, expect, frames, test } from '../support/stage';

/** They take turns, so that each meets every kind of range. */
const DIRECTIVES = [
  (option: string) => `[auxConnect]="{ ${option}: value }" [auxObserve]="{ ${option}: log }"`,
  (option: string) => `[auxBind]="{ ${option}: value }" [auxObserve]="{ ${option}: send }"`,
  (option: string) => `[${option}]="value()" [auxIntercept]="{ ${option}: send }"`,
];

const FIELDS = ({ signal }: any, self: any) => ({
  ...{ range: signal({}), value: signal(0), turns: signal([]), sent: [] },
  log: (value: number) => self.sent.push(value),
  send: (value: number) => (self.log(value), self.value.set(value)),
});

/** One widget on one range. */
class Trial {
  private value: number;

  constructor(
    private readonly page: Page,
    private readonly widget: Movable,
    private readonly range: Range,
  ) {
    this.value = range.start;
  }

  async keys() {
    const handle = this.page.getByRole('slider').last();
    await handle.focus();
    const press = (key: string) => () => this.page.keyboard.press(key);
    await this.expectStep('Up', press('ArrowUp'), 1, true);
    await this.expectStep('Left', press('ArrowLeft'), -1, true);
    await this.expectMove('Page Down', press('PageDown'), -0.1);
    await this.expectMove('Page Up', press('PageUp'), 0.1);
  }

  async wheel(delta: number) {
    const { page, widget, range } = this;
    const { x, y } = await centreOf(page.locator(widget.handle).first());
    await page.mouse.move(x + 2, y);
    await page.mouse.move(x, y);
    const direction = widget.keys && range.options.reverse ? -1 : 1;
    for (const sign of [1, -1]) {
      const turn = () => page.mouse.wheel(0, sign * delta).then(() => frames(page, 1));
      await this.expectStep('A notch', turn, sign * direction, !widget.keys);
    }
  }

  async drags([dx, dy]: [number, number], fingers: Fingers) {
    const { page, widget, range } = this;
    const pixel = (range.options.reverse ? -1 : 1) / (await page.evaluate(widget.travel));
    const place = async () => {
      await frames(page, 2);
      const { x, y } = await centreOf(page.locator(widget.handle).first());
      return (by: number) => [Math.round(x) + dx * by, Math.round(y) + dy * by] as const;
    };

    let at = await place();
    const withMouse = async () => {
      await page.mouse.move(...at(0));
      await page.mouse.down();
      await page.mouse.move(...at(40));
      await page.keyboard.down('Shift');
      await page.mouse.move(...at(42));
      await page.keyboard.up('Shift');
      await page.mouse.move(...at(43));
      await page.mouse.up();
    };
    await this.expectMove(
      'A drag with Shift',
      withMouse,
      ((widget.shift ?? true) ? 49 : 43) * pixel,
    );

    at = await place();
    await this.expectMove('A finger', () => fingers([at(0), at(-20), at(-45)]), -45 * pixel);
  }

  /** At least one `snap`, and otherwise at most a twentieth. AUX's step of 1 stays where it is that. */
  private async expectStep(name: string, act: Act, direction: number, isOne: boolean) {
    const { positionOf, options } = this.range;
    const [from, to] = await this.outcomeOf(name, act);
    const story = `${name} from ${from} to ${to} on ${this.range.name}`;
    expect(Math.sign(to - from), story).toBe(direction);
    const isOneSnap = Math.abs(Math.abs(to - from) - options.snap) < 1e-9;
    const share = Math.abs(positionOf(to) - positionOf(from));
    expect(isOneSnap || share <= 0.05, story).toBe(true);
    const oneFits = Math.abs(positionOf(from + direction) - positionOf(from)) <= 0.05;
    if (isOne && oneFits && options.snap <= 1) expect(to, story).toBeCloseTo(from + direction, 9);
  }

  /** To the nearest value that there is. */
  private async expectMove(name: string, act: Act, share: number) {
    const { positionOf, options } = this.range;
    const [from, to] = await this.outcomeOf(name, act);
    const story = `${name} from ${from} to ${to} on ${this.range.name}`;
    const [least, most] = [-1, 1].map((side) => positionOf(to + side * 0.51 * options.snap));
    expect(positionOf(from) + share, story).toBeGreaterThan(least - 1e-6);
    expect(positionOf(from) + share, story).toBeLessThan(most + 1e-6);
  }

  private async outcomeOf(name: string, act: Act) {
    const { min, max, snap } = this.range.options;
    await act();
    const sent: number[] = await this.page.evaluate(async () => {
      // An intercepted value reaches the widget by change detection.
      await app.whenStable();
      return host.sent.splice(0);
    });
    const isOnSnap = (it: number) => it === Number((Math.round(it / snap) * snap).toFixed(2));
    const isWrong = (it: number) => it < min || it > max || (snap > 0 && !isOnSnap(it));
    expect(sent.filter(isWrong), `${name} on ${this.range.name}`).toEqual([]);
    return [this.value, (this.value = sent.at(-1) ?? this.value)];
  }
}

type Act = () => Promise<unknown>;
type Fingers = (points: (readonly [number, number])[]) => Promise<void>;

async function fingersOn(page: Page): Promise<Fingers> {
  const input = await page.context().newCDPSession(page);
  return async (points) => {
    for (const [index, [x, y]] of points.entries()) {
      const type = index ? 'touchMove' : 'touchStart';
      await input.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });
    }
    await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
}

test.use({ hasTouch: true });

for (const [name, widget] of Object.entries(MOVABLES)) {
  test(`${name} moves by what the hand did, on ${RANGES.length} ranges @once`, async ({
    stage,
    page,
  }) => {
    test.setTimeout(300_000);
    const cases = DIRECTIVES.map(
      (directives, index) => `@case (${index}) { ${widget.template(directives(widget.option))} }`,
    );
    await stage.mount(
      `<div style="margin: 100px">@for (turn of turns(); track turn) { @switch (turn % 3) { ${cases.join('')} } }</div>`,
      FIELDS,
    );
    const fingers = await fingersOn(page);

    for (const [turn, range] of RANGES.entries()) {
      await page.evaluate(
        async ([turn, options, start]) => {
          host.turns.set([]);
          await app.whenStable();
          host.range.set(options);
          host.value.set(start);
          host.turns.set([turn]);
        },
        [turn, range.options, range.start],
      );
      await frames(page, 3);
      const trial = new Trial(page, widget, range);
      if (widget.way) await trial.drags(widget.way, fingers);
      if (widget.keys) await trial.keys();
      if (widget.wheel) await trial.wheel(widget.wheel);
    }
  });
}
