import type { Action } from '@wordpress/dataviews';
import { __ } from '@wordpress/i18n';
import { withToast } from '#kit';
import { change, type Thread } from '../api';

const isLive = ( { status }: Thread ): boolean => status !== 'trash';

/** An action on one thread or on a selection, done one at a time. */
const action = (
	id: string,
	label: string,
	done: string,
	isEligible: ( thread: Thread ) => boolean,
	run: ( id: number ) => Promise< unknown >
): Action< Thread > => ( {
	id,
	label,
	isEligible,
	supportsBulk: true,
	callback: ( threads ) =>
		withToast(
			threads
				.filter( isEligible )
				.reduce< Promise< unknown > >(
					( before, thread ) => before.then( () => run( thread.id ) ),
					Promise.resolve()
				),
			done
		),
} );

const flag = (
	name: 'sticky' | 'closed',
	value: boolean,
	label: string,
	done: string
) =>
	action(
		`${ name }-${ value }`,
		label,
		done,
		( thread ) => isLive( thread ) && thread[ name ] !== value,
		( id ) => change( 'updateThread', { id, [ name ]: value } )
	);

export const threadActions = (
	onMove: ( thread?: Thread ) => void
): Action< Thread >[] => [
	action(
		'approve',
		__( 'Approve', 'oforum' ),
		__( 'Approved.', 'oforum' ),
		( { status } ) => status === 'pending',
		( id ) => change( 'approveThread', { id } )
	),
	flag( 'sticky', true, __( 'Pin', 'oforum' ), __( 'Pinned.', 'oforum' ) ),
	flag(
		'sticky',
		false,
		__( 'Unpin', 'oforum' ),
		__( 'Unpinned.', 'oforum' )
	),
	flag(
		'closed',
		true,
		__( 'Close thread', 'oforum' ),
		__( 'Closed.', 'oforum' )
	),
	flag(
		'closed',
		false,
		__( 'Reopen', 'oforum' ),
		__( 'Reopened.', 'oforum' )
	),
	{
		id: 'move',
		label: __( 'Move to another room', 'oforum' ),
		isEligible: isLive,
		callback: ( [ thread ] ) => onMove( thread ),
	},
	action(
		'trash',
		__( 'Move to the trash', 'oforum' ),
		__( 'Moved to the trash. Filter by status to restore.', 'oforum' ),
		isLive,
		( id ) => change( 'deleteThread', { id } )
	),
	action(
		'restore',
		__( 'Restore', 'oforum' ),
		__( 'Restored.', 'oforum' ),
		( thread ) => ! isLive( thread ),
		( id ) => change( 'restoreThread', { id } )
	),
];
