<?php

declare( strict_types=1 );

namespace OMobile\Outbound;

/**
 * JSON as it goes on the wire. Escaping would make text outside ASCII up to three times as large.
 *
 * @internal
 */
final class Json {
	public static function encode( mixed $value ): string {
		return (string) wp_json_encode( $value, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES | JSON_PRESERVE_ZERO_FRACTION );
	}
}
