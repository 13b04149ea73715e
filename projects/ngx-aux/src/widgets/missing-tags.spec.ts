import { readFileSync } from 'node:fs';
import { useClock, wait } from '../../spec-support/mount';
import { AUX_WIDGET_NAMES } from './aux-tags';
import { MissingTags } from './missing-tags';

useClock();

test('a tag that was left out is told the module that defines it', async () => {
  for (const name of AUX_WIDGET_NAMES) {
    const registry = { get: (tag: string) => tag !== `aux-${name}` } as any;
    const report = jest.fn();
    new MissingTags(registry, async () => undefined, report).watch(`aux-${name}`, () => true);
    await wait(2001);
    const [, path] = /Import '(.*?)'/.exec(report.mock.calls[0][0].message)!;
    expect(readFileSync(`node_modules/${path}`, 'utf8')).toContain(`'${name}'`);
  }
});
