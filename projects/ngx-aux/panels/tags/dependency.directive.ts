import {
  DestroyRef,
  Directive,
  ElementRef,
  ErrorHandler,
  computed,
  inject,
  input,
  untracked,
} from '@angular/core';
import { DependencyChange, Panel } from '../compounds/panel';

/** Adds an artifact to the dependencies of the component around it, or excludes one from them. */
@Directive({ selector: 'cubx-dependency, cubx-dependency-exclude' })
export class CubxDependencyDirective {
  /** The artifact. */
  readonly artifactId = input.required<string>({ alias: 'artifact-id' });
  /** Its webpackage. By default, that of the component. */
  readonly webpackageId = input<string | undefined>(undefined, { alias: 'webpackage-id' });
  /** One endpoint of a model 8 artifact. */
  readonly endpointId = input<string | undefined>(undefined, { alias: 'endpoint-id' });

  constructor() {
    const { localName }: Element = inject(ElementRef).nativeElement;
    const changes = inject(Panel, { optional: true })?.dependencyChanges;
    if (!changes) {
      const problem = `<${localName}> has no component. Put it inside an <aux-panel>, or an element with cubx-webpackage-id.`;
      inject(ErrorHandler).handleError(new Error(problem));
      return;
    }
    const change: DependencyChange = {
      isExclude: localName === 'cubx-dependency-exclude',
      reference: computed(() => ({
        webpackageId: this.webpackageId(),
        artifactId: this.artifactId(),
        endpointId: this.endpointId(),
      })),
    };
    untracked(() => changes.update((all) => [...all, change]));
    inject(DestroyRef).onDestroy(() => changes.update((all) => all.filter((it) => it !== change)));
  }
}
