import { signal } from '@angular/core';
import { mountPanels } from '../spec-support/panel';

afterEach(() => jest.restoreAllMocks());

it('searches the page no more often for many connections than for a few', async () => {
  const { host, find, fixture, settle } = await mountPanels(
    `@for (row of rows(); track row) {
       <p>
         <output>
           <cubx-core-init><cubx-core-slot-init slot="title" [value]="'row ' + row" /></cubx-core-init>
           <cubx-core-connections>
             <cubx-core-connection connection-id="c" source="title" destination="same:title" />
           </cubx-core-connections>
         </output>
         <b id="same"></b>
       </p>
     }`,
    { rows: signal<number[]>([]) },
  );
  const search = jest.spyOn(document, 'querySelectorAll');
  const searchesFor = async (count: number) => {
    search.mockClear();
    host.rows.set(Array.from({ length: count }, (_, row) => count + row));
    fixture.detectChanges();
    await settle();
    expect(find('p:last-of-type b').title).toBe(`row ${2 * count - 1}`);
    return search.mock.calls.length;
  };
  const few = await searchesFor(3);
  expect(await searchesFor(60)).toBeLessThanOrEqual(few + 1);
});
