import { suggest } from '../errors/wording';
import { AUX_WIDGET_NAMES } from './aux-tags';

declare const ngDevMode: unknown;

/** How long a definition that loads lazily may take before it is reported as missing. */
const PATIENCE = 2000;

const ADD_IMPORT = `Add "import '@deutschesoft/aux-widgets/src/index.sideeffects.js';" to main.ts.`;

/** Says how to define AUX's tags, in every version. */
const IMPORT_AUX = /* @__PURE__ */ ADD_IMPORT.concat(
  ' From AUX 1.3 on, an import of the package alone defines no tag.',
);

/** Says once why an element stays undefined, in production too if it is AUX's. It is waited for all the same. */
export class MissingTags {
  private readonly suspects = new Set<string>();
  private readonly reported = new Set<string>();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly registry: CustomElementRegistry,
    private readonly whenLoaded: () => Promise<unknown>,
    private readonly report: (error: Error) => void,
  ) {}

  watch(tag: string): void {
    if (this.reported.has(tag) || this.suspects.has(tag)) return;
    this.suspects.add(tag);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.whenLoaded().then(() => this.check()), PATIENCE);
  }

  /** The tag has turned out to be an Angular component's. */
  excuse(tag: string): void {
    this.suspects.delete(tag);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.suspects.clear();
  }

  private check(): void {
    for (const tag of this.suspects) {
      if (this.registry.get(tag)) continue;
      const [subject, problem] =
        typeof ngDevMode === 'undefined' || ngDevMode
          ? explain(tag, this.registry)
          : ['AUX', tag.startsWith('aux-') && `<${tag}> is not defined. ${ADD_IMPORT}`];
      if (!problem || this.reported.has(subject)) continue;
      this.reported.add(subject);
      this.report(new Error(problem));
    }
    this.suspects.clear();
  }
}

/** For the end of a message. It is empty unless the tag is AUX's, or nearly so. */
export function adviceOnAuxTag(tag: string): string {
  const auxTags = AUX_WIDGET_NAMES.map((name) => `aux-${name}`);
  return auxTags.includes(tag) ? ` ${IMPORT_AUX}` : suggest(tag, () => auxTags);
}

function explain(tag: string, registry: CustomElementRegistry): [subject: string, problem: string] {
  const auxTags = AUX_WIDGET_NAMES.map((name) => `aux-${name}`);
  if (!tag.startsWith('aux-')) {
    const mend = 'Check its name, and import the module that defines it.';
    return [tag, `<${tag}> is not a defined custom element. ${mend}`];
  }
  if (!auxTags.some((it) => registry.get(it))) {
    const cause = 'AUX was never imported, or not with its tags';
    return ['AUX', `<${tag}> cannot be shown, because ${cause}. ${IMPORT_AUX}`];
  }
  if (!auxTags.includes(tag)) {
    return [tag, `AUX has no element <${tag}>.${suggest(tag, () => auxTags)}`];
  }
  const mend = `Import '@deutschesoft/aux-widgets/src/${moduleOf(tag.slice(4))}.registration.js' where you import the others.`;
  return [tag, `<${tag}> is not among the parts of AUX that were imported. ${mend}`];
}

/** Most tags have a module of their own name, and the rest share their parent's. */
function moduleOf(name: string): string {
  if (/^(matrix|virtualtree)/.test(name)) return `matrix/components/${name}`;
  if (/^(compressor|expander|gate|limiter)$/.test(name)) return 'components/dynamics';
  const parent = { notification: 'notifications', page: 'pager', scrollhide: 'scroller' }[name];
  return `components/${parent ?? name.split('-')[0]}`;
}
