import { urlTemplate } from 'url-ast-angular/core';

const archive = urlTemplate('/archive/:year.int/:month.int?sort.enum[asc,desc]=asc&day.date', {}, { lenient: true });

archive.match('/archive/2026/03?Sort=DESC&day=2026/3/5'); // => { year: 2026, month: 3, sort: 'desc', day: '2026-03-05' }
archive.explain('/archive/2026/3?day=03/05/2026')[0]?.detail; // => 'Day and month may be swapped: it is 2026-03-05 or 2026-05-03.'
