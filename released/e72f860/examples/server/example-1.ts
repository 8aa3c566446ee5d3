import { Component } from '@angular/core';
import { markNotFound } from 'url-ast-angular';

@Component({ template: '<h1>Page not found</h1>' })
export class NotFound {
  constructor() {
    markNotFound();
  }
}
