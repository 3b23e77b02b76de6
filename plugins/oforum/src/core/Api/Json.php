<?php

declare( strict_types=1 );

namespace OForum\Api;

use OForum\Runtime\Rest\Router;
use WP_REST_Request;

/** @internal */
final class Json {
	/** Escaped, an emoji takes twelve bytes in place of four, and a page of long posts three times the memory. */
	public static function keep_unicode( mixed $options, mixed $request ): mixed {
		return $request instanceof WP_REST_Request && Router::route_name( $request ) ? (int) $options | JSON_UNESCAPED_UNICODE : $options;
	}
}
