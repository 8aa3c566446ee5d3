import { Component } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';

/** A root component that uses nothing of the library. */
@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: '<a routerLink="/shop/lamps">Lamps</a><router-outlet />',
})
export class Shell {}
