import { __ } from '@wordpress/i18n';
import { call, type Thread } from '../api';
import { compose } from '../composer/open';
import { buttons, postActions } from '../lists';
import { showPost } from '../page/refresh';
import { accept, copyLink, quote } from './actions';
import { confirmDelete } from './delete';
import { openPostMenu } from './post-menu';

buttons.add( 'posts', () => [
	{
		id: 'start',
		run: ( { button } ) =>
			compose( {
				kind: 'thread',
				roomId: Number( button.dataset.room ),
			} ),
	},
	{
		id: 'reply',
		run: ( { threadId } ) => compose( { kind: 'reply', threadId } ),
	},
	{ id: 'quote', run: quote },
	{ id: 'accept', run: ( target ) => accept( target, target.postId ) },
	{ id: 'unaccept', run: ( target ) => accept( target, 0 ) },
	{ id: 'menu', run: openPostMenu },
] );

const threadSettings = ( { id, sticky, closed }: Thread ) => [
	{
		id: 'pin',
		order: 80,
		label: sticky ? __( 'Unpin', 'oforum' ) : __( 'Pin', 'oforum' ),
		run: () =>
			call( 'updateThread', { id, sticky: ! sticky } ).then( showPost ),
	},
	{
		id: 'close',
		order: 90,
		label: closed
			? __( 'Reopen', 'oforum' )
			: __( 'Close thread', 'oforum' ),
		run: () =>
			call( 'updateThread', { id, closed: ! closed } ).then( showPost ),
	},
];

postActions.add( 'posts', ( post, button ) => [
	{
		id: 'copy-link',
		order: 10,
		label: __( 'Copy link', 'oforum' ),
		run: () => copyLink( post.url ),
	},
	post.can.includes( 'edit' ) && {
		id: 'edit',
		order: 40,
		label: __( 'Edit', 'oforum' ),
		run: () => compose( { kind: 'edit', post } ),
	},
	...( 'title' in post && post.can.includes( 'moderate' )
		? threadSettings( post )
		: [] ),
	post.can.includes( 'delete' ) && {
		id: 'delete',
		order: 1000,
		label: __( 'Delete…', 'oforum' ),
		run: () => confirmDelete( post, button ),
	},
] );
