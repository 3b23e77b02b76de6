import type { ComponentType, ReactElement } from 'react';

export interface Tab {
	/** Its name in the URL. */
	id: string;
	label: string;
	/** Imports the screen, so that a tab's code loads when it is opened. */
	load: () => Promise< { default: ComponentType } >;
	/** Shown after the label: a live count, say. */
	Badge?: ComponentType;
}

export interface App {
	name: string;
	rootId: string;
	logo: ReactElement;
	accent: { light: string; dark: string };
	theme: { storageKey: string; darkClass: string; on: 'body' | 'root' };
	/** The first tab of the first group opens by default. */
	groups: { label: string; tabs: Tab[] }[];
}
