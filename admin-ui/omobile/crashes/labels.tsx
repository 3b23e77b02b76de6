import { __ } from '@wordpress/i18n';
import { Badge } from '#kit';
import type { Crash, CrashStatus, Platform } from '#omobile';
import { PLATFORMS } from '../devices/platforms';

export const STATUSES: Record< CrashStatus, string > = {
	open: __( 'Open', 'omobile' ),
	resolved: __( 'Resolved', 'omobile' ),
	ignored: __( 'Ignored', 'omobile' ),
};

/** "iOS 2.1.0". An app may name a platform that OMobile has no label for. */
export const onPlatform = ( platform: string, version = '' ): string =>
	`${ Object.hasOwn( PLATFORMS, platform ) ? PLATFORMS[ platform as Platform ] : platform } ${ version }`.trim() ||
	__( 'Unknown', 'omobile' );

/** The message's first line, led by the error's type unless it names that already. */
export function titleOf( { error_type, message }: Crash ): string {
	const line = message.split( '\n' )[ 0 ]!;
	const type = error_type.split( '.' ).at( -1 )!;

	return line.includes( type )
		? line.replace( error_type, () => type )
		: `${ type }: ${ line }`;
}

export function StatusBadge( {
	status,
	regressed_at,
}: Pick< Crash, 'status' | 'regressed_at' > ) {
	if ( status === 'open' && regressed_at ) {
		return <Badge tone="error">{ __( 'Regressed', 'omobile' ) }</Badge>;
	}
	const tone = (
		{ open: 'warning', resolved: 'success', ignored: 'neutral' } as const
	 )[ status ];

	return <Badge tone={ tone }>{ STATUSES[ status ] }</Badge>;
}
