import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';
import { Badge, PagedTable, Time, usePagedView } from '#kit';
import type { Api, ApiLogEntry, ApiTraffic } from '#omobile';
import { usePage } from '../api';
import { filtered, shown } from '../parts/columns';
import { formatDuration, routeName, shortPath } from './format';

type Outcome = NonNullable< Api[ 'listApiLog' ][ 'input' ][ 'outcome' ] >;

const OUTCOMES: Record< Outcome, string > = {
	success: __( 'Success', 'omobile' ),
	client_error: __( 'Client error (4xx)', 'omobile' ),
	server_error: __( 'Server error (5xx)', 'omobile' ),
};

function Status( { item: { status } }: { item: ApiLogEntry } ) {
	const failed = status >= 500 ? 'error' : 'warning';

	return (
		<Badge tone={ status >= 400 ? failed : 'success' }>{ status }</Badge>
	);
}

const FIELDS = [
	shown< ApiLogEntry >(
		'request',
		__( 'Request', 'omobile' ),
		( { method, path } ) => (
			<span
				className="om-route"
				dir="ltr"
			>{ `${ method } ${ shortPath( path ) }` }</span>
		)
	),
	{
		...filtered< ApiLogEntry >(
			'status',
			__( 'Status', 'omobile' ),
			OUTCOMES
		),
		render: Status,
	},
	shown< ApiLogEntry >(
		'error',
		__( 'Error', 'omobile' ),
		( { error_code } ) => error_code && <code>{ error_code }</code>
	),
	shown< ApiLogEntry >(
		'duration',
		__( 'Duration', 'omobile' ),
		( { duration_ms } ) => formatDuration( duration_ms )
	),
	shown< ApiLogEntry >(
		'when',
		__( 'When', 'omobile' ),
		( { created_at } ) => <Time value={ created_at } />
	),
];

interface Props {
	traffic: ApiTraffic;
	/** The one route to list. */
	only?: { method: string; route: string };
	onShowAll: () => void;
}

export function RequestLog( { traffic, only, onShowAll }: Props ) {
	const state = usePagedView( { perPage: 10 } );
	const query = usePage( 'listApiLog', {
		...state.paging,
		traffic,
		method: only?.method,
		route: only?.route,
		outcome: state.filter< Outcome >( 'status' ),
	} );

	return (
		<>
			<div className="kit-heading">
				<h3>{ __( 'Latest requests', 'omobile' ) }</h3>
				{ only && (
					<Button
						variant="secondary"
						size="compact"
						icon={ closeSmall }
						iconPosition="right"
						onClick={ onShowAll }
					>
						{ sprintf(
							/* translators: %s: a method and a route. */
							__( 'Only %s', 'omobile' ),
							routeName( only )
						) }
					</Button>
				) }
			</div>
			<PagedTable
				query={ query }
				state={ state }
				fields={ FIELDS }
				getId={ ( { id } ) => id }
				empty={
					<span className="kit-muted">
						{ __(
							'These requests are no longer in the log.',
							'omobile'
						) }
					</span>
				}
			/>
		</>
	);
}
