import type { Field } from '@wordpress/dataviews';
import { __, _n, sprintf } from '@wordpress/i18n';
import { bug } from '@wordpress/icons';
import { useMemo, useState } from 'react';
import {
	CardGrid,
	Empty,
	formatNumber,
	PagedTable,
	Screen,
	Stat,
	Stats,
	Time,
	type usePagedView,
} from '#kit';
import type { Api, Crash, CrashStatus } from '#omobile';
import { usePage, useRoute } from '../api';
import { LimitNotice } from '../daily-limits/limit-notice';
import { PLATFORMS } from '../devices/platforms';
import { filtered, shown } from '../parts/columns';
import { DsnCard } from './dsn-card';
import { onPlatform, StatusBadge, STATUSES, titleOf } from './labels';
import { SourceMapsCard } from './source-maps-card';
import { TrendChart } from './trend-chart';
import { ignore, IssueDialog, reopen } from './triage';

type Row = Api[ 'listCrashes' ][ 'output' ][ number ];
type Summary = Api[ 'getCrashSummary' ][ 'output' ];

const sum = ( counts: number[] ) => counts.reduce( ( a, b ) => a + b, 0 );

function Sparkline( { counts }: { counts: number[] } ) {
	const most = Math.max( 1, ...counts );
	/* translators: %s: a number. */
	const label = _n(
		'%s report in 14 days',
		'%s reports in 14 days',
		sum( counts ),
		'omobile'
	);

	return (
		<span
			className="om-sparkline"
			dir="ltr"
			role="img"
			aria-label={ sprintf( label, formatNumber( sum( counts ) ) ) }
		>
			{ counts.map( ( count, day ) => (
				<i
					key={ day }
					className={ count ? undefined : 'is-empty' }
					style={ { height: `${ ( count / most ) * 100 }%` } }
				/>
			) ) }
		</span>
	);
}

const sorted = ( field: Field< Row > ): Field< Row > => ( {
	...field,
	enableSorting: true,
} );

const fieldsFor = ( versions: string[] ): Field< Row >[] => [
	shown< Row >( 'title', __( 'Crash', 'omobile' ), ( crash ) => (
		<span className="om-crash-title">
			<b dir="auto">{ titleOf( crash ) }</b>
			<span className="kit-muted" dir="auto">
				{ crash.location }
			</span>
		</span>
	) ),
	{
		...filtered< Row >( 'status', __( 'Status', 'omobile' ), STATUSES ),
		render: ( { item } ) => <StatusBadge { ...item } />,
	},
	shown< Row >(
		'trend',
		__( '14 days', 'omobile' ),
		( { recent_counts } ) => <Sparkline counts={ recent_counts } />
	),
	sorted(
		shown< Row >( 'count', __( 'Reports', 'omobile' ), ( { count } ) =>
			formatNumber( count )
		)
	),
	sorted(
		shown< Row >( 'devices', __( 'Devices', 'omobile' ), ( { devices } ) =>
			devices ? formatNumber( devices ) : '—'
		)
	),
	{
		...filtered< Row >(
			'platform',
			__( 'Platform', 'omobile' ),
			PLATFORMS
		),
		render: ( { item } ) => (
			<>
				{ item.platforms
					.map( ( name ) => onPlatform( name ) )
					.join( ', ' ) }
			</>
		),
	},
	{
		...filtered< Row >(
			'app_version',
			__( 'Version', 'omobile' ),
			Object.fromEntries(
				versions.map( ( version ) => [ version, version ] )
			)
		),
		render: ( { item: { app_versions: seen } } ) => (
			<bdi dir="ltr">
				{ seen.length > 1
					? `${ seen[ 0 ] } – ${ seen.at( -1 ) }`
					: seen[ 0 ] }
			</bdi>
		),
	},
	sorted(
		shown< Row >(
			'last_seen_at',
			__( 'Last seen', 'omobile' ),
			( { last_seen_at } ) => <Time value={ last_seen_at } />
		)
	),
];

function Overview( { open, resolved, ignored, trend }: Summary ) {
	const fatal = sum( trend.map( ( day ) => day.fatal_count ) );
	const period = __( 'In 30 days', 'omobile' );

	return open + resolved + ignored ? (
		<>
			<Stats>
				<Stat
					label={ __( 'Open', 'omobile' ) }
					value={ open }
					note={ sprintf(
						/* translators: 1, 2: numbers of crashes. */
						__( '%1$s resolved, %2$s ignored', 'omobile' ),
						formatNumber( resolved ),
						formatNumber( ignored )
					) }
				/>
				<Stat
					label={ __( 'Reports today', 'omobile' ) }
					value={ trend.at( -1 )!.count }
				/>
				<Stat
					label={ __( 'Crashes', 'omobile' ) }
					value={ fatal }
					note={ period }
				/>
				<Stat
					label={ __( 'Handled errors', 'omobile' ) }
					value={ sum( trend.map( ( day ) => day.count ) ) - fatal }
					note={ period }
				/>
			</Stats>
			<TrendChart days={ trend } />
		</>
	) : null;
}

export function CrashList( {
	state,
	onOpen,
}: {
	state: ReturnType< typeof usePagedView >;
	onOpen: ( crash: Crash ) => void;
} ) {
	const summary = useRoute( 'getCrashSummary' ).data;
	const query = usePage( 'listCrashes', {
		...state.paging,
		search: state.search,
		status: state.filter< CrashStatus >( 'status' ),
		platform: state.filter< string >( 'platform' ),
		app_version: state.filter< string >( 'app_version' ),
		orderby: state.view.sort?.field as 'last_seen_at' | 'count' | 'devices',
		order: state.view.sort?.direction,
	} );
	const fields = useMemo(
		() => fieldsFor( summary?.app_versions ?? [] ),
		[ summary ]
	);
	const [ resolving, setResolving ] = useState< Crash >();

	return (
		<Screen
			title={ __( 'Crashes', 'omobile' ) }
			description={ __(
				'What goes wrong in your app, one row for each bug.',
				'omobile'
			) }
		>
			<LimitNotice />
			{ summary && <Overview { ...summary } /> }
			<PagedTable< Row >
				query={ query }
				state={ state }
				fields={ fields }
				getId={ ( { id } ) => id }
				onOpen={ onOpen }
				searchLabel={ __( 'Search crashes', 'omobile' ) }
				actions={ [
					{
						id: 'resolve',
						label: __( 'Resolve', 'omobile' ),
						isEligible: ( { status } ) => status !== 'resolved',
						callback: ( [ crash ] ) => setResolving( crash ),
					},
					{
						id: 'ignore',
						label: __( 'Ignore', 'omobile' ),
						isEligible: ( { status } ) => status === 'open',
						callback: ( [ crash ] ) => ignore( crash! ),
					},
					{
						id: 'reopen',
						label: __( 'Reopen', 'omobile' ),
						isEligible: ( { status } ) => status !== 'open',
						callback: ( [ crash ] ) => reopen( crash! ),
					},
				] }
				empty={
					<Empty
						icon={ bug }
						title={ __( 'No crashes reported', 'omobile' ) }
					>
						{ __(
							'Have your app call POST /crashes/report, or give the DSN below to a Sentry SDK.',
							'omobile'
						) }
					</Empty>
				}
			/>
			<CardGrid>
				<DsnCard />
				<SourceMapsCard />
			</CardGrid>
			{ resolving && (
				<IssueDialog
					resolve
					crash={ resolving }
					onClose={ () => setResolving( undefined ) }
				/>
			) }
		</Screen>
	);
}
