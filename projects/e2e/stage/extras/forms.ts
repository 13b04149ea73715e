export { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import * as signalForms from '@angular/forms/signals';
export { AuxFormsModule } from 'ngx-aux/forms';
export { signalForms };
