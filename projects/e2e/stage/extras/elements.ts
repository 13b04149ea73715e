export * from 'ngx-aux/elements';
