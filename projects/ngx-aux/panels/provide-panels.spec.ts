import { TestBed } from '@angular/core/testing';
import { PANELS_CONFIG } from './config';
import { provideAuxPanels } from './provide-panels';

it('adds a second call to the first', () => {
  const [half, twice] = [jest.fn(), jest.fn()];
  TestBed.configureTestingModule({
    providers: [
      provideAuxPanels({
        store: '/store',
        hooks: { half },
        allowResourcesFrom: ['/a'],
        timeout: 1,
      }),
      provideAuxPanels({ hooks: { twice }, allowResourcesFrom: ['/b'], timeout: 2 }),
    ],
  });
  expect(TestBed.inject(PANELS_CONFIG)).toEqual({
    store: '/store',
    hooks: { half, twice },
    allowResourcesFrom: ['/a', '/b'],
    timeout: 2,
  });
});
