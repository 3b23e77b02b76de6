import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { listView } from '@wordpress/icons';
import { useState } from 'react';
import {
	Badge,
	Empty,
	PagedTable,
	Screen,
	SelectField,
	TextField,
	Time,
	usePagedView,
} from '#kit';
import type { TelemetryEvent } from '#omobile';
import { usePage, useRoute } from '../api';
import { ReleaseFilters, useFilter, useRelease } from './filters';
import { platformName } from './labels';
import { shown } from '../parts/columns';
import { EventDialog } from './event-dialog';

const REFRESH_MS = 3000;
const INSTALL_ID_LENGTH = 36;

const FIELDS = [
	shown< TelemetryEvent >(
		'name',
		__( 'Event', 'omobile' ),
		( { name } ) => name
	),
	shown< TelemetryEvent >(
		'properties',
		__( 'Properties', 'omobile' ),
		( { properties } ) => {
			const json = JSON.stringify( properties );

			return json !== '{}' && <code className="om-value">{ json }</code>;
		}
	),
	shown< TelemetryEvent >(
		'who',
		__( 'From', 'omobile' ),
		( { user_name, install_id, is_demo } ) => (
			<span>
				{ user_name || install_id.slice( 0, 8 ) }{ ' ' }
				{ is_demo && <Badge>{ __( 'Demo', 'omobile' ) }</Badge> }
			</span>
		)
	),
	shown< TelemetryEvent >(
		'app',
		__( 'App', 'omobile' ),
		( { platform, app_version } ) =>
			`${ platformName( platform ) } ${ app_version }`
	),
	shown< TelemetryEvent >(
		'when',
		__( 'When', 'omobile' ),
		( { occurred_at } ) => <Time value={ occurred_at } />
	),
];

function NameFilter() {
	const name = useFilter( 'event' );
	const { data = [] } = useRoute(
		'getTopEvents',
		{ limit: 1000 },
		{ refetchInterval: 10 * REFRESH_MS }
	);
	const names = new Set( [ name.value, ...data.map( ( top ) => top.name ) ] );
	names.delete( '' );

	return (
		<SelectField< string >
			{ ...name }
			label={ __( 'Event', 'omobile' ) }
			options={ [
				{ value: '', label: __( 'All events', 'omobile' ) },
				...[ ...names ]
					.sort()
					.map( ( value ) => ( { value, label: value } ) ),
			] }
		/>
	);
}

/** Applies once it is whole, or cleared. */
function InstallFilter() {
	const { value, onChange } = useFilter( 'install' );
	const [ draft, setDraft ] = useState< string >();

	return (
		<div className="is-wide">
			<TextField
				code
				label={ __( 'Install id', 'omobile' ) }
				placeholder={ __( 'Paste one to follow a device', 'omobile' ) }
				value={ draft ?? value }
				onChange={ ( text ) => {
					const id = text.trim();
					const applies = ! id || id.length >= INSTALL_ID_LENGTH;
					setDraft( applies ? undefined : text );
					if ( applies ) {
						onChange( id );
					}
				} }
			/>
		</div>
	);
}

export default function TelemetryTab() {
	const state = usePagedView();
	const filter = {
		...useRelease(),
		name: useFilter( 'event' ).value,
		install_id: useFilter( 'install' ).value,
	};
	const [ paused, setPaused ] = useState( false );
	const [ opened, setOpened ] = useState< TelemetryEvent >();
	// New events would push a later page's rows away while they are being read.
	const isLive = ! paused && state.paging.page === 1;
	const query = usePage(
		'listEvents',
		{ ...state.paging, ...filter },
		{ refetchInterval: isLive && REFRESH_MS }
	);
	const toggle = () => {
		setPaused( isLive );
		if ( ! isLive ) {
			state.setView( { ...state.view, page: 1 } );
			query.refetch();
		}
	};

	return (
		<Screen
			title={ __( 'Telemetry', 'omobile' ) }
			description={ __(
				'Events from your app as they arrive, newest first.',
				'omobile'
			) }
			actions={
				<>
					<Badge tone={ isLive ? 'success' : 'neutral' }>
						{ isLive
							? __( 'Live', 'omobile' )
							: __( 'Paused', 'omobile' ) }
					</Badge>
					<Button
						variant="secondary"
						onClick={ toggle }
						__next40pxDefaultSize
					>
						{ isLive
							? __( 'Pause', 'omobile' )
							: __( 'Resume', 'omobile' ) }
					</Button>
				</>
			}
		>
			<div className="om-filters">
				<NameFilter />
				<ReleaseFilters
					versions={ query.data?.items.map(
						( { app_version } ) => app_version
					) }
				/>
				<InstallFilter />
			</div>
			<PagedTable
				query={ query }
				state={ state }
				fields={ FIELDS }
				getId={ ( { id } ) => id }
				onOpen={ setOpened }
				empty={
					<Empty
						icon={ listView }
						title={
							Object.values( filter ).some( Boolean )
								? __( 'No events match', 'omobile' )
								: __( 'Waiting for events', 'omobile' )
						}
					>
						{ __(
							'Have your app call POST /telemetry/events, and they appear here within seconds.',
							'omobile'
						) }
					</Empty>
				}
			/>
			{ opened && (
				<EventDialog
					event={ opened }
					onClose={ () => setOpened( undefined ) }
				/>
			) }
		</Screen>
	);
}
