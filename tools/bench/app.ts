import { provideLocationMocks } from '@angular/common/testing';
import type { ApplicationRef } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { INITIAL_CONFIG, platformServer, provideServerRendering } from '@angular/platform-server';
import { provideRouter, type Routes } from '@angular/router';

/** An app with the real router, on the server's DOM. */
export function createApp(routes: Routes): Promise<ApplicationRef> {
  return createApplication(
    { providers: [provideServerRendering(), provideRouter(routes), provideLocationMocks()] },
    { platformRef: platformServer([{ provide: INITIAL_CONFIG, useValue: { document: '<html></html>' } }]) },
  );
}
