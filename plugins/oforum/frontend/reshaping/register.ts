import { __ } from '@wordpress/i18n';
import { call, type Reply, type Thread } from '../api';
import { postActions } from '../lists';

const dialogs = () => import( './dialogs' );

const threadActions = ( thread: Thread ) => [
	{
		id: 'move',
		order: 100,
		label: __( 'Move…', 'oforum' ),
		run: async () => ( await dialogs() ).moveThread( thread ),
	},
	{
		id: 'merge',
		order: 110,
		label: __( 'Merge…', 'oforum' ),
		run: async () => ( await dialogs() ).mergeThread( thread ),
	},
];

const replyActions = ( reply: Reply ) => [
	{
		id: 'split',
		order: 100,
		label: __( 'Split…', 'oforum' ),
		async run() {
			const thread = await call( 'getThread', { id: reply.thread_id } );
			( await dialogs() ).splitThread( thread, reply.id );
		},
	},
];

postActions.add( 'reshaping', ( post ) => {
	if ( ! post.can.includes( 'moderate' ) ) {
		return [];
	}

	return 'title' in post ? threadActions( post ) : replyActions( post );
} );
