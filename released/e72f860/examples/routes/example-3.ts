import { typedUrl } from 'url-ast-angular';

const article = typedUrl(':lang.enum[en,de]=en').child(':slug');

article.match('/intro'); // => { lang: 'en', slug: 'intro' }
article.match('/de/intro'); // => { lang: 'de', slug: 'intro' }
article.match('/de'); // => null
article.href({ slug: 'de' }); // => '/en/de'
