import { codec, intBetween, json, listOf, repeated, urlTemplate } from 'url-ast-angular/core';
import { z } from 'zod';

const percent = codec({
  parse: (text) => (/^\d+pc$/.test(text) ? parseInt(text) : undefined),
  format: (value) => `${value}pc`,
});

const map = urlTemplate('/map/:layer?zoom.int=3&tilt&dim&pins&note&view', {
  layer: ['road', 'rail'],
  zoom: z.number().max(20),
  tilt: intBetween(-90, 90),
  dim: percent,
  pins: listOf('int'),
  note: repeated('string'),
  view: json(z.object({ x: z.number() })),
});

map.href({ layer: 'rail', dim: 40, pins: [1, 2], note: ['a', 'b'] }); // => '/map/rail?dim=40pc&pins=1,2&note=a&note=b'
map.match('/map/road?zoom=99')?.zoom; // => 3
