// View transitions and lazy components both hold a navigation up just before the router swaps its state.
import { Component, inject, signal } from '@angular/core';
import { provideRouter, Router, RouterLink, RouterOutlet, withViewTransitions } from '@angular/router';
import { injectRoute, isUrlWrite, toRoute, typedUrl } from 'url-ast-angular';
import { startApp } from './start-app';

const user = typedUrl('user/:id.int?q');
const posts = user.child('posts');
const skipsWrites = location.search.includes('skip');
const animations = signal(0);

@Component({
  imports: [RouterLink, RouterOutlet],
  template: `
    <h1>User {{ route.params.id() }}</h1>
    <input #q [value]="route.query.q() ?? ''" (input)="route.query.q.set(q.value)" />
    <a routerLink="/user/2/posts">Posts</a>
    <output>{{ animations() }}</output>
    <router-outlet />
  `,
})
class User {
  readonly route = injectRoute(user);
  readonly animations = animations;
}

@Component({ template: '<h2>Own {{ ownId }}, parent {{ parentsId }}</h2>' })
class Posts {
  readonly ownId = injectRoute(posts).params.id();
  readonly parentsId = inject(User).route.params.id();
}

/** Slow enough that the parent's view is drawn in the meantime. */
const loadComponent = (): Promise<typeof Posts> => new Promise((resolve) => setTimeout(() => resolve(Posts), 100));

startApp(
  provideRouter(
    [toRoute(user, { component: User, children: [toRoute(posts, { loadComponent })] })],
    withViewTransitions({
      skipInitialTransition: true,
      onViewTransitionCreated({ transition }) {
        if (skipsWrites && isUrlWrite(inject(Router).currentNavigation())) transition.skipTransition();
        // `ready` rejects for a transition that is skipped.
        transition.ready.then(
          () => animations.update((count) => count + 1),
          () => undefined,
        );
      },
    }),
  ),
);
