import { __, _n, sprintf } from '@wordpress/i18n';
import { chartBar } from '@wordpress/icons';
import {
	Card,
	CardGrid,
	Empty,
	formatNumber,
	Loaded,
	Screen,
	TabLink,
	Time,
} from '#kit';
import type { Api } from '#omobile';
import { useRoute } from '../api';
import { LimitNotice } from '../daily-limits/limit-notice';
import { SetupReminder } from '../onboarding/setup-reminder';
import {
	DevicesChart,
	Platforms,
	TopNames,
	Versions,
} from '../analytics/figures';
import { Headline } from '../analytics/headline';
import '../analytics/analytics.css';

type Dashboard = Api[ 'getDashboard' ][ 'output' ];

const REFRESH_MS = 60_000;

function FirstSteps() {
	return (
		<div className="kit-card">
			<Empty
				icon={ chartBar }
				title={ __( 'No app has connected yet', 'omobile' ) }
				action={
					<div className="kit-actions om-centred">
						<TabLink
							tab="setup"
							className="components-button is-primary is-next-40px-default-size"
						>
							{ __( 'Connect your app', 'omobile' ) }
						</TabLink>
						<TabLink
							tab="demo"
							className="components-button is-secondary is-next-40px-default-size"
						>
							{ __( 'Explore with demo data', 'omobile' ) }
						</TabLink>
					</div>
				}
			>
				{ __(
					'Active devices, sessions and crashes appear here once your app calls this site. Go through the setup, or look around with demo data that one click removes again.',
					'omobile'
				) }
			</Empty>
		</div>
	);
}

function Attention( {
	latest_crashes,
	open_crashes,
	flagged_posts,
}: Dashboard ) {
	if ( ! open_crashes && ! flagged_posts ) {
		return (
			<p className="kit-muted">
				{ __( 'No open crashes, and no posts to mend.', 'omobile' ) }
			</p>
		);
	}

	return (
		<>
			{ !! open_crashes && (
				<ul className="om-attention">
					{ latest_crashes.map( ( crash ) => (
						<li key={ crash.id }>
							<TabLink
								tab="crashes"
								params={ { crash: String( crash.id ) } }
							>
								{ crash.message ||
									__( 'No message', 'omobile' ) }
							</TabLink>
							<span className="kit-muted">
								{ formatNumber( crash.count ) }× ·{ ' ' }
								<Time value={ crash.last_seen_at } />
							</span>
						</li>
					) ) }
				</ul>
			) }
			<div className="om-links">
				{ !! open_crashes && (
					<TabLink tab="crashes">
						{ sprintf(
							/* translators: %s: a number. */
							_n(
								'%s open crash',
								'%s open crashes',
								open_crashes,
								'omobile'
							),
							formatNumber( open_crashes )
						) }
					</TabLink>
				) }
				{ !! flagged_posts && (
					<TabLink tab="content-health">
						{ sprintf(
							/* translators: %s: a number. */
							_n(
								'%s post to mend',
								'%s posts to mend',
								flagged_posts,
								'omobile'
							),
							formatNumber( flagged_posts )
						) }
					</TabLink>
				) }
			</div>
		</>
	);
}

function Overview( dashboard: Dashboard ) {
	const { activity, devices, screens } = dashboard;
	const today = activity.days.at( -1 )!;

	return (
		<>
			<Headline { ...activity } />
			<Card
				title={ __( 'Active devices', 'omobile' ) }
				description={ sprintf(
					/* translators: 1, 2, 3: numbers of devices. */
					__(
						'Today so far: %1$s active, %2$s new. Registered in all: %3$s.',
						'omobile'
					),
					formatNumber( today.active_devices ),
					formatNumber( today.new_devices ),
					formatNumber( devices.devices )
				) }
				actions={
					<TabLink tab="analytics">
						{ __( 'Open Analytics', 'omobile' ) }
					</TabLink>
				}
			>
				<DevicesChart { ...activity } />
			</Card>
			<CardGrid>
				<Card title={ __( 'Needs attention', 'omobile' ) }>
					<Attention { ...dashboard } />
				</Card>
				<Card title={ __( 'Top screens', 'omobile' ) }>
					<TopNames names={ screens } />
				</Card>
			</CardGrid>
			<CardGrid>
				<Card title={ __( 'Platforms', 'omobile' ) }>
					<Platforms { ...devices } />
				</Card>
				<Card title={ __( 'Versions', 'omobile' ) }>
					<Versions { ...devices } />
				</Card>
			</CardGrid>
		</>
	);
}

export default function DashboardTab() {
	const query = useRoute(
		'getDashboard',
		{},
		{ refetchInterval: REFRESH_MS }
	);

	return (
		<Screen
			title={ __( 'Dashboard', 'omobile' ) }
			description={ __(
				'The last 30 days of your app, compared with the 30 before.',
				'omobile'
			) }
		>
			<SetupReminder />
			<LimitNotice />
			<Loaded query={ query }>
				{ ( dashboard ) =>
					dashboard.devices.devices ||
					dashboard.activity.releases.length ||
					dashboard.open_crashes ? (
						<Overview { ...dashboard } />
					) : (
						<FirstSteps />
					)
				}
			</Loaded>
		</Screen>
	);
}
