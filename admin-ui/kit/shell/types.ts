import type { ComponentType, ReactElement } from 'react';
import type { Entry } from '../filters';

interface TabHeading extends Entry {
	/** Its name in the URL. */
	id: string;
	label: string;
	/** The id of one of the app's groups. With any other, or none, it stands under Add-ons. */
	group?: string;
	/** Shown after the label: a live count, say. */
	Badge?: ComponentType;
}

export interface OwnTab extends TabHeading {
	/** Imports the screen, so that a tab's code loads when it is opened. */
	load: () => Promise< { default: ComponentType } >;
}

/** An add-on cannot use the React that this app carries, so it is given an element. */
export interface AddOnTab extends TabHeading {
	/** May return a function, which is called when the tab is left. */
	render: ( element: HTMLElement ) => unknown;
}

export type Tab = OwnTab | AddOnTab;

export interface TabGroup {
	id: string;
	label: string;
	tabs: Tab[];
}

export interface App {
	name: string;
	rootId: string;
	logo: ReactElement;
	accent: { light: string; dark: string };
	theme: { storageKey: string; darkClass: string; on: 'body' | 'root' };
	/** Each group's label by its id, in order. The first tab of the first group opens by default. */
	groups: Record< string, string >;
}
