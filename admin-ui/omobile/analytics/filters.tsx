import { __, sprintf } from '@wordpress/i18n';
import { useState } from 'react';
import { SelectField, TextField, useUrlParam } from '#kit';
import type { Platform } from '#omobile';
import { useRoute } from '../api';
import { PLATFORMS } from '../devices/platforms';
import { optionsOf } from '../parts/columns';
import './analytics.css';

const LENGTHS = [ '7', '14', '30', '90', '365' ];
const USUAL_LENGTH = '30';

/** Keeps a filter in the address. An empty one is left out of it. */
export function useFilter( name: string ) {
	const [ value, set ] = useUrlParam( name );

	return {
		value: value ?? '',
		onChange: ( next: string ) => set( next || null ),
	};
}

/** The platform and version in the address, as route input. */
export function useRelease() {
	const platform = useFilter( 'platform' ).value;
	const version = useFilter( 'version' ).value;

	return {
		platform: Object.hasOwn( PLATFORMS, platform )
			? ( platform as Platform )
			: undefined,
		app_version: version || undefined,
	};
}

/** The period in the address, as route input: a number of days, or `first..last`. */
export function usePeriod(): { days?: number; from?: string; to?: string } {
	const { value } = useFilter( 'period' );
	const [ from, to ] = value.split( '..' );

	return to ? { from, to } : { days: Number( value ) || +USUAL_LENGTH };
}

/** Offers the versions of the registered devices, and any that it is given. */
export function ReleaseFilters( { versions = [] }: { versions?: string[] } ) {
	const platform = useFilter( 'platform' );
	const version = useFilter( 'version' );
	const registered = useRoute( 'getDeviceSplit' ).data?.versions ?? [];
	const known = new Set( [
		...registered.map( ( { app_version } ) => app_version ),
		...versions,
		version.value,
	] );
	known.delete( '' );

	return (
		<>
			<SelectField< string >
				{ ...platform }
				label={ __( 'Platform', 'omobile' ) }
				options={ optionsOf( {
					'': __( 'All platforms', 'omobile' ),
					...PLATFORMS,
				} ) }
			/>
			<SelectField< string >
				{ ...version }
				label={ __( 'Version', 'omobile' ) }
				options={ [
					{ value: '', label: __( 'All versions', 'omobile' ) },
					...[ ...known ]
						.sort( ( a, b ) =>
							b.localeCompare( a, 'en', { numeric: true } )
						)
						.map( ( value ) => ( { value, label: value } ) ),
				] }
			/>
		</>
	);
}

/** Holds what is typed until it is a whole day: a browser reports the year 0002 on the way to 2030. */
function DayField( {
	label,
	day,
	onChange,
}: {
	label: string;
	day: string;
	onChange: ( day: string ) => void;
} ) {
	const [ draft, setDraft ] = useState< { of: string; text: string } >();

	return (
		<TextField
			type="date"
			label={ label }
			value={ draft?.of === day ? draft.text : day }
			onChange={ ( text ) => {
				const isWhole = /^2\d{3}-/.test( text );
				setDraft( isWhole ? undefined : { of: day, text } );
				if ( isWhole ) {
					onChange( text );
				}
			} }
		/>
	);
}

/** A custom period starts as the days that are shown. */
export function PeriodFilter( {
	shown,
}: {
	shown?: { from: string; to: string };
} ) {
	const { onChange } = useFilter( 'period' );
	const { days, from, to } = usePeriod();
	const lengths = new Set( [ ...LENGTHS, String( days ?? USUAL_LENGTH ) ] );

	return (
		<>
			<SelectField< string >
				label={ __( 'Period', 'omobile' ) }
				value={ String( days ?? 'custom' ) }
				onChange={ ( next ) =>
					next === 'custom'
						? shown && onChange( `${ shown.from }..${ shown.to }` )
						: onChange( next )
				}
				options={ [
					...[ ...lengths ].map( ( value ) => ( {
						value,
						label: sprintf(
							/* translators: %s: a number of days. */
							__( 'Last %s days', 'omobile' ),
							value
						),
					} ) ),
					{ value: 'custom', label: __( 'Custom', 'omobile' ) },
				] }
			/>
			{ from && to && (
				<>
					<DayField
						label={ __( 'From', 'omobile' ) }
						day={ from }
						onChange={ ( day ) => onChange( `${ day }..${ to }` ) }
					/>
					<DayField
						label={ __( 'To', 'omobile' ) }
						day={ to }
						onChange={ ( day ) =>
							onChange( `${ from }..${ day }` )
						}
					/>
				</>
			) }
		</>
	);
}
