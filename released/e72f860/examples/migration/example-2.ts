import { Component, inject } from '@angular/core';
import { ActivatedRoute, type Routes } from '@angular/router';
import { getTypedParams, typedUrl } from 'url-ast-angular';

interface CarParams {
  sort: string;
  year: number;
}

@Component({ template: '' })
export class CarList {
  readonly params$ = inject(ActivatedRoute).paramMap.pipe(getTypedParams<CarParams>());
}

export const routes: Routes = [
  { matcher: typedUrl<CarParams>(':sort/:year', { sort: ['name', 'make'], year: 'int' }), component: CarList },
];
