import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Token } from 'url-ast-angular';

/** How a template was cut into tokens. It starts folded, since a newcomer can do without it. */
@Component({
  selector: 'app-token-table',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <details class="panel">
      <summary>Tokens</summary>
      <table aria-label="Tokens">
        <thead>
          <tr>
            <th>Symbol</th>
            <th>Expression</th>
            <th>Type</th>
            <th>Span</th>
          </tr>
        </thead>
        <tbody>
          @for (token of tokens(); track $index) {
            <tr>
              <td class="code" [attr.data-kind]="token.kind">{{ token.text }}</td>
              <td>{{ token.kind }}</td>
              <td>{{ token.type ?? '-' }}</td>
              <td>{{ token.start }}–{{ token.end }}</td>
            </tr>
          } @empty {
            <tr>
              <td class="empty" colspan="4">The template is empty.</td>
            </tr>
          }
        </tbody>
      </table>
    </details>
  `,
})
export class TokenTable {
  readonly tokens = input.required<readonly Token[]>();
}
