import type { UseQueryResult } from '@tanstack/react-query';
import { Button } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { QueueStatus, z } from '#contract';
import { formatNumber } from '../charts/format';
import { Badge } from '../parts/badge';
import { Time } from '../parts/time';
import { withToast } from '../parts/toast';
import { Loaded } from '../states/states';

type Queue = z.output< typeof QueueStatus >;
type Retry = ( name: string ) => Promise< unknown >;

function Figures( { queue }: { queue: Queue } ) {
	const { due, scheduled, retrying, failed } = queue;
	const waiting = due + scheduled;

	if ( ! waiting && ! failed ) {
		return (
			<span className="kit-muted">
				{ __( 'Nothing waits', 'plugin-slug' ) }
			</span>
		);
	}

	return (
		<>
			{ waiting > 0 && (
				<Badge>
					{ sprintf(
						/* translators: %s: a number. */
						_n(
							'%s waiting',
							'%s waiting',
							waiting,
							'plugin-slug'
						),
						formatNumber( waiting )
					) }
				</Badge>
			) }
			{ retrying > 0 && (
				<Badge tone="warning">
					{ sprintf(
						/* translators: %s: a number, out of those that wait. */
						_n(
							'%s of these has failed',
							'%s of these have failed',
							retrying,
							'plugin-slug'
						),
						formatNumber( retrying )
					) }
				</Badge>
			) }
			{ failed > 0 && (
				<Badge tone="error">
					{ sprintf(
						/* translators: %s: a number. */
						_n(
							'%s given up',
							'%s given up',
							failed,
							'plugin-slug'
						),
						formatNumber( failed )
					) }
				</Badge>
			) }
			{ queue.due_since && (
				<span className="kit-muted">
					{ __( 'The oldest fell due:', 'plugin-slug' ) }{ ' ' }
					<Time value={ queue.due_since } />
				</span>
			) }
		</>
	);
}

function Row( { queue, onRetry }: { queue: Queue; onRetry: Retry } ) {
	const retry = () =>
		withToast(
			onRetry( queue.name ),
			__( 'What had failed is due again.', 'plugin-slug' )
		);

	return (
		<li>
			<strong>{ queue.label }</strong>
			<div className="kit-actions">
				<Figures queue={ queue } />
				{ queue.failed + queue.retrying > 0 && (
					<Button
						variant="secondary"
						size="compact"
						onClick={ retry }
					>
						{ __( 'Try again now', 'plugin-slug' ) }
					</Button>
				) }
			</div>
			{ queue.last_error && <p dir="auto">{ queue.last_error }</p> }
		</li>
	);
}

interface Props {
	query: UseQueryResult< Queue[] >;
	onRetry: Retry;
}

/** What waits and what has failed in each of a plugin's queues. */
export function QueueList( { query, onRetry }: Props ) {
	return (
		<Loaded query={ query }>
			{ ( queues ) => (
				<ul className="kit-queues">
					{ queues.map( ( queue ) => (
						<Row
							key={ queue.name }
							queue={ queue }
							onRetry={ onRetry }
						/>
					) ) }
				</ul>
			) }
		</Loaded>
	);
}
