export { expect } from '@playwright/test';
export { PASSWORD } from '../../tools/site/accounts';
export { openTab, tabsOf } from './admin-app';
export { installClock } from './clock';
export {
	clippedText,
	cutOffCells,
	expectAccessible,
	expectNothingCutOff,
	seriousViolations,
} from './page-checks';
export { installZips, packagedZip } from './targets';
export { test } from './test';
export type { Caller, HttpReply } from './http';
export type { TestSite } from './test-site';
