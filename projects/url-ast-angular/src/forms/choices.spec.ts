import { FormControl, FormGroup } from '@angular/forms';
import { pairs, typedUrl } from 'url-ast-angular';
import { open } from '../fixtures/open';

const paid = [true, false];
const orders = typedUrl('orders?size=25&limit&paid', { size: [10, 25, 50], limit: [10, 'all'], paid });

it('has the blank null', async () => {
  const app = await open(orders, '/orders');
  expect(app.form.model()).toEqual({ size: 25, limit: null, paid: null });
});

it.each([
  ['size', '50', '?size=50&paid=true', 50],
  ['limit', '10', '?limit=10&paid=true', 10],
  ['limit', 'all', '?limit=all&paid=true', 'all'],
  ['paid', 'false', '?paid=false', false],
  ['paid', false, '?paid=false', false],
  ['paid', '', '', undefined],
  ['paid', null, '', undefined],
])('writes the %s %j that a select gives', async (name, given, query, value) => {
  const app = await open(orders, '/orders?paid=true');
  app.form.fields[name].set(given);
  await app.landed();
  expect(app.route.values()).toEqual(orders.match(`/orders${query}`));
  expect([app.route.query[name](), app.form.fields[name](), app.form.issues()]).toEqual([value, given, []]);
});

describe.each([
  ['pairs', pairs('paid&q', { paid }), null],
  ['pairs, in a control that starts as no', pairs('paid&q', { paid }), false],
])('as a member of %s', (_, view, first) => {
  it('tells no from all, in both directions', async () => {
    const app = await open(typedUrl('orders#view=', { view }), '/orders');
    const control = new FormControl(first);
    app.form.bind(new FormGroup({ view: new FormGroup({ paid: control }) }));
    await app.stable();
    expect(control.value).toBeNull();
    control.setValue(false);
    expect(await app.landed()).toBe('/orders#paid=false');
    control.setValue(null);
    expect(await app.landed()).toBe('/orders');
    await app.go('/orders#paid=false');
    expect(control.value).toBe(false);
    await app.go('/orders');
    expect(control.value).toBeNull();
  });
});
