import { FormArray, FormControl, FormGroup, type AbstractControl } from '@angular/forms';
import { isObject, mistake, ownValue, pairsOf, same, type Field, type Values } from '../core';
import { isPlainObject, withoutNulls } from './plain-data';

declare const ngDevMode: boolean | undefined;

/** One control of a reactive form as one value of the URL. It may be a `FormArray` or a nested `FormGroup`. */
export class BoundControl {
  /** For each array, the item that new ones are modelled on. The array itself may be empty by then. */
  private readonly models = new WeakMap<FormArray, AbstractControl>();
  /** What each group was last filled with. One in an array takes the members that it has no control for from here. */
  private readonly filled = new WeakMap<FormGroup, unknown>();

  /** @throws `E_INVALID_TYPE` if no value of the field fits the control. */
  constructor(
    readonly field: Field,
    readonly control: AbstractControl,
  ) {
    if (!this.fitsType()) throw this.cannotBind();
  }

  /** What the control holds, disabled or not. A group leaves the members that it has no control for as they are in `current`. */
  read(current: unknown): unknown {
    const value = this.valueOf(this.control, current ?? {});
    // Pairs have a blank for each key. Any other object is absent once all its controls are empty.
    return this.control instanceof FormGroup && !pairsOf(this.field) && isBlank(value) ? null : value;
  }

  /** Whether the control shows a value. */
  holds(value: unknown): boolean {
    const held = this.valueOf(this.control, value ?? {});
    if (!isContainer(this.control)) return Object.is(held, value) || same(held, value);
    return (isBlank(value) && isBlank(held)) || same(withoutNulls(held), withoutNulls(value));
  }

  /**
   * Shows a value, and leaves it to the caller to update the control's parents.
   * @throws `E_INVALID_TYPE` if it has another shape.
   */
  show(value: unknown): void {
    this.fill(this.control, value);
  }

  private fill(control: AbstractControl, value: unknown): void {
    if (control instanceof FormArray) this.fillArray(control, value);
    else if (control instanceof FormGroup) this.fillGroup(control, value);
    else return control.setValue(value, { onlySelf: true });
    control.updateValueAndValidity({ onlySelf: true });
  }

  private fillArray(array: FormArray, value: unknown): void {
    if (!Array.isArray(value) && !isBlank(value)) throw this.cannotBind();
    const items: unknown[] = Array.isArray(value) ? value : [];
    const model = array.controls[0] ?? this.models.get(array);
    if (model) this.models.set(array, model);
    while (array.length > items.length) array.removeAt(-1, { emitEvent: false });
    while (array.length < items.length) {
      const added = model ? emptyLike(model) : new FormControl();
      // One enabled item would enable the whole array.
      if (array.disabled) added.disable();
      array.push(added, { emitEvent: false });
    }
    items.forEach((item, index) => this.fill(array.at(index), item));
  }

  private fillGroup(group: FormGroup, value: unknown): void {
    if (isObject(value) ? Array.isArray(value) : !isBlank(value)) throw this.cannotBind();
    const members = (isObject(value) ? value : {}) as Values;
    this.filled.set(group, members);
    for (const [name, control] of this.membersOf(group)) this.fill(control, ownValue(members, name) ?? null);
  }

  private valueOf(control: AbstractControl, current?: unknown): unknown {
    if (control instanceof FormArray) return control.controls.map((item) => this.valueOf(item));
    if (!(control instanceof FormGroup)) return control.value;
    const others = current ?? this.filled.get(control);
    const values: Values = isObject(others) ? { ...others } : {};
    for (const [name, member] of this.membersOf(control))
      values[name] = this.valueOf(member, ownValue(values, name) ?? {});
    return values;
  }

  /** A group's controls. In one for pairs, those that are named after no key are the app's own. */
  private membersOf(group: FormGroup): [string, AbstractControl][] {
    const keys = group === this.control ? pairsOf(this.field)?.members : undefined;
    return Object.entries(group.controls).filter(([name]) => keys?.some((key) => key.name === name) ?? true);
  }

  private fitsType(): boolean {
    const { control, field } = this;
    if (!isContainer(control)) return true;
    const pairs = pairsOf(field);
    if (pairs) return control instanceof FormGroup && this.membersOf(control).length > 0;
    if (field.codec.item) return control instanceof FormArray;
    return field.codec.hasAnyShape ?? false;
  }

  private cannotBind(): Error {
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'cannot be bound to its control. A FormArray needs a list, and a nested FormGroup needs an object or keys of pairs. ' +
        'Use one FormControl for the whole value, or rename the control.';
    return mistake('E_INVALID_TYPE', this.field.name, advice);
  }
}

/** Whether a control is made of others. */
export function isContainer(control: AbstractControl): boolean {
  return control instanceof FormArray || control instanceof FormGroup;
}

/** Whether a value is what empty controls give. */
function isBlank(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return isPlainObject(value) ? Object.values(value).every(isBlank) : (value ?? '') === '';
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
