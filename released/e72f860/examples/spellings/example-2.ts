import type { ApplicationConfig } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideTolerantUrls } from 'url-ast-angular';

export const config: ApplicationConfig = { providers: [provideRouter([]), provideTolerantUrls({ outlets: ['side'] })] };
