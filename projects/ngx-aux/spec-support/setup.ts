import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';

// Specs of sockets and servers ask for Node's environment, which has no document to test in.
if (typeof document !== 'undefined') setupZonelessTestEnv();
