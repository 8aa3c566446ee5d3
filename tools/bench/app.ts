import { provideLocationMocks } from '@angular/common/testing';
import { PLATFORM_ID, type ApplicationRef, type EnvironmentProviders } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { INITIAL_CONFIG, platformServer, provideServerRendering } from '@angular/platform-server';
import { provideRouter, type Routes } from '@angular/router';

/** What sets one app apart. */
export interface AppOptions {
  /** Makes it say that it runs in a browser, since on a server a write never navigates. */
  readonly isInBrowser?: boolean;
  readonly providers?: EnvironmentProviders[];
}

/** An app with the real router, on the server's DOM. */
export function createApp(routes: Routes, { isInBrowser, providers = [] }: AppOptions = {}): Promise<ApplicationRef> {
  const platform = isInBrowser ? [{ provide: PLATFORM_ID, useValue: 'browser' }] : [];
  return createApplication(
    { providers: [provideServerRendering(), provideRouter(routes), provideLocationMocks(), platform, providers] },
    { platformRef: platformServer([{ provide: INITIAL_CONFIG, useValue: { document: '<html></html>' } }]) },
  );
}
