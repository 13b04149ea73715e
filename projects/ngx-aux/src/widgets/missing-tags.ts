import { suggest } from '../errors/wording';
import { AUX_WIDGET_NAMES } from './aux-tags';

/** How long a definition that loads lazily may take before it is reported as missing. */
const PATIENCE = 2000;

/** In development, says once why an element stays undefined. It is waited for all the same. */
export class MissingTags {
  private readonly suspects = new Map<string, () => boolean>();
  private readonly reported = new Set<string>();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly registry: CustomElementRegistry,
    private readonly report: (error: Error) => void,
  ) {}

  /** @param isAwaited False if the tag has turned out to be an Angular component's. */
  watch(tag: string, isAwaited: () => boolean): void {
    if (this.reported.has(tag) || this.suspects.has(tag)) return;
    this.suspects.set(tag, isAwaited);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.check(), PATIENCE);
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private check(): void {
    const auxTags = AUX_WIDGET_NAMES.map((name) => `aux-${name}`);
    const hasAux = auxTags.some((tag) => this.registry.get(tag));
    for (const [tag, isAwaited] of this.suspects) {
      if (this.registry.get(tag) || !isAwaited()) continue;
      const subject = tag.startsWith('aux-') && !hasAux ? 'AUX' : tag;
      if (!this.reported.has(subject)) this.report(new Error(explain(tag, subject, auxTags)));
      this.reported.add(subject);
    }
    this.suspects.clear();
  }
}

function explain(tag: string, subject: string, auxTags: string[]): string {
  const mend = `Add "import '@deutschesoft/aux-widgets/src/index.sideeffects.js';" to main.ts.`;
  if (subject === 'AUX') return `<${tag}> cannot be shown, because AUX was never imported. ${mend}`;
  if (auxTags.includes(tag)) {
    // The one widget that AUX's main module leaves out.
    const own = `Import '@deutschesoft/aux-widgets/src/components/colorpickerdialog.registration.js'.`;
    const how = tag === 'aux-colorpickerdialog' ? own : mend;
    return `<${tag}> is not among the parts of AUX that were imported. ${how}`;
  }
  if (tag.startsWith('aux-')) return `AUX has no element <${tag}>.${suggest(tag, () => auxTags)}`;
  return `<${tag}> is not a defined custom element. Check its name, and import the module that defines it.`;
}
