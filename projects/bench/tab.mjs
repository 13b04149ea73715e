/** A fresh page of the benchmark's app, with a clock of its main thread. */
export async function openTab(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.goto(url);
  await page.waitForFunction('window.walls');
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });

  const metric = async (wanted) =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted)
      .value;

  return {
    page,
    metric,
    openAnother: () => openTab(browser, url),
    /** Calls a method in the page: `call('walls.update', 'AWML', 10)`. */
    call: (method, ...args) => page.evaluate(`${method}(...${JSON.stringify(args)})`),
    collectGarbage: () => devtools.send('HeapProfiler.collectGarbage'),
    /** The heap's size also counts compiled code, which grows for a while by itself. */
    async countObjects() {
      let text = '';
      const collect = ({ chunk }) => (text += chunk);
      devtools.on('HeapProfiler.addHeapSnapshotChunk', collect);
      await devtools.send('HeapProfiler.takeHeapSnapshot');
      devtools.off('HeapProfiler.addHeapSnapshotChunk', collect);
      const { snapshot, nodes } = JSON.parse(text);
      const [width, [types]] = [snapshot.meta.node_fields.length, snapshot.meta.node_types];
      const isObject = (type) => types[type] === 'object' || types[type] === 'closure';
      return nodes.filter((field, index) => index % width === 0 && isObject(field)).length;
    },
    /** The processor time of the main thread during `work`, in ms. Other processes add none. */
    async time(work) {
      const before = await metric('ThreadTime');
      await work();
      return 1000 * ((await metric('ThreadTime')) - before);
    },
    async close() {
      await page.close();
      if (problems.length > 0) throw new Error(`The page reported: ${problems[0]}`);
    },
  };
}
