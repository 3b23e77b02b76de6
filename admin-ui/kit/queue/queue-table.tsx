import type { UseQueryResult } from '@tanstack/react-query';
import type { Field } from '@wordpress/dataviews';
import { __ } from '@wordpress/i18n';
import type { QueueStatus, z } from '#contract';
import { formatNumber } from '../charts/format';
import { Badge } from '../parts/badge';
import { Time } from '../parts/time';
import { withToast } from '../parts/toast';
import { DataTable } from '../table/tables';

type Queue = z.output< typeof QueueStatus >;

const count = (
	id: 'due' | 'scheduled' | 'retrying',
	label: string
): Field< Queue > => ( {
	id,
	label,
	render: ( { item } ) => formatNumber( item[ id ] ),
} );

const fields = (): Field< Queue >[] => [
	{ id: 'label', label: __( 'Queue', 'plugin-slug' ) },
	count( 'due', __( 'Due', 'plugin-slug' ) ),
	{
		id: 'due_since',
		label: __( 'Due since', 'plugin-slug' ),
		render: ( { item } ) => <Time value={ item.due_since } />,
	},
	count( 'scheduled', __( 'Later', 'plugin-slug' ) ),
	count( 'retrying', __( 'Retrying', 'plugin-slug' ) ),
	{
		id: 'failed',
		label: __( 'Given up', 'plugin-slug' ),
		render: ( { item } ) =>
			item.failed ? (
				<Badge tone="error">{ formatNumber( item.failed ) }</Badge>
			) : (
				formatNumber( 0 )
			),
	},
	{ id: 'last_error', label: __( 'Last error', 'plugin-slug' ) },
];

interface Props {
	query: UseQueryResult< Queue[] >;
	onRetry: ( name: string ) => Promise< unknown >;
}

/** What waits and what has failed in each of a plugin's queues. */
export function QueueTable( { query, onRetry }: Props ) {
	const retry = ( [ queue ]: Queue[] ) =>
		withToast(
			onRetry( queue!.name ),
			__( 'What had failed is due again.', 'plugin-slug' )
		);

	return (
		<DataTable
			query={ query }
			fields={ fields() }
			getId={ ( { name } ) => name }
			actions={ [
				{
					id: 'retry',
					label: __( 'Try again now', 'plugin-slug' ),
					isEligible: ( { failed, retrying } ) =>
						failed + retrying > 0,
					callback: retry,
				},
			] }
			empty={ null }
		/>
	);
}
