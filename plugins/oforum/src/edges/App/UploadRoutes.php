<?php

declare( strict_types=1 );

namespace OForum\App;

use OForum\Runtime\Rest\Reply;
use OForum\Uploads\Server;
use WP_REST_Request;

/**
 * Images and files for a caller without cookies: a token counts only on the REST API.
 *
 * @internal
 */
final class UploadRoutes {
	public function __construct( private Server $server ) {}

	/**
	 * @param array{key: string} $input
	 * @return Reply<null>
	 */
	public function image( array $input, WP_REST_Request $request ): Reply {
		return $this->send( $input['key'], true, $request );
	}

	/**
	 * @param array{key: string} $input
	 * @return Reply<null>
	 */
	public function file( array $input, WP_REST_Request $request ): Reply {
		return $this->send( $input['key'], false, $request );
	}

	/** @return Reply<null> */
	private function send( string $key, bool $is_image, WP_REST_Request $request ): Reply {
		$download = $this->server->answer( $key, $is_image, (string) $request->get_header( 'if-none-match' ) );

		add_filter(
			'rest_pre_serve_request',
			static function ( mixed $served, mixed $response, mixed $asked ) use ( $request, $download ): mixed {
				if ( $served || $asked !== $request ) {
					return $served;
				}
				$download->send_body();

				return true;
			},
			// After core's CORS headers.
			PHP_INT_MAX,
			3
		);

		return new Reply( null, $download->status, $download->headers );
	}
}
