import { Component, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { FormField, form, max, min } from '@angular/forms/signals';
import { AuxElementsModule } from 'ngx-aux/elements';
import { AuxFormsModule } from 'ngx-aux/forms';

@Component({
  selector: 'app-forms-example',
  imports: [
    AuxElementsModule,
    AuxFormsModule,
    FormField,
    FormsModule,
    ReactiveFormsModule,
  ],
  template: `
    <aux-toggle label="Bypass" [(ngModel)]="bypass" />
    <aux-valueknob label="Drive" max="10" snap="1" [formControl]="drive" />
    <aux-valueknob label="Tone" snap="10" [formField]="tone" />
    <p>
      Bypass {{ bypass() }}, drive {{ drive.value }}, tone
      {{ tone().value() }} Hz
    </p>
  `,
})
export default class FormsExample {
  protected readonly bypass = signal(false);
  protected readonly drive = new FormControl(3);
  protected readonly tone = form(signal(800), (field) => {
    min(field, 200);
    max(field, 5000);
  });
}
