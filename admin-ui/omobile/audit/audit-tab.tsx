import { Modal } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { listView } from '@wordpress/icons';
import { useState } from 'react';
import { Empty, PagedTable, Screen, Time, usePagedView } from '#kit';
import type { AuditEntry } from '#omobile';
import { usePage } from '../api';
import { filtered, shown } from '../parts/columns';
import { Difference } from '../parts/difference';

const FIELDS = [
	shown< AuditEntry >(
		'action',
		__( 'Action', 'omobile' ),
		( { action } ) => action
	),
	filtered< AuditEntry >( 'object_type', __( 'Kind', 'omobile' ), {
		flag: __( 'Flag', 'omobile' ),
		remote_config: __( 'Remote config', 'omobile' ),
		announcement: __( 'Announcement', 'omobile' ),
		version_rule: __( 'Version rule', 'omobile' ),
		segment: __( 'Segment', 'omobile' ),
		device: __( 'Device', 'omobile' ),
		snapshot: __( 'Snapshot', 'omobile' ),
		api_key: __( 'API key', 'omobile' ),
		session: __( 'Session', 'omobile' ),
		lock: __( 'Lock', 'omobile' ),
		secret: __( 'Signing secret', 'omobile' ),
		setting: __( 'Setting', 'omobile' ),
		push: __( 'Push', 'omobile' ),
		push_driver: __( 'Push provider', 'omobile' ),
		webhook: __( 'Webhook', 'omobile' ),
		crash: __( 'Crash', 'omobile' ),
		source_map: __( 'Source map', 'omobile' ),
		sentry_dsn: __( 'Sentry DSN', 'omobile' ),
		demo: __( 'Demo', 'omobile' ),
		installation: __( 'Installation', 'omobile' ),
	} ),
	shown< AuditEntry >(
		'object',
		__( 'Object', 'omobile' ),
		( { object_id } ) => object_id
	),
	shown< AuditEntry >(
		'actor',
		__( 'By', 'omobile' ),
		( { actor_name } ) => actor_name || '—'
	),
	filtered< AuditEntry >( 'actor_type', __( 'Through', 'omobile' ), {
		user: __( 'A user', 'omobile' ),
		api_key: __( 'An API key', 'omobile' ),
		cli: 'WP-CLI',
		system: __( 'The site', 'omobile' ),
	} ),
	shown< AuditEntry >(
		'address',
		__( 'Address', 'omobile' ),
		( { ip_address } ) => ip_address
	),
	shown< AuditEntry >(
		'when',
		__( 'When', 'omobile' ),
		( { created_at } ) => <Time value={ created_at } />
	),
];

export default function AuditTab() {
	const state = usePagedView();
	const query = usePage( 'listAudit', {
		...state.paging,
		search: state.search,
		object_type: state.filter( 'object_type' ),
		actor_type: state.filter< AuditEntry[ 'actor_type' ] >( 'actor_type' ),
	} );
	const [ opened, setOpened ] = useState< AuditEntry >();

	return (
		<Screen
			title={ __( 'Audit Log', 'omobile' ) }
			description={ __(
				'Who changed what. Open an entry to see the values before and after.',
				'omobile'
			) }
		>
			<PagedTable
				query={ query }
				state={ state }
				fields={ FIELDS }
				getId={ ( { id } ) => id }
				onOpen={ setOpened }
				searchLabel={ __( 'Search the log', 'omobile' ) }
				empty={
					<Empty
						icon={ listView }
						title={ __( 'Nothing has changed yet', 'omobile' ) }
					>
						{ __(
							'Each change made here, through the API or with WP-CLI is recorded by itself.',
							'omobile'
						) }
					</Empty>
				}
			/>
			{ opened && (
				<Modal
					className="kit-dialog"
					title={ `${ opened.action } ${ opened.object_id }` }
					size="large"
					onRequestClose={ () => setOpened( undefined ) }
				>
					<Difference
						before={ opened.before }
						after={ opened.after }
					/>
				</Modal>
			) }
		</Screen>
	);
}
