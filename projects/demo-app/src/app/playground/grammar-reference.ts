import { ChangeDetectionStrategy, Component } from '@angular/core';

const SECTIONS = [
  {
    title: 'Grammar',
    entries: [
      ['/about', 'Fixed text'],
      [':id', 'One segment, as text'],
      [':id.int', 'One segment, with a type'],
      [':~lang', 'An optional segment'],
      ['v[major.int]', 'A value with text around it'],
      ['[id.int]-[slug]', 'Several values in a segment'],
      ['[...path]', 'One or more segments'],
      ['[[...path]]', 'Zero or more segments'],
      ['?q&on.boolean', 'Query keys, always optional'],
      ['?page.int=1', 'A key with a default'],
      ['#section', 'The fragment'],
    ],
  },
  {
    title: 'Type words',
    entries: [
      ['string', 'Any text, as with no word'],
      ['int', 'A whole number, 0 or more'],
      ['number', 'A decimal, such as -1.5'],
      ['bigint', 'An int of any size'],
      ['boolean', 'true, false, 1 or 0'],
      ['enum[a,b]', 'One of the listed words'],
      ['enums[a,b]', 'A list of those words'],
      ['array', 'A list of texts, such as a,b'],
      ['uuid', 'A UUID'],
      ['date', 'A day, such as 2026-03-10'],
      ['datetime', 'An ISO instant, as a Date'],
    ],
  },
];

/** The forms that a template can have, and the words that give a value its type. */
@Component({
  selector: 'app-grammar-reference',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (section of sections; track section) {
      <details class="panel" open>
        <summary>{{ section.title }}</summary>
        <dl>
          @for (entry of section.entries; track entry) {
            <dt class="code">{{ entry[0] }}</dt>
            <dd>{{ entry[1] }}</dd>
          }
        </dl>
      </details>
    }
  `,
})
export class GrammarReference {
  protected readonly sections = SECTIONS;
}
