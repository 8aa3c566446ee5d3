import { inject, provideEnvironmentInitializer, type ApplicationConfig } from '@angular/core';
import { NavigationEnd, provideRouter, Router, withViewTransitions } from '@angular/router';
import { isUrlWrite } from 'url-ast-angular';

const transitions = withViewTransitions({
  onViewTransitionCreated({ transition }) {
    if (isUrlWrite(inject(Router).currentNavigation())) transition.skipTransition();
  },
});

const pageViews = provideEnvironmentInitializer(() => {
  const router = inject(Router);
  router.events.subscribe((event) => {
    if (event instanceof NavigationEnd && !isUrlWrite(router.currentNavigation())) {
      console.log('Page view', event.urlAfterRedirects);
    }
  });
});

export const config: ApplicationConfig = { providers: [provideRouter([], transitions), pageViews] };
