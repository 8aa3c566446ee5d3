import { FormArray, FormControl, FormGroup, type AbstractControl } from '@angular/forms';

/** For each array, the item that new ones are modelled on. The array itself may be empty by then. */
const models = /* @__PURE__ */ new WeakMap<FormArray, AbstractControl>();

/** Gives an array so many controls, with no event. New ones are made like its first. */
export function resizeArray(array: FormArray, length: number): void {
  const model = array.controls[0] ?? models.get(array);
  if (model) models.set(array, model);
  const createItem = (): AbstractControl => {
    const item = model ? emptyLike(model) : new FormControl();
    // One enabled item would enable the whole array.
    if (array.disabled) item.disable();
    item.setParent(array);
    return item;
  };
  // `push` and `removeAt` each go through all the items, and a URL may have thousands. So only the last step calls one.
  if (array.length > length) {
    array.controls.splice(length + 1);
    array.removeAt(length, { emitEvent: false });
  } else if (array.length < length) {
    while (array.length < length - 1) array.controls.push(createItem());
    array.push(createItem(), { emitEvent: false });
  }
}

/** A new control of the same shape, with the same validators. */
function emptyLike(model: AbstractControl): AbstractControl {
  const options = { validators: model.validator, asyncValidators: model.asyncValidator, updateOn: model.updateOn };
  if (model instanceof FormArray) return new FormArray(model.controls.slice(0, 1).map(emptyLike), options);
  if (model instanceof FormGroup) {
    const controls = Object.entries(model.controls).map(([name, control]) => [name, emptyLike(control)] as const);
    return new FormGroup(Object.fromEntries(controls), options);
  }
  return new FormControl((model as FormControl<unknown>).defaultValue, { ...options, nonNullable: true });
}
