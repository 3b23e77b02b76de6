import { __ } from '@wordpress/i18n';
import { Chart } from '#charts';
import { Ranking, TabLink } from '#kit';
import type { Activity, DeviceSplit, Ranked } from '#omobile';
import { platformName, versionName } from './labels';

const SHOWN_VERSIONS = 8;

export function DevicesChart( { days }: Activity ) {
	return (
		<Chart
			label={ __( 'Active and new devices by day', 'omobile' ) }
			rows={ days }
			x="date"
			series={ [
				{ key: 'active_devices', label: __( 'Active', 'omobile' ) },
				{ key: 'new_devices', label: __( 'New', 'omobile' ) },
			] }
		/>
	);
}

export function SessionsChart( { days }: Activity ) {
	return (
		<Chart
			label={ __( 'Sessions by day', 'omobile' ) }
			kind="bars"
			rows={ days.map( ( day ) => ( {
				...day,
				healthy: day.sessions - day.crashed_sessions,
			} ) ) }
			x="date"
			series={ [
				{ key: 'healthy', label: __( 'Crash-free', 'omobile' ) },
				{ key: 'crashed_sessions', label: __( 'Crashed', 'omobile' ) },
			] }
		/>
	);
}

export function EventsChart( { days }: Activity ) {
	return (
		<Chart
			label={ __( 'Events by day', 'omobile' ) }
			kind="bars"
			rows={ days }
			x="date"
			series={ [ { key: 'events', label: __( 'Events', 'omobile' ) } ] }
		/>
	);
}

export function TopNames( {
	names,
	areEvents,
}: {
	names: Ranked[];
	areEvents?: boolean;
} ) {
	return (
		<Ranking
			items={ names.map( ( { name, count } ) => ( {
				key: name,
				label: areEvents ? (
					<TabLink tab="telemetry" params={ { event: name } }>
						{ name }
					</TabLink>
				) : (
					name
				),
				value: count,
			} ) ) }
		/>
	);
}

function NoDevices() {
	return (
		<p className="kit-muted">
			{ __( 'No registered devices.', 'omobile' ) }
		</p>
	);
}

export function Platforms( { platforms }: DeviceSplit ) {
	return platforms.length ? (
		<Ranking
			items={ platforms.map( ( { platform, devices } ) => ( {
				key: platform,
				label: platformName( platform ),
				value: devices,
			} ) ) }
		/>
	) : (
		<NoDevices />
	);
}

export function Versions( { versions }: DeviceSplit ) {
	const items = versions.map( ( { app_version, devices } ) => ( {
		key: app_version,
		label: versionName( app_version ),
		value: devices,
	} ) );
	const others = items
		.splice( SHOWN_VERSIONS )
		.reduce( ( sum, { value } ) => sum + value, 0 );
	if ( others ) {
		items.push( {
			key: 'others',
			label: __( 'Other versions', 'omobile' ),
			value: others,
		} );
	}

	return items.length ? <Ranking items={ items } /> : <NoDevices />;
}
