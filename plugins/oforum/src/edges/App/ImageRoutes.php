<?php

declare( strict_types=1 );

namespace OForum\App;

use OForum\Images\ImageServer;
use OForum\Runtime\Rest\Reply;
use WP_REST_Request;

/**
 * Images for a caller without cookies: a token counts only on the REST API.
 *
 * @internal
 * @phpstan-import-type GetImageInput from \OForum\Runtime\Shapes
 */
final class ImageRoutes {
	public function __construct( private ImageServer $server ) {}

	/**
	 * @param GetImageInput $input
	 * @return Reply<null>
	 */
	public function get( array $input, WP_REST_Request $request ): Reply {
		list( $status, $headers, $bytes ) = $this->server->answer( $input['key'], (string) $request->get_header( 'if-none-match' ) );

		add_filter(
			'rest_pre_serve_request',
			static function ( mixed $served, mixed $response, mixed $asked ) use ( $request, $bytes ): mixed {
				if ( $served || $asked !== $request ) {
					return $served;
				}
				// phpcs:ignore WordPress.Security.EscapeOutput -- An image.
				echo $bytes;

				return true;
			},
			// After core's CORS headers.
			PHP_INT_MAX,
			3
		);

		return new Reply( null, $status, $headers );
	}
}
