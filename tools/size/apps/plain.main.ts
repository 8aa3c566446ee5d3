// The app without the library.
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { Shell } from './shell';

const routes = [{ path: 'shop/:category', loadComponent: () => import('./plain-page') }];
void bootstrapApplication(Shell, { providers: [provideRouter(routes)] });
