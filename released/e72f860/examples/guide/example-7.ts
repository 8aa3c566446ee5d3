import { Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import { typedUrl } from 'url-ast-angular';

const anyPage = typedUrl(':lang.enum[en,de]=en/[[...rest]]');

@Component({ template: `<button (click)="switchTo('de')">Deutsch</button>` })
export class LanguageSwitch {
  private readonly router = inject(Router);

  switchTo(lang: 'en' | 'de'): void {
    const { root, queryParams } = this.router.parseUrl(this.router.url);
    // Matching only the primary outlet's segments leaves named outlets out.
    const rest = anyPage.match(root.children['primary']?.segments.join('/') ?? '')?.rest;
    const target = anyPage.urlTree({ lang, rest });
    target.queryParams = queryParams;
    void this.router.navigateByUrl(target);
  }
}
