// Makes a system of token data, and gives the declarations that an emitter writes.
export { setLocator } from './resolve/positions.ts';
export { carryOver } from './system/carry-over.ts';
export { createSystem } from './system/create.ts';
export { dataWithExtensions } from './system/extensions.ts';
export { type ListedToken, listTokens } from './system/listed-tokens.ts';
export { pinRules } from './system/pin-rules.ts';
export { registrationsOf } from './system/registrations.ts';
export { type Rule, rulesOf } from './system/rules.ts';
export {
  type LimitedValue,
  needsResolver,
  systemOfTable,
  valuesInTable,
} from './system/table/read.ts';
export { tableOf } from './system/table/write.ts';
