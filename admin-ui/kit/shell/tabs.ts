import { __ } from '@wordpress/i18n';
import { filteredList } from '../filters';
import type { App, Tab, TabGroup } from './types';

// The build puts the plugin's slug in place of this text.
export const PLUGIN = 'plugin-slug';

/** A feature adds its tabs in its `register.ts`. */
export const adminTabs = filteredList< Tab >( `${ PLUGIN }.adminTabs`, {
	label: 'string',
	render: 'function',
} );

export function groupedTabs( { groups }: App ): TabGroup[] {
	const tabs = adminTabs.all();
	const named = Object.entries( groups ).map( ( [ id, label ] ) => ( {
		id,
		label,
		tabs: tabs.filter( ( { group } ) => group === id ),
	} ) );
	const others = {
		id: 'add-ons',
		label: __( 'Add-ons', 'plugin-slug' ),
		tabs: tabs.filter(
			( { group = '' } ) => ! Object.hasOwn( groups, group )
		),
	};

	return [ ...named, others ].filter( ( group ) => group.tabs.length );
}
