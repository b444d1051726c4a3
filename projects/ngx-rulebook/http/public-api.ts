export { checkedBy, rulebookInterceptor } from './interceptor';
