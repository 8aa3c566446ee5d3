import { FormArray, FormGroup, FormRecord, type AbstractControl } from '@angular/forms';
import { isObject, mistake, ownValue, pairsOf, same, type Field, type Values } from '../core';
import { isWritable } from './control-values';
import { isBlank, withoutBlanks } from './plain-data';
import { resizeArray } from './resize-array';

declare const ngDevMode: boolean | undefined;

/** Whether a control's value leaves its member out of an object. */
type IsOmitted = (value: unknown) => boolean;

const OMIT_NONE: IsOmitted = () => false;

/** An empty control may stand for an absent member, or for an empty one. The first of these that the type takes counts. */
const WAYS_TO_OMIT: IsOmitted[] = [
  isBlank,
  (value) => value === null || value === '',
  (value) => value === null,
  OMIT_NONE,
];

/** One control of a reactive form as one value of the URL. It may be a `FormArray` or a nested `FormGroup`. */
export class BoundControl {
  /** What each group was last filled with. One in an array takes the members that it has no control for from here. */
  readonly #filled = new WeakMap<FormGroup, Values>();
  /** What each control in a group shows for an absent member: the blank that it started with, or `null`. */
  readonly #blanks = new WeakMap<AbstractControl, unknown>();

  /** @throws `E_INVALID_TYPE` if no value of the field fits the control. */
  constructor(
    readonly field: Field,
    readonly control: AbstractControl,
  ) {
    if (this.#fitsType()) return;
    const advice =
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'cannot be bound to its control. A FormArray needs a list, and a nested FormGroup needs an object or keys of pairs. ' +
        'Use one FormControl for the whole value, or rename the control.';
    throw mistake('E_INVALID_TYPE', field.name, advice);
  }

  /** What the control holds, disabled or not. A group leaves the members that it has no control for as they are in `current`. */
  read(current: unknown): unknown {
    const { control, field } = this;
    const held = this.#valueOf(control, current ?? {}, OMIT_NONE);
    // Pairs have a blank for each key.
    if (!isContainer(control) || pairsOf(field)) return held;
    const isEmptyGroup = control instanceof FormGroup && isBlank(control.getRawValue());
    if (isEmptyGroup && isBlank(held) && !field.default) return null;
    const candidates = WAYS_TO_OMIT.map((isOmitted) => this.#valueOf(control, current ?? {}, isOmitted));
    return candidates.find((value) => isWritable(field, value)) ?? (isEmptyGroup ? null : held);
  }

  /** Whether the control shows a value. */
  holds(value: unknown): boolean {
    const { control } = this;
    if (!isContainer(control)) return Object.is(control.value, value) || same(control.value, value);
    const shown = this.#inShapeOf(control, value);
    const saysNoAlike = ([name, member]: [string, AbstractControl]): boolean =>
      !this.#canSayNo(name) || (member.value === false) === (ownValue(asObject(value), name) === false);
    if (control instanceof FormGroup && !this.#membersOf(control).every(saysNoAlike)) return false;
    return same(withoutBlanks(this.#valueOf(control, shown, OMIT_NONE)), withoutBlanks(shown));
  }

  /** Shows a value, and leaves it to the caller to update the control's parents. */
  show(value: unknown, control = this.control): void {
    if (control instanceof FormArray) {
      const items = asList(value);
      resizeArray(control, items.length);
      items.forEach((item, index) => this.show(item, control.at(index)));
    } else if (control instanceof FormGroup) {
      const members = asObject(value);
      this.#filled.set(control, members);
      for (const [name, member] of this.#membersOf(control))
        this.show(ownValue(members, name) ?? this.#blankOf(member, name), member);
    } else {
      return control.setValue(value, { onlySelf: true });
    }
    control.updateValueAndValidity({ onlySelf: true });
  }

  #blankOf(control: AbstractControl, name: string): unknown {
    if (!this.#blanks.has(control))
      this.#blanks.set(control, this.#isBlank(name, control.value) ? control.value : null);
    return this.#blanks.get(control);
  }

  #isBlank(name: string, value: unknown): boolean {
    return isBlank(value) && !(value === false && this.#canSayNo(name));
  }

  /** Whether `false` is an answer of its own for a key of pairs, as among `[true, false]`, and no empty checkbox. */
  #canSayNo(name: string): boolean {
    const member = pairsOf(this.field)?.members.find((one) => one.name === name);
    return member !== undefined && member.codec.blank !== false && isWritable(member, false);
  }

  #valueOf(control: AbstractControl, current: unknown, isOmitted: IsOmitted): unknown {
    if (control instanceof FormArray) {
      return control.controls.map((item) => this.#valueOf(item, undefined, isOmitted)).filter(isItem);
    }
    if (!(control instanceof FormGroup)) return control.value;
    const values = { ...asObject(current ?? this.#filled.get(control)) };
    for (const [name, member] of this.#membersOf(control)) {
      const before = ownValue(values, name);
      const value = this.#valueOf(member, before ?? {}, isOmitted);
      // A member that was blank in the URL stays as it is spelled there.
      if (before !== undefined && this.#isBlank(name, before) && this.#isBlank(name, value)) continue;
      if (isOmitted(value)) delete values[name];
      else values[name] = value;
    }
    return values;
  }

  /** A value as a control can show it. A union may have another shape, which leaves the control empty. */
  #inShapeOf(control: AbstractControl | undefined, value: unknown): unknown {
    if (control instanceof FormArray)
      return asList(value)
        .filter(isItem)
        .map((item) => this.#inShapeOf(control.controls[0], item));
    if (!(control instanceof FormGroup)) return value;
    const values = { ...asObject(value) };
    for (const [name, member] of this.#membersOf(control))
      values[name] = this.#inShapeOf(member, ownValue(values, name));
    return values;
  }

  /** A group's controls. In one for pairs, those that are named after no key are the app's own. */
  #membersOf(group: FormGroup): [string, AbstractControl][] {
    const keys = group === this.control ? pairsOf(this.field)?.members : undefined;
    return Object.entries(group.controls).filter(([name]) => keys?.some((key) => key.name === name) ?? true);
  }

  #fitsType(): boolean {
    const { control, field } = this;
    if (!isContainer(control)) return true;
    // Nothing says what its controls would be made like.
    if (control instanceof FormRecord) return false;
    if (pairsOf(field)) return control instanceof FormGroup && this.#membersOf(control).length > 0;
    if (field.codec.item) return control instanceof FormArray;
    return field.codec.hasAnyShape ?? false;
  }
}

/** Whether a control is made of others. */
export function isContainer(control: AbstractControl): boolean {
  return control instanceof FormArray || control instanceof FormGroup;
}

/** A row that was added and is still empty is no item yet. */
function isItem(value: unknown): boolean {
  return value === false || !isBlank(value);
}

function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function asObject(value: unknown): Values {
  return isObject(value) && !Array.isArray(value) ? (value as Values) : {};
}
