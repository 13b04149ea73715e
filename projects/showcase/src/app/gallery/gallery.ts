import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Type, input } from '@angular/core';
import { RouterLink, RouterLinkActive, Routes } from '@angular/router';
import { EXAMPLES, Example, loadExample } from './examples';
import { Source } from './source';

@Component({
  selector: 'app-gallery',
  imports: [NgComponentOutlet, RouterLink, RouterLinkActive, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav aria-label="Examples">
      @for (other of examples; track other) {
        <a [routerLink]="['..', other.file]" routerLinkActive ariaCurrentWhenActive="page">{{
          other.title
        }}</a>
      }
    </nav>
    <div class="page">
      <h1>{{ example().title }}</h1>
      <p>{{ example().summary }}</p>
      <div class="pair">
        <div class="panel example"><ng-container *ngComponentOutlet="live()" /></div>
        <app-source [file]="example().file" />
      </div>
    </div>
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
      align-items: start;
      gap: 16px;
    }
    nav {
      display: grid;
    }
    .page {
      width: 100%;
    }
    .pair {
      display: grid;
      grid-template-columns: 300px minmax(0, 1fr);
      align-items: start;
      gap: 10px;
    }
    @media (width < 1100px) {
      .pair {
        grid-template-columns: minmax(0, 1fr);
      }
    }
  `,
})
class Gallery {
  readonly example = input.required<Example>();
  readonly live = input.required<Type<unknown>>();
  protected readonly examples = EXAMPLES;
}

export const GALLERY: Routes = [
  ...EXAMPLES.map((example) => ({
    path: example.file,
    title: example.title,
    component: Gallery,
    data: { example },
    resolve: { live: () => loadExample(example) },
  })),
  { path: '**', redirectTo: EXAMPLES[0].file },
];
