import { DatePipe } from '@angular/common';
import { Component } from '@angular/core';
import { injectRoute, routeForm } from 'url-ast-angular';
import { orders } from './orders.url';

@Component({
  imports: [DatePipe],
  template: `
    @for (tag of allTags; track tag) {
      <label><input type="checkbox" [checked]="fields.tags().includes(tag)" (change)="toggle(tag)" /> {{ tag }}</label>
    }
    <label>Serial <input #serial [value]="fields.serial() ?? ''" (change)="setSerial(serial.value)" /></label>
    <label>
      After
      <input #after type="datetime-local" [value]="fields.after() | date: 'yyyy-MM-ddTHH:mm'" (change)="setAfter(after.value)" />
    </label>
  `,
})
export class MoreFilters {
  readonly fields = routeForm(injectRoute(orders)).fields;
  readonly allTags = ['new', 'gift'] as const;

  toggle(tag: 'new' | 'gift'): void {
    this.fields.tags.update((tags) => (tags.includes(tag) ? tags.filter((other) => other !== tag) : [...tags, tag]));
  }

  setSerial(text: string): void {
    this.fields.serial.set(/^\d+$/.test(text) ? BigInt(text) : null);
  }

  setAfter(localTime: string): void {
    this.fields.after.set(localTime ? new Date(localTime) : null);
  }
}
