export { MatrixData } from '@deutschesoft/aux-widgets/src/matrix/models.js';
