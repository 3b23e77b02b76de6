import { __, sprintf } from '@wordpress/i18n';
import { Card, formatDay, formatNumber, TabLink } from '#kit';
import type { DailyLimitKind } from '#omobile';
import { useRoute } from '../api';
import './daily-limits.css';

const consequences = ( limit: string ): Record< DailyLimitKind, string > => ( {
	event_names: sprintf(
		/* translators: %s: a number. */
		__(
			'After %s new event names, further ones counted as “other”.',
			'omobile'
		),
		limit
	),
	screens: sprintf(
		/* translators: %s: a number. */
		__(
			'After %s new screens, further ones counted as “other”.',
			'omobile'
		),
		limit
	),
	versions: sprintf(
		/* translators: %s: a number. */
		__(
			'After %s new versions, further ones counted as “other”.',
			'omobile'
		),
		limit
	),
	platforms: sprintf(
		/* translators: %s: a number. */
		__(
			'After %s new platforms, further ones counted as “other”.',
			'omobile'
		),
		limit
	),
	crash_groups: sprintf(
		/* translators: %s: a number. */
		__(
			'After %s new crash groups, further crashes went to the group “Other”.',
			'omobile'
		),
		limit
	),
	devices: sprintf(
		/* translators: %s: a number. */
		__(
			'After %s new signed-out devices, further ones had to wait.',
			'omobile'
		),
		limit
	),
	events: sprintf(
		/* translators: %s: a number. */
		__( 'After %s events, signed-out apps had to wait.', 'omobile' ),
		limit
	),
	sessions: sprintf(
		/* translators: %s: a number. */
		__( 'After %s sessions, signed-out apps had to wait.', 'omobile' ),
		limit
	),
	active_devices: sprintf(
		/* translators: %s: a number. */
		__(
			'After %s active devices, signed-out apps had to wait.',
			'omobile'
		),
		limit
	),
	crash_reports: sprintf(
		/* translators: %s: a number. */
		__( 'After %s crash reports, signed-out apps had to wait.', 'omobile' ),
		limit
	),
	crash_traces: sprintf(
		/* translators: %s: a number. */
		__(
			'After %s crash traces, further reports were only counted.',
			'omobile'
		),
		limit
	),
	api_log: sprintf(
		/* translators: %s: a number. */
		__( 'After %s requests, only server errors were logged.', 'omobile' ),
		limit
	),
} );

/** Shows for a week after a daily limit was reached. */
export function LimitNotice() {
	const limits = useRoute( 'listDailyLimits' ).data ?? [];
	const reached = limits.filter( ( { reached_on } ) => reached_on );
	if ( ! reached.length ) {
		return null;
	}

	return (
		<Card
			title={ __( 'A daily limit was reached', 'omobile' ) }
			description={ __(
				'Your app may be putting ids in its names, or someone may be sending made-up data. If it is all real, raise the limit.',
				'omobile'
			) }
			actions={
				<TabLink tab="settings">
					{ __( 'Change the limits', 'omobile' ) }
				</TabLink>
			}
		>
			<ul className="om-limits kit-alert">
				{ reached.map( ( { kind, limit, reached_on } ) => (
					<li key={ kind }>
						<b>{ formatDay( reached_on! ) }</b>{ ' ' }
						{ consequences( formatNumber( limit ) )[ kind ] }
					</li>
				) ) }
			</ul>
		</Card>
	);
}
