import { Analyze } from 'url-ast-angular/core';

const template = new Analyze('/users/:id=number?active=boolean#section');
const url = new Analyze('https://example.com/users/7?active=1#top', template);

template.getPathname(); // => '/users/:id'
url.getParams(); // => { id: 7 }
url.getSearchParams(); // => { active: true }
url.getFragment(); // => { section: 'top' }
url.getHostname(); // => 'example.com'
