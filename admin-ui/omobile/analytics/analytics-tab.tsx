import { __, sprintf } from '@wordpress/i18n';
import { Card, CardGrid, Loaded, Screen, TabLink } from '#kit';
import type { Activity, Api } from '#omobile';
import { useRoute } from '../api';
import { LimitNotice } from '../daily-limits/limit-notice';
import { ExportMenu } from './export-menu';
import {
	DevicesChart,
	EventsChart,
	Platforms,
	SessionsChart,
	TopNames,
	Versions,
} from './figures';
import { PeriodFilter, ReleaseFilters, usePeriod, useRelease } from './filters';
import { ReleaseGrid, RetentionGrid } from './grids';
import { Headline } from './headline';

function Report( {
	activity,
	filter,
}: {
	activity: Activity;
	filter: Api[ 'getActivity' ][ 'input' ];
} ) {
	const retention = useRoute( 'getRetention', filter );
	const screens = useRoute( 'getTopScreens', filter );
	const events = useRoute( 'getTopEvents', filter );
	const devices = useRoute( 'getDeviceSplit', useRelease() );
	const registered = __( 'Registered devices, as they are now.', 'omobile' );

	return (
		<>
			{ ! activity.releases.length && (
				<p className="kit-card om-note">
					<span>
						{ __(
							'No sessions or events match this period and these filters. They appear as soon as your app sends them.',
							'omobile'
						) }{ ' ' }
						<TabLink tab="sdk">
							{ __( 'See how to send them', 'omobile' ) }
						</TabLink>
					</span>
				</p>
			) }
			<Headline { ...activity } />
			<Card
				title={ __( 'Active devices', 'omobile' ) }
				description={ __(
					'A device is active on a day when it starts a session or sends an event.',
					'omobile'
				) }
			>
				<DevicesChart { ...activity } />
			</Card>
			<CardGrid>
				<Card title={ __( 'Sessions', 'omobile' ) }>
					<SessionsChart { ...activity } />
				</Card>
				<Card title={ __( 'Events', 'omobile' ) }>
					<EventsChart { ...activity } />
				</Card>
			</CardGrid>
			<Card
				title={ __( 'Releases', 'omobile' ) }
				description={ __(
					'A session is crash-free unless a fatal crash was reported in it.',
					'omobile'
				) }
			>
				<ReleaseGrid { ...activity } />
			</Card>
			<Card
				title={ __( 'Retention', 'omobile' ) }
				description={ __(
					'Of the devices that were new on a day, the share that was active again so many days later. A dash means that day is not over yet.',
					'omobile'
				) }
			>
				<Loaded query={ retention }>
					{ ( data ) => <RetentionGrid { ...data } /> }
				</Loaded>
			</Card>
			<CardGrid>
				<Card title={ __( 'Top screens', 'omobile' ) }>
					<Loaded query={ screens }>
						{ ( names ) => <TopNames names={ names } /> }
					</Loaded>
				</Card>
				<Card title={ __( 'Top events', 'omobile' ) }>
					<Loaded query={ events }>
						{ ( names ) => <TopNames names={ names } areEvents /> }
					</Loaded>
				</Card>
			</CardGrid>
			<CardGrid>
				<Card
					title={ __( 'Platforms', 'omobile' ) }
					description={ registered }
				>
					<Loaded query={ devices }>
						{ ( split ) => <Platforms { ...split } /> }
					</Loaded>
				</Card>
				<Card
					title={ __( 'Versions', 'omobile' ) }
					description={ registered }
				>
					<Loaded query={ devices }>
						{ ( split ) => <Versions { ...split } /> }
					</Loaded>
				</Card>
			</CardGrid>
		</>
	);
}

export default function AnalyticsTab() {
	const filter = { ...usePeriod(), ...useRelease() };
	const query = useRoute( 'getActivity', filter );

	return (
		<Screen
			title={ __( 'Analytics', 'omobile' ) }
			description={ sprintf(
				/* translators: %s: a time zone. */
				__(
					'How your app is used, up to this minute. Days are in the site’s time zone (%s).',
					'omobile'
				),
				query.data?.timezone.replace( /^\+00:00$/, 'UTC' ) ?? '…'
			) }
			actions={ <ExportMenu filter={ filter } /> }
		>
			<LimitNotice />
			<div className="om-filters">
				<PeriodFilter shown={ query.data } />
				<ReleaseFilters
					versions={ query.data?.releases.map(
						( { app_version } ) => app_version
					) }
				/>
			</div>
			<Loaded query={ query }>
				{ ( activity ) => (
					<Report activity={ activity } filter={ filter } />
				) }
			</Loaded>
		</Screen>
	);
}
