import {
  afterEveryRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  signal,
  viewChild,
  type ElementRef,
} from '@angular/core';
import type { UrlIssue } from 'url-ast-angular';
import { labelOf, type Labels } from './labels';

interface Complaint {
  readonly label: string;
  readonly expected: string;
}

/** Tells the visitor which fields hold something that is not used, and what each takes. */
@Component({
  selector: 'app-form-issues',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(document:input)': 'inspectControls()', '(document:focusout)': 'inspectControls()' },
  template: `
    @for (complaint of complaints(); track complaint.label) {
      <p #notice class="notice" role="alert">
        <strong>{{ complaint.label }}</strong> takes {{ complaint.expected }}, so what it holds now is not used.
      </p>
    }
  `,
})
export class FormIssues {
  /** A `routeForm`'s issues. */
  readonly issues = input.required<readonly UrlIssue[]>();
  readonly labels = input.required<Labels>();
  /** The element around the form's controls. */
  readonly panel = input.required<HTMLElement>();

  // The form never sees a text such as `1e` or 31 February: the browser gives it an empty value.
  private readonly unreadable = signal<Complaint[]>([], { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) });
  private readonly unfinishedLabel = signal<string | undefined>(undefined);
  private readonly firstNotice = viewChild<ElementRef<HTMLElement>>('notice');

  protected readonly complaints = computed<Complaint[]>(() => {
    const unwritable = this.issues()
      .map(({ name, expected = 'a shorter value' }) => ({ label: labelOf(name, this.labels()), expected }))
      .filter(({ label }) => !this.unreadable().some((other) => other.label === label));
    return [...unwritable, ...this.unreadable()].filter(({ label }) => label !== this.unfinishedLabel());
  });

  constructor() {
    // Back and "Clear filters" change a control with no event.
    afterEveryRender(() => this.inspectControls());
    // On a phone, the unfolded filters fill the screen.
    afterRenderEffect(() => this.firstNotice()?.nativeElement.scrollIntoView({ block: 'nearest' }));
  }

  protected inspectControls(): void {
    const inputs = [...this.panel().querySelectorAll('input')];
    this.unreadable.set(inputs.filter(({ validity }) => validity.badInput).map(complaintOver));
    this.unfinishedLabel.set(inputs.filter(isUnfinishedDate).map(labelOver)[0]);
  }
}

/** While a date is being typed, it is first unreadable, and then in the years 2, 20 and 202. */
function isUnfinishedDate(control: HTMLInputElement): boolean {
  const hasWholeYear = /^[1-9]/.test(control.value);
  return control.type === 'date' && control === document.activeElement && !hasWholeYear;
}

function labelOver({ labels }: HTMLInputElement): string {
  return labels?.[0]?.textContent.trim() ?? '';
}

function complaintOver(control: HTMLInputElement): Complaint {
  return {
    label: labelOver(control),
    expected: control.type === 'date' ? 'a whole date that exists' : 'a number',
  };
}
