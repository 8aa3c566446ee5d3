// Two sliders that write the URL: one with no option, and one with a throttle.
import { Component, ErrorHandler, signal } from '@angular/core';
import { provideRouter, RouterLink } from '@angular/router';
import { injectRoute, toRoute, typedUrl } from 'url-ast-angular';
import { startApp } from './start-app';

const mixer = typedUrl('mixer?level.int=0&slow.int=0');
const lastError = signal('');

@Component({
  imports: [RouterLink],
  template: `
    <input
      #level
      id="level"
      type="range"
      max="1000"
      style="width: 1000px"
      [value]="query.level()"
      (input)="query.level.set(level.valueAsNumber)"
    />
    <input #slow id="slow" type="range" [value]="query.slow()" (input)="query.slow.set(slow.valueAsNumber)" />
    <a routerLink="/done">Done</a>
    <output>{{ lastError() }}</output>
  `,
})
class Mixer {
  readonly query = injectRoute(mixer, { throttle: { slow: 500 } }).query;
  readonly lastError = lastError;
}

startApp(provideRouter([toRoute(mixer, { component: Mixer }), { path: 'done', children: [] }]), {
  provide: ErrorHandler,
  useValue: { handleError: ({ name }: Error) => lastError.set(name) },
});
