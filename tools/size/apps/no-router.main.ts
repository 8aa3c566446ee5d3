// An app with no router, which tells how much the router itself adds to `plain-readme`.
import { Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

@Component({
  selector: 'app-root',
  template: `
    <h1>{{ count() }} in the basket</h1>
    <button (click)="count.set(count() + 1)">Add one</button>
  `,
})
class App {
  readonly count = signal(1);
}

void bootstrapApplication(App);
