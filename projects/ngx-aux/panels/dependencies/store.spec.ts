import { TestBed } from '@angular/core/testing';
import { AuxPanelsConfig } from '../config';
import { provideAuxPanels } from '../provide-panels';
import { Store } from './store';

const FOLDER = 'http://localhost/store/mixer@1.0/strip/';

function storeWith(config: AuxPanelsConfig = {}) {
  TestBed.configureTestingModule({ providers: [provideAuxPanels({ store: '/store', ...config })] });
  return TestBed.inject(Store);
}

describe('Store', () => {
  it.each(['a.js', 'js/a.js?type=module', '../other/a.js', '../../lib@1/x/a.js', '/store/a.js'])(
    'allows %s',
    (path) => expect(storeWith().locate(path, FOLDER).href).toBe(new URL(path, FOLDER).href),
  );

  it.each([
    '../../../a.js',
    '..\\..\\..\\a.js',
    '%2e%2e/%2e%2e/%2e%2e/a.js',
    '..%2f..%2f..%2fa.js',
    '..;/..;/..;/a.js',
    '/store2/a.js',
    '//localhost:81/store/a.js',
    'data:text/javascript,1',
    'javascript:1',
  ])('refuses %s', (path) => {
    expect(() => storeWith().locate(path, FOLDER)).toThrow('is outside the store');
  });

  it('allows the folders that the application lists, and no more', () => {
    const store = storeWith({ allowResourcesFrom: ['/vendor'] });
    expect(store.locate('/vendor/a.js', FOLDER).pathname).toBe('/vendor/a.js');
    expect(() => store.locate('/vendor/../a.js', FOLDER)).toThrow('is outside the store');
  });

  it.each(['..', '../x@1', 'a@1/..', 'a@1?x', '%2e%2e'])('refuses the id %s', (id) => {
    expect(() => storeWith().manifest(id)).toThrow('Expected a webpackage id');
  });
});

describe('provideAuxPanels', () => {
  it.each<[object, string]>([
    [{ stor: '/a' }, 'There is no setting "stor". Did you mean "store"?'],
    [{ hooks: { half: 'x => x' } }, 'hooks.half: Expected a function'],
    [{ rootDependencies: [{ artifactId: 'a' }] }, 'rootDependencies[0].webpackageId: Expected'],
    [{ timeout: -1 }, '"timeout" must be a number'],
  ])('refuses %j', (config, message) => {
    expect(() => provideAuxPanels(config)).toThrow(`provideAuxPanels: ${message}`);
  });
});
