export * from 'url-ast-angular/core';
