import { Component, type ApplicationConfig } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { RouterOutlet } from '@angular/router';
import { provideTypedUrls } from 'url-ast-angular';

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class App {}

/** Starts a check's app, which is an outlet and nothing else. */
export function startApp(...providers: ApplicationConfig['providers']): void {
  void bootstrapApplication(App, { providers: [providers, provideTypedUrls()] });
}
