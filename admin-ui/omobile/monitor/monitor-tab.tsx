import { SelectControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { chartBar } from '@wordpress/icons';
import { useRef, useState } from 'react';
import { Chart } from '#charts';
import {
	Card,
	CardGrid,
	Empty,
	formatNumber,
	formatPercent,
	Loaded,
	Screen,
	Stat,
	Stats,
	useUrlParam,
	locale,
} from '#kit';
import type { Api, ApiTraffic } from '#omobile';
import { useRoute } from '../api';
import { optionsOf } from '../parts/columns';
import { formatDuration, routeName } from './format';
import { RequestLog } from './request-log';
import { RouteTable, type RouteRow } from './route-table';
import './monitor.css';

const PERIODS = {
	1: __( 'Last hour', 'omobile' ),
	24: __( 'Last 24 hours', 'omobile' ),
	168: __( 'Last 7 days', 'omobile' ),
	720: __( 'Last 30 days', 'omobile' ),
};

const TRAFFIC: Record< ApiTraffic, string > = {
	app: __( 'App routes', 'omobile' ),
	admin: __( 'Admin routes', 'omobile' ),
	all: __( 'All routes', 'omobile' ),
};

/** A choice that is kept in the URL. */
function useChoice(
	name: string,
	label: string,
	labels: Record< string, string >,
	usual: string
) {
	const [ chosen, onChange ] = useUrlParam( name );

	return {
		label,
		options: optionsOf( labels ),
		value: chosen && Object.hasOwn( labels, chosen ) ? chosen : usual,
		onChange: ( value: string ) => onChange( value ),
	};
}

function Overview( {
	total,
	series,
	hours,
}: Api[ 'getApiMonitor' ][ 'output' ] & { hours: number } ) {
	const formatX = ( time: string ) =>
		new Date( time ).toLocaleString(
			locale(),
			hours > 24
				? { month: 'short', day: 'numeric', hour: 'numeric' }
				: { timeStyle: 'short' }
		);
	const requests = __( 'Requests', 'omobile' );
	const duration = __( 'Duration', 'omobile' );

	return (
		<>
			<Stats>
				<Stat label={ requests } value={ total.requests } />
				<Stat
					label="p50"
					value={ formatDuration( total.p50_ms ) }
					note={ __( 'Half are this fast', 'omobile' ) }
				/>
				<Stat
					label="p95"
					value={ formatDuration( total.p95_ms ) }
					note={ __( '19 in 20 are this fast', 'omobile' ) }
				/>
				<Stat
					label={ __( 'Error rate', 'omobile' ) }
					value={ formatPercent( total.error_rate_pct ?? 0 ) }
					note={ sprintf(
						/* translators: 1, 2: numbers of errors. */
						__( '%1$s client, %2$s server', 'omobile' ),
						formatNumber( total.client_errors ),
						formatNumber( total.server_errors )
					) }
				/>
			</Stats>
			<CardGrid>
				<Card title={ requests }>
					<div className="om-outcomes">
						<Chart
							label={ requests }
							kind="bars"
							height={ 200 }
							rows={ series.map( ( step ) => ( {
								...step,
								successes:
									step.requests -
									step.client_errors -
									step.server_errors,
							} ) ) }
							x="starts_at"
							formatX={ formatX }
							series={ [
								{
									key: 'successes',
									label: __( 'Success', 'omobile' ),
								},
								{ key: 'client_errors', label: '4xx' },
								{ key: 'server_errors', label: '5xx' },
							] }
						/>
					</div>
				</Card>
				<Card title={ duration }>
					<Chart
						label={ duration }
						height={ 200 }
						rows={ series }
						x="starts_at"
						formatX={ formatX }
						formatY={ formatDuration }
						series={ [
							{ key: 'p50_ms', label: 'p50' },
							{ key: 'p95_ms', label: 'p95' },
						] }
					/>
				</Card>
			</CardGrid>
		</>
	);
}

export default function MonitorTab() {
	const period = useChoice(
		'hours',
		__( 'Period', 'omobile' ),
		PERIODS,
		'24'
	);
	const routes = useChoice(
		'traffic',
		__( 'Routes', 'omobile' ),
		TRAFFIC,
		'app'
	);
	const hours = Number( period.value );
	const traffic = routes.value as ApiTraffic;
	const query = useRoute( 'getApiMonitor', { hours, traffic } );
	const [ only, setOnly ] = useState< RouteRow >();
	const log = useRef< HTMLDivElement >( null );

	return (
		<Screen
			title={ __( 'API Monitor', 'omobile' ) }
			description={ __(
				'How fast the site answers, and how often it refuses or fails.',
				'omobile'
			) }
			actions={
				<>
					<SelectControl
						{ ...routes }
						hideLabelFromVision
						onChange={ ( value ) => {
							setOnly( undefined );
							routes.onChange( value );
						} }
					/>
					<SelectControl { ...period } hideLabelFromVision />
				</>
			}
		>
			<Loaded query={ query }>
				{ ( figures ) =>
					figures.total.requests ? (
						<>
							<Overview { ...figures } hours={ hours } />
							<RouteTable
								query={ query }
								onOpen={ ( route ) => {
									setOnly( route );
									log.current?.scrollIntoView( {
										block: 'start',
									} );
								} }
							/>
							<div
								className="kit-screen om-request-log"
								ref={ log }
							>
								<RequestLog
									key={ only && routeName( only ) }
									traffic={ traffic }
									only={ only }
									onShowAll={ () => setOnly( undefined ) }
								/>
							</div>
						</>
					) : (
						<div className="kit-card">
							<Empty
								icon={ chartBar }
								title={ __(
									'No requests in this period',
									'omobile'
								) }
							>
								{ __(
									'Each request that your app makes to OMobile is logged by itself, with its status and duration.',
									'omobile'
								) }
							</Empty>
						</div>
					)
				}
			</Loaded>
		</Screen>
	);
}
