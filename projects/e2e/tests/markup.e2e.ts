import { rest } from '../support/desk';
import { expect, test } from '../support/stage';

test('no string from a device runs, and harmless markup stays @once', async ({
  stage,
  page,
  complaints,
}) => {
  await stage.mount(
    `<aux-pages id="bound" [pages]="[html]" [show]="0" />
     <aux-pages id="source" [auxBind]="{ pages: pages, show: 0 }" />
     <aux-pages id="attribute" [attr.pages]="json" [show]="0" />
     <aux-pager [pages]="[{ label: html, content: html }]" />
     <aux-container [auxBind]="{ content: html }" />
     <aux-container [presets]="{ loud: { content: html } }" [preset]="'loud'" />
     <aux-pages [presets]="{ loud: { pages: [html] } }" [preset]="'loud'" />
     <aux-label [label]="html" /><aux-buttons [buttons]="[html]" /><aux-select [entries]="[html]" [value]="html" />
     <aux-fader [labels]="labels" />`,
    ({ of }) => {
      const html = `<b>Kick</b><img src="data:," onerror="window.hasRun = true"><a href="javascript:hasRun = true">a</a>
        <aux-knob value="js:window.hasRun = true"></aux-knob><iframe srcdoc="<script>top.hasRun = true</script>"></iframe>`;
      return { html, pages: of([html]), json: JSON.stringify([html]), labels: () => html };
    },
  );
  await rest(page);
  for (const id of ['bound', 'source', 'attribute'])
    await expect(page.locator(`#${id} b`)).toHaveText('Kick');
  await expect(page.locator('[onerror], [href^=javascript], iframe, aux-knob')).toHaveCount(0);
  expect(await page.evaluate('window.hasRun')).toBeUndefined();
  // Later versions of AUX have presets on knobs and gauges alone.
  expect((await stage.takeErrors()).filter((it) => !/no option "presets?"/.test(it))).toEqual([]);
  // Angular's sanitizer says what it has done.
  expect(complaints.splice(0).filter((it) => !/sanitizing/.test(it))).toEqual([]);
});

test('HTML that the application trusts is left whole @once', async ({ stage, page }) => {
  await stage.mount('<aux-pages [pages]="pages" [show]="0" />', ({ inject, DomSanitizer }) => ({
    pages: [inject(DomSanitizer).bypassSecurityTrustHtml('<aux-knob id="inner"></aux-knob>')],
  }));
  await expect(page.locator('.aux-page #inner')).toHaveCount(1);
});
