import { urlTemplate } from 'url-ast-angular/core';

const list = urlTemplate('/list?pageSize.int=20&search', {}, { keys: { pageSize: 'page[size]', search: ['q', 'query'] } });

list.match('/list?page[size]=50&query=oak'); // => { pageSize: 50, search: 'oak' }
list.href({ search: 'oak' }); // => '/list?q=oak'
