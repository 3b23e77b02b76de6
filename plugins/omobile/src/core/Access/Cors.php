<?php

declare( strict_types=1 );

namespace OMobile\Access;

/**
 * The headers that a web app on another origin may send and read.
 *
 * @internal
 */
final class Cors {
	/**
	 * @param list<string> $names
	 * @return list<string>
	 */
	public static function allow_headers( array $names ): array {
		return array_merge( $names, array( 'X-Om-Install-Id', 'X-Om-Authorization', 'X-API-Key', 'If-None-Match' ) );
	}

	/**
	 * @param list<string> $names
	 * @return list<string>
	 */
	public static function expose_headers( array $names ): array {
		return array_merge( $names, array( 'ETag', 'Retry-After' ) );
	}
}
