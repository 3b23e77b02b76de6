import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { useState, type ReactNode } from 'react';
import { Badge, Card, formatNumber, QueueList } from '#kit';
import type { TableSize } from '#omobile';
import { change, useRoute } from '../api';

const FIRST_TABLES = 6;

function Figures( { head, rows }: { head: string[]; rows: ReactNode[][] } ) {
	return (
		<table className="om-facts om-figures">
			<thead>
				<tr>
					{ head.map( ( label ) => (
						<th key={ label } scope="col">
							{ label }
						</th>
					) ) }
				</tr>
			</thead>
			<tbody>
				{ rows.map( ( cells, row ) => (
					<tr key={ row }>
						{ cells.map( ( cell, column ) => (
							<td key={ column }>{ cell }</td>
						) ) }
					</tr>
				) ) }
			</tbody>
		</table>
	);
}

const formatBytes = ( bytes: number ): string =>
	bytes < 1024 ** 2
		? `${ formatNumber( Math.round( bytes / 1024 ) ) } KB`
		: `${ formatNumber( Math.round( bytes / 1024 ** 2 ) ) } MB`;

export function Queues() {
	return (
		<Card
			title={ __( 'Queues', 'omobile' ) }
			description={ __(
				'Work that WP-Cron does in the background. What fails is tried again after longer and longer waits, and then given up.',
				'omobile'
			) }
		>
			<QueueList
				query={ useRoute( 'listQueues' ) }
				onRetry={ ( name ) => change( 'retryQueue', { name } ) }
			/>
		</Card>
	);
}

export function Tables( { tables }: { tables: TableSize[] } ) {
	const [ all, setAll ] = useState( false );
	const sorted = [ ...tables ].sort(
		( a, b ) =>
			b.missing.length - a.missing.length ||
			( b.bytes ?? 0 ) - ( a.bytes ?? 0 ) ||
			b.rows - a.rows
	);

	return (
		<Card
			title={ __( 'Tables', 'omobile' ) }
			description={ __( 'The largest come first.', 'omobile' ) }
			actions={
				<Button variant="secondary" onClick={ () => setAll( ! all ) }>
					{ all
						? __( 'Show fewer', 'omobile' )
						: __( 'Show all', 'omobile' ) }
				</Button>
			}
		>
			<Figures
				head={ [
					__( 'Table', 'omobile' ),
					__( 'Rows', 'omobile' ),
					__( 'Size', 'omobile' ),
				] }
				rows={ sorted
					.slice( 0, all ? undefined : FIRST_TABLES )
					.map( ( { name, rows, bytes, missing } ) => [
						<>
							{ name }{ ' ' }
							{ missing.length > 0 && (
								<Badge tone="error">
									{ __( 'Incomplete', 'omobile' ) }
								</Badge>
							) }
						</>,
						formatNumber( rows ),
						bytes === null ? '—' : formatBytes( bytes ),
					] ) }
			/>
		</Card>
	);
}
