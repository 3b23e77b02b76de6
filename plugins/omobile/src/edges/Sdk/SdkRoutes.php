<?php

declare( strict_types=1 );

namespace OMobile\Sdk;

use OMobile\Runtime\Failure;
use OMobile\Runtime\Manifest;
use stdClass;

/**
 * Served by routes, since many hosts refuse requests for a plugin's .json files.
 *
 * @internal
 */
final class SdkRoutes {
	public function open_api(): stdClass {
		$document          = self::read( 'generated/openapi.json' );
		$document->servers = array( array( 'url' => rest_url( Manifest::get( 'rest_namespace' ) ) ) );

		return $document;
	}

	/** @return array<array-key, string> */
	public function files(): array {
		return get_object_vars( self::read( 'build/sdk.json' ) );
	}

	private static function read( string $path ): stdClass {
		$content = is_readable( Manifest::path( $path ) ) ? wp_json_file_decode( Manifest::path( $path ) ) : null;

		if ( $content instanceof stdClass ) {
			return $content;
		}
		/* translators: %s: a file's path. */
		$message = __( 'OMobile’s file %s is missing or damaged. Upload the plugin again.', 'omobile' );

		throw new Failure( 'omobile_file_missing', sprintf( $message, $path ), 500 );
	}
}
