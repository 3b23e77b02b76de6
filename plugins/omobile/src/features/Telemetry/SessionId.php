<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Access\InstallId;
use OMobile\Runtime\Failure;

/**
 * The UUID that names a session, in lower case.
 *
 * @internal
 */
final class SessionId {
	/** Sentry SDKs leave the hyphens out. */
	public static function parse( mixed $given ): ?string {
		return is_string( $given ) ? InstallId::parse( (string) preg_replace( '/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/D', '$1-$2-$3-$4-$5', $given ) ) : null;
	}

	/** Empty if none was given. */
	public static function from_app( mixed $given ): string {
		return '' === $given ? '' : self::parse( $given ) ?? throw new Failure( 'omobile_session_id_invalid', __( 'session_id must be a UUID.', 'omobile' ) );
	}
}
