import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import {
	Badge,
	formatDay,
	formatNumber,
	formatPercent,
	Stacking,
	type Tone,
} from '#kit';
import type { Activity, Cohort, Retention } from '#omobile';
import {
	percentOrDash,
	platformName,
	secondsOrDash,
	versionName,
} from './labels';

const RETURN_DAYS = [ 1, 2, 3, 4, 5, 6, 7, 14, 30 ] as const;

function Grid( {
	label,
	columns,
	children,
}: {
	label: string;
	columns: string[];
	children: ReactNode[];
} ) {
	if ( ! children.length ) {
		return (
			<p className="kit-muted">
				{ __( 'Nothing in this period.', 'omobile' ) }
			</p>
		);
	}

	return (
		// It scrolls, so a keyboard must be able to reach it.
		<Stacking
			className="om-grid"
			role="group"
			aria-label={ label }
			tabIndex={ 0 }
		>
			<table>
				<thead>
					<tr>
						{ columns.map( ( column ) => (
							<th key={ column } scope="col">
								{ column }
							</th>
						) ) }
					</tr>
				</thead>
				<tbody>{ children }</tbody>
			</table>
		</Stacking>
	);
}

function ReturnCell( { share }: { share: number | null } ) {
	return share === null ? (
		<td className="om-heat kit-muted">
			<span aria-hidden>—</span>
			<span className="screen-reader-text">
				{ __( 'Not known yet', 'omobile' ) }
			</span>
		</td>
	) : (
		<td
			className="om-heat"
			style={ {
				background: `color-mix(in srgb, var(--kit-accent) ${ 4 + share * 0.42 }%, transparent)`,
			} }
		>
			{ formatPercent( Math.round( share * 10 ) / 10 ) }
		</td>
	);
}

export function RetentionGrid( retention: Retention ) {
	const row = (
		name: string,
		cohort: Omit< Cohort, 'date' >,
		key: string
	) => (
		<tr key={ key } className={ key === 'all' ? 'is-total' : undefined }>
			<th scope="row">{ name }</th>
			<td>{ formatNumber( cohort.devices ) }</td>
			{ RETURN_DAYS.map( ( days ) => (
				<ReturnCell key={ days } share={ cohort[ `d${ days }` ] } />
			) ) }
		</tr>
	);
	const cohorts = retention.cohorts.map( ( cohort ) =>
		row( formatDay( cohort.date ), cohort, cohort.date )
	);

	return (
		<Grid
			label={ __( 'Retention by first day', 'omobile' ) }
			columns={ [
				__( 'First day', 'omobile' ),
				__( 'Devices', 'omobile' ),
				...RETURN_DAYS.map( ( days ) =>
					/* translators: %d: days since a device's first. */
					sprintf( __( 'Day %d', 'omobile' ), days )
				),
			] }
		>
			{ cohorts.length
				? [
						row( __( 'All', 'omobile' ), retention, 'all' ),
						...cohorts,
					]
				: [] }
		</Grid>
	);
}

function toneOf( crashFree: number | null ): Tone {
	if ( crashFree === null ) {
		return 'neutral';
	}
	if ( crashFree >= 99 ) {
		return 'success';
	}

	return crashFree >= 95 ? 'warning' : 'error';
}

export function ReleaseGrid( { releases }: Activity ) {
	return (
		<Grid
			label={ __( 'Figures by release', 'omobile' ) }
			columns={ [
				__( 'Release', 'omobile' ),
				__( 'Crash-free', 'omobile' ),
				__( 'Sessions', 'omobile' ),
				__( 'Crashes', 'omobile' ),
				__( 'Mean session', 'omobile' ),
				__( 'Events', 'omobile' ),
			] }
		>
			{ releases.map( ( release ) => (
				<tr key={ `${ release.platform } ${ release.app_version }` }>
					<th scope="row">
						{ versionName( release.app_version ) }{ ' ' }
						<span className="kit-muted">
							{ release.platform &&
								platformName( release.platform ) }
						</span>
					</th>
					<td>
						<Badge tone={ toneOf( release.crash_free_pct ) }>
							{ percentOrDash( release.crash_free_pct ) }
						</Badge>
					</td>
					<td>{ formatNumber( release.sessions ) }</td>
					<td>{ formatNumber( release.crashes ) }</td>
					<td>{ secondsOrDash( release.avg_session_seconds ) }</td>
					<td>{ formatNumber( release.events ) }</td>
				</tr>
			) ) }
		</Grid>
	);
}
