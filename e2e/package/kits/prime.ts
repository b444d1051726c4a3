import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { RulebookModule, provideRulebook } from 'ngx-rulebook';
import { AutoComplete } from 'primeng/autocomplete';
import { Checkbox } from 'primeng/checkbox';
import { DatePicker } from 'primeng/datepicker';
import { FloatLabel } from 'primeng/floatlabel';
import { InputMask } from 'primeng/inputmask';
import { InputNumber } from 'primeng/inputnumber';
import { InputOtp } from 'primeng/inputotp';
import { InputText } from 'primeng/inputtext';
import { Listbox } from 'primeng/listbox';
import { MultiSelect } from 'primeng/multiselect';
import { Password } from 'primeng/password';
import { RadioButton } from 'primeng/radiobutton';
import { Rating } from 'primeng/rating';
import { Select } from 'primeng/select';
import { SelectButton } from 'primeng/selectbutton';
import { Slider } from 'primeng/slider';
import { ToggleButton } from 'primeng/togglebutton';
import { ToggleSwitch } from 'primeng/toggleswitch';
import { TreeSelect } from 'primeng/treeselect';
import { RequiredForm } from './required-form';

@Component({
  selector: 'app-kit',
  imports: [
    ReactiveFormsModule,
    RulebookModule,
    AutoComplete,
    Checkbox,
    DatePicker,
    FloatLabel,
    InputMask,
    InputNumber,
    InputOtp,
    InputText,
    Listbox,
    MultiSelect,
    Password,
    RadioButton,
    Rating,
    Select,
    SelectButton,
    Slider,
    ToggleButton,
    ToggleSwitch,
    TreeSelect,
  ],
  providers: [provideRulebook({ invalidClass: 'p-invalid' })],
  templateUrl: './prime.html',
})
export class PrimeForm extends RequiredForm {
  constructor() {
    super(
      'text floating select multiSelect treeSelect autocomplete date number mask password checkbox toggle radios buttons toggleButton list slider rating otp',
    );
  }
}
