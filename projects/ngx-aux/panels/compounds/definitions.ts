import { ɵAuxPage as AuxPage } from 'ngx-aux';

/** How long a definition that loads lazily may take before it is reported as missing, in ms. */
const PATIENCE = 2000;

/** Waits until all tags are defined, however long that takes, and says so if it takes long. */
export async function whenDefined(
  tags: readonly string[],
  registry: CustomElementRegistry,
  aux: AuxPage,
  late: (error: Error) => void,
): Promise<void> {
  const complain = (): void => {
    const missing = tags.filter((tag) => !registry.get(tag));
    if (missing.length > 0)
      late(
        new Error(
          missing
            .slice(0, 3)
            .map((tag) => explain(tag, aux))
            .join(' '),
        ),
      );
  };
  const timer = setTimeout(() => aux.loaded.then(complain), PATIENCE);
  try {
    await Promise.all(tags.map((tag) => registry.whenDefined(tag)));
  } finally {
    clearTimeout(timer);
  }
}

function explain(tag: string, aux: AuxPage): string {
  const hint = aux.adviceOn(tag) || ' List the artifact that defines it as a dependency.';
  return `<${tag}> is not a defined custom element.${hint}`;
}
