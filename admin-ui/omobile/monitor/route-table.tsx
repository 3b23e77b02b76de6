import type { UseQueryResult } from '@tanstack/react-query';
import type { Field } from '@wordpress/dataviews';
import { __ } from '@wordpress/i18n';
import { DataTable, formatNumber, formatPercent } from '#kit';
import type { Api, ApiFigures } from '#omobile';
import { formatDuration, routeName } from './format';

export type RouteRow = Api[ 'getApiMonitor' ][ 'output' ][ 'routes' ][ number ];

const figure = (
	id: keyof ApiFigures,
	label: string,
	format: ( value: number ) => string
): Field< RouteRow > => ( {
	id,
	label,
	type: 'number',
	filterBy: false,
	render: ( { item } ) => <>{ format( item[ id ] ?? 0 ) }</>,
} );

const FIELDS: Field< RouteRow >[] = [
	{
		id: 'route',
		label: __( 'Route', 'omobile' ),
		type: 'text',
		enableGlobalSearch: true,
		filterBy: false,
		getValue: ( { item } ) => routeName( item ),
		render: ( { item } ) => (
			<span className="om-route" dir="ltr">
				{ routeName( item ) }
			</span>
		),
	},
	figure( 'requests', __( 'Requests', 'omobile' ), formatNumber ),
	figure( 'p50_ms', 'p50', formatDuration ),
	figure( 'p95_ms', 'p95', formatDuration ),
	figure( 'error_rate_pct', __( 'Error rate', 'omobile' ), formatPercent ),
	figure( 'client_errors', '4xx', formatNumber ),
	figure( 'server_errors', '5xx', formatNumber ),
];

export function RouteTable( {
	query,
	onOpen,
}: {
	query: UseQueryResult< { routes: RouteRow[] } >;
	onOpen: ( route: RouteRow ) => void;
} ) {
	return (
		<DataTable
			query={
				{
					...query,
					error: null,
					data: query.data?.routes,
				} as UseQueryResult< RouteRow[] >
			}
			fields={ FIELDS }
			getId={ routeName }
			onOpen={ onOpen }
			searchLabel={ __( 'Search routes', 'omobile' ) }
			empty={ null }
		/>
	);
}
