import { ɵAUX_WIDGET_NAMES as AUX_WIDGET_NAMES, ɵsuggest as suggest } from 'ngx-aux';

/** How long a definition that loads lazily may take before it is reported as missing, in ms. */
const PATIENCE = 2000;

/** Waits until all tags are defined, however long that takes, and says so if it takes long. */
export async function whenDefined(
  tags: readonly string[],
  registry: CustomElementRegistry,
  late: (error: Error) => void,
): Promise<void> {
  const complain = (): void => {
    const missing = tags.filter((tag) => !registry.get(tag));
    late(new Error(missing.slice(0, 3).map(explain).join(' ')));
  };
  const timer = setTimeout(complain, PATIENCE);
  try {
    await Promise.all(tags.map((tag) => registry.whenDefined(tag)));
  } finally {
    clearTimeout(timer);
  }
}

function explain(tag: string): string {
  const auxTags = AUX_WIDGET_NAMES.map((name) => `aux-${name}`);
  const hint = auxTags.includes(tag)
    ? ` Add "import '@deutschesoft/aux-widgets/src/index.sideeffects.js';" to main.ts.`
    : suggest(tag, () => auxTags) || ' List the artifact that defines it as a dependency.';
  return `<${tag}> is not a defined custom element.${hint}`;
}
