import {
  ɵAUX_WIDGET_NAMES as AUX_WIDGET_NAMES,
  ɵIMPORT_AUX as IMPORT_AUX,
  ɵsuggest as suggest,
} from 'ngx-aux';

/** How long a definition that loads lazily may take before it is reported as missing, in ms. */
const PATIENCE = 2000;

/** Waits until all tags are defined, however long that takes, and says so if it takes long. */
export async function whenDefined(
  tags: readonly string[],
  registry: CustomElementRegistry,
  auxLoaded: Promise<unknown>,
  late: (error: Error) => void,
): Promise<void> {
  const complain = (): void => {
    const missing = tags.filter((tag) => !registry.get(tag));
    if (missing.length > 0) late(new Error(missing.slice(0, 3).map(explain).join(' ')));
  };
  const timer = setTimeout(() => auxLoaded.then(complain), PATIENCE);
  try {
    await Promise.all(tags.map((tag) => registry.whenDefined(tag)));
  } finally {
    clearTimeout(timer);
  }
}

function explain(tag: string): string {
  const auxTags = AUX_WIDGET_NAMES.map((name) => `aux-${name}`);
  const hint = auxTags.includes(tag)
    ? ` ${IMPORT_AUX}`
    : suggest(tag, () => auxTags) || ' List the artifact that defines it as a dependency.';
  return `<${tag}> is not a defined custom element.${hint}`;
}
