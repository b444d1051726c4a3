// For this package's other entry points. As in Angular, a name with ɵ is private and may change in any release.
export { Call as ɵCall, type Host as ɵHost } from './async/call';
export { finish as ɵfinish } from './async/finish';
export { ResumableRun as ɵResumableRun } from './async/resumable-run';
export { Scheduler as ɵScheduler } from './async/scheduler';
export { Slot as ɵSlot } from './async/slot';
export { isEmpty as ɵisEmpty } from './built-in/empty';
export { displayable as ɵdisplayable } from './report/displayable';
export { INVALID as ɵINVALID, UNCHECKED as ɵUNCHECKED, fill as ɵfill } from './report/message';
export { blocks as ɵblocks } from './report/severity';
export { readField as ɵreadField } from './run/position';
export { toNode as ɵtoNode } from './tree/all';
export { demandsValue as ɵdemandsValue } from './tree/demands-value';
export type { AnyRule as ɵAnyRule, Unchecked as ɵUnchecked } from './tree/rule';
export { holdsAsync as ɵholdsAsync } from './tree/search';
