import { __ } from '@wordpress/i18n';
import { buttons, postActions, screens } from '../lists';
import { block, unblock } from './block';

buttons.add( 'blocking', () => [
	{
		id: 'block',
		run: ( { button } ) => block( Number( button.dataset.id ) ),
	},
	{
		id: 'unblock',
		run: ( { button } ) => unblock( Number( button.dataset.id ) ),
	},
] );

postActions.add( 'blocking', ( { id, author } ) => [
	author.id > 0 &&
		author.id !== window.OF.userId && {
			id: 'block',
			order: 60,
			label: author.is_blocked
				? __( 'Unblock member', 'oforum' )
				: __( 'Block member', 'oforum' ),
			run: () =>
				( author.is_blocked ? unblock : block )(
					author.id,
					`[data-of-post="${ id }"]`
				),
		},
] );

screens.add( 'blocking', () => [
	{
		id: 'blocked',
		load: async () => ( await import( './block-list' ) ).BlockList,
	},
] );
