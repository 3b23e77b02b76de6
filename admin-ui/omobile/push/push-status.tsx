import { __ } from '@wordpress/i18n';
import { Badge, type Tone } from '#kit';
import type { Push } from './draft';

export const statuses = (): Record<
	Push[ 'status' ],
	[ label: string, tone: Tone ]
> => ( {
	queued: [ __( 'Queued', 'omobile' ), 'info' ],
	sending: [ __( 'Sending', 'omobile' ), 'warning' ],
	sent: [ __( 'Sent', 'omobile' ), 'success' ],
	failed: [ __( 'Failed', 'omobile' ), 'error' ],
	no_recipients: [ __( 'No recipients', 'omobile' ), 'neutral' ],
	cancelled: [ __( 'Cancelled', 'omobile' ), 'neutral' ],
	replaced: [ __( 'Replaced', 'omobile' ), 'neutral' ],
} );

export function PushStatus( { push }: { push: Push } ) {
	const [ label, tone ] = statuses()[ push.status ];
	const isPlanned =
		push.status === 'queued' && new Date( push.scheduled_at ) > new Date();

	return (
		<Badge tone={ tone }>
			{ isPlanned ? __( 'Scheduled', 'omobile' ) : label }
		</Badge>
	);
}

export const nameOf = ( push: Push ): string =>
	[ push, ...push.variants ]
		.map( ( { title, body } ) => title || body.slice( 0, 80 ) )
		.find( Boolean ) ?? '';

export const isUnderWay = ( push: Push ): boolean =>
	! push.finished_at &&
	new Date( push.scheduled_at ).getTime() < Date.now() + 60_000;

export const openRate = ( {
	opened,
	sent,
}: {
	opened: number;
	sent: number;
} ): string =>
	sent
		? Math.min( 1, opened / sent ).toLocaleString( undefined, {
				style: 'percent',
				maximumFractionDigits: 1,
			} )
		: '—';
