import type { ApplicationConfig } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideRetainedKeys } from 'url-ast-angular';

export const config: ApplicationConfig = { providers: [provideRouter([]), provideRetainedKeys(['tenant'])] };
