import { __ } from '@wordpress/i18n';
import { call } from '../api';
import { completers, type Suggestion } from './lists';

async function suggest( q: string ): Promise< Suggestion[] > {
	const members = await call( 'suggestMembers', { q } );

	return members.map( ( { name, username } ) => ( {
		name,
		hint: `@${ username }`,
		text: `@${ username }`,
	} ) );
}

completers.add( 'composer', () => [
	{
		id: 'mention',
		label: __( 'Members', 'oforum' ),
		pattern: /(?<![\w.+@/`-])@([\p{L}\p{N}_.-]{1,60})$/u,
		waitMs: 150,
		suggest,
	},
] );
