import type { Handler } from './route';

export interface Page {
	/** It is shown when the address has all of these; an empty list fits any address. Left out, the page is at `?of_view=<slug>`. */
	queryVars?: string[];
	/** Is given the viewer and the page number, and returns a `Screen`, or null for "nothing here". */
	handler: Handler;
	/** Shown also to someone whom the forum keeps out. */
	evenIfClosed?: boolean;
}

/** The feature's front end draws it, as the screen of the tab's slug. */
export interface ProfileTab {
	label: string;
	for: 'everyone' | 'owner';
	/** Lower comes first. */
	order: number;
}
