<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Runtime\Rest\Body;
use OMobile\Runtime\Rest\Reply;
use WP_REST_Request;

/**
 * Lets a caller skip a reply that it already has.
 *
 * @internal
 */
final class EntityTag {
	/**
	 * @template Body
	 * @param Body $body
	 * @return Reply<Body>
	 */
	public static function reply( mixed $body, WP_REST_Request $request ): Reply {
		$tag = md5( (string) wp_json_encode( $body ) );

		// Proxies that compress turn "tag" into W/"tag" or "tag-gzip".
		return new Reply( $body, str_contains( (string) $request->get_header( 'if-none-match' ), $tag ) ? 304 : null, array( 'ETag' => "\"{$tag}\"" ) );
	}
}
