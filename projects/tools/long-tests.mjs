// The tests that `npm test` leaves to `npm run test:long`.

/** A pattern for the paths of specs: seeded runs, and devices that are simulated in real time. */
export const LONG_SPECS =
  'promise[.]property[.]spec|osc/x32[.]spec|shared/user-first[.]spec|mqtt/subscriptions[.]spec';

const SEEDED = ['plain-html', 'random-faults', 'random-gestures'];
const SWEEPS = [
  'devices',
  'element-contract',
  'extreme-numbers',
  'places',
  'small-moves',
  'typed-templates',
];
/** These visit an application that has to be built first. */
// prettier-ignore
const OF_SITES = [
  'catalogue', 'catalogue-samples', 'console', 'cues', 'hardware', 'loading', 'panels-page', 'phone', 'recipes',
  'server-rendering', 'setups', 'showcase',
];
/** Of the repeats with zone.js, only these are quick. */
const QUICK_WITH_ZONE = ['bind', 'change-detection', 'connect', 'sinks'];

const anyOf = (names) => `(${names.join('|')})[.]e2e`;

/** A pattern for the full titles of browser tests, which start with their project and file. */
export const LONG_BROWSER_TESTS = [
  ` ${anyOf([...SEEDED, ...SWEEPS, ...OF_SITES])}`,
  `^ ?zone[.]js (?!${anyOf(QUICK_WITH_ZONE)})`,
].join('|');
