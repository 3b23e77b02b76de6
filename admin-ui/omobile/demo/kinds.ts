import { filteredList, type Entry } from '../../kit/filters';

export interface DemoKind extends Entry {
	label: string;
	/** The id of the tab that shows it. */
	tab: string;
}

/** What the Demo tab counts. A kind's id is its field in the route's reply. */
export const demoKinds = filteredList< DemoKind >( 'omobile.demoKinds' );
