import { compareOrders } from '../orders/compare';
import { ajv } from './ajv';
import { fluentvalidation } from './fluentvalidation';
import { vest } from './vest';

console.log(JSON.stringify(await compareOrders([ajv, fluentvalidation, vest])));
