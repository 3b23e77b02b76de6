import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { change, Time, usePage, type Output } from '../kit';
import { Name } from '../parts/people';
import { Empty, Loaded, Pager } from '../parts/states';
import { useConsole } from './context';

const actions = (): Record< string, string > => ( {
	approve_post: __( 'Approved a post', 'oforum' ),
	reveal_post: __( 'Revealed a shadow-banned post', 'oforum' ),
	edit_post: __( 'Edited a post', 'oforum' ),
	delete_post: __( 'Deleted a post', 'oforum' ),
	restore_post: __( 'Restored a post', 'oforum' ),
	pin_thread: __( 'Pinned a thread', 'oforum' ),
	unpin_thread: __( 'Unpinned a thread', 'oforum' ),
	close_thread: __( 'Closed a thread', 'oforum' ),
	reopen_thread: __( 'Reopened a thread', 'oforum' ),
	move_thread: __( 'Moved a thread', 'oforum' ),
	merge_thread: __( 'Merged a thread into another', 'oforum' ),
	split_thread: __( 'Split off a new thread', 'oforum' ),
	approve_report: __( 'Closed a report by approving', 'oforum' ),
	warn_report: __( 'Closed a report with a warning', 'oforum' ),
	delete_report: __( 'Closed a report by deleting', 'oforum' ),
	dismiss_report: __( 'Dismissed a report', 'oforum' ),
	warn_user: __( 'Warned a member', 'oforum' ),
	set_level: __( 'Changed a permission level', 'oforum' ),
	clear_profile: __( 'Cleared a profile', 'oforum' ),
	ban_user: __( 'Banned a member', 'oforum' ),
	suspend_user: __( 'Suspended a member', 'oforum' ),
	unsuspend_user: __( 'Ended a suspension', 'oforum' ),
	shadow_ban: __( 'Shadow banned a member', 'oforum' ),
	unshadow_ban: __( 'Ended a shadow ban', 'oforum' ),
	remove_spammer: __( 'Removed a spammer', 'oforum' ),
	ip_ban: __( 'Banned an address', 'oforum' ),
	ip_unban: __( 'Lifted an IP ban', 'oforum' ),
} );

function Entry( { entry }: { entry: Output< 'listLog' >[ number ] } ) {
	const { report } = useConsole();

	return (
		<li>
			<div className="of-lines__text">
				<span>
					{ actions()[ entry.action ] ?? entry.action }
					{ entry.member && (
						<>
							{ ' · ' }
							<Name member={ entry.member } />
						</>
					) }
				</span>
				{ entry.detail && (
					<p className="of-meta">
						<bdi>{ entry.detail }</bdi>
					</p>
				) }
			</div>
			{ entry.action === 'delete_post' && (
				<button
					type="button"
					className="of-tool"
					onClick={ () =>
						report(
							change( 'moderatePosts', {
								action: 'restore',
								ids: [ entry.target_id ],
							} ),
							__( 'Restored.', 'oforum' )
						)
					}
				>
					{ __( 'Restore', 'oforum' ) }
				</button>
			) }
			<p className="of-meta">
				{ entry.moderator ? (
					<Name member={ entry.moderator } />
				) : (
					__( 'Code or WP-CLI', 'oforum' )
				) }
				<Time value={ entry.created_at } />
			</p>
		</li>
	);
}

export function LogList() {
	const [ page, setPage ] = useState( 1 );

	return (
		<Loaded query={ usePage( 'listLog', { page } ) }>
			{ ( { items, pages } ) => (
				<div className="of-card">
					{ ! items.length && (
						<Empty>
							{ __(
								'All that moderators do is listed here.',
								'oforum'
							) }
						</Empty>
					) }
					<ul className="of-lines">
						{ items.map( ( entry ) => (
							<Entry key={ entry.id } entry={ entry } />
						) ) }
					</ul>
					<Pager page={ page } pages={ pages } onChange={ setPage } />
				</div>
			) }
		</Loaded>
	);
}
