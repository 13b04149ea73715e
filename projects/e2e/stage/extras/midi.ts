export * from 'ngx-aux/midi';
