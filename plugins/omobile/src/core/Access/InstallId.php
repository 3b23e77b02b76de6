<?php

declare( strict_types=1 );

namespace OMobile\Access;

use OMobile\Runtime\Failure;
use WP_REST_Request;

/**
 * The UUID that names one install of the app, in lower case.
 *
 * @internal
 */
final class InstallId {
	public static function parse( string $text ): ?string {
		$id = strtolower( trim( $text ) );

		// All zeros is what iOS hands out in place of an identifier that it withholds.
		return wp_is_uuid( $id ) && '' !== trim( $id, '0-' ) ? $id : null;
	}

	public static function of( WP_REST_Request $request ): string {
		$sent = (string) $request->get_header( 'x-om-install-id' );
		if ( '' === $sent ) {
			$message = __( 'The X-Om-Install-Id header is missing. Make a random UUID on first launch, keep it, and send it with every request.', 'omobile' );

			throw new Failure( 'omobile_install_id_missing', $message );
		}

		return self::parse( $sent ) ?? throw new Failure(
			'omobile_install_id_invalid',
			__( 'The X-Om-Install-Id header is not a UUID. Make a random UUID on first launch, keep it, and send it with every request.', 'omobile' )
		);
	}

	public static function from_field( string $text ): string {
		return self::parse( $text ) ?? throw Failure::invalid(
			'install_id',
			__( 'install_id must be a UUID: 36 characters, as the app sends in X-Om-Install-Id.', 'omobile' )
		);
	}
}
