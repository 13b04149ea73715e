import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, Type, input } from '@angular/core';
import { Routes } from '@angular/router';
import { SideLink, SideNav } from '../shell/side-nav';
import { Source } from '../shell/source';
import { EXAMPLES, Example, loadExample } from './examples';

@Component({
  selector: 'app-gallery',
  imports: [NgComponentOutlet, SideNav, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'with-side-nav' },
  template: `
    <app-side-nav label="Examples" [links]="links" />
    <div class="page">
      <h1>{{ example().title }}</h1>
      <p>{{ example().summary }}</p>
      <div class="pair">
        <div class="panel example">
          <ng-container *ngComponentOutlet="live(); ngModule: module()" />
        </div>
        <div class="files">
          <app-source [file]="example().file" />
          @if (example().module; as file) {
            <app-source label="Module" [file]="file" />
          }
        </div>
      </div>
    </div>
  `,
  styles: `
    app-source + app-source {
      margin-top: 10px;
    }
  `,
})
class Gallery {
  readonly example = input.required<Example>();
  readonly live = input.required<Type<unknown>>();
  readonly module = input<Type<unknown>>();
  protected readonly links: SideLink[] = EXAMPLES.map(({ file, title }) => ({ path: file, title }));
}

export const GALLERY: Routes = [
  ...EXAMPLES.map((example) => ({
    path: example.file,
    title: example.title,
    component: Gallery,
    data: { example },
    resolve: {
      live: () => loadExample(example.file),
      module: () => example.module && loadExample(example.module),
    },
  })),
  { path: '**', redirectTo: EXAMPLES[0].file },
];
