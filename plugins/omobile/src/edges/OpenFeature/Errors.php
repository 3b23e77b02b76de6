<?php

declare( strict_types=1 );

namespace OMobile\OpenFeature;

use OMobile\Runtime\Rest\Router;
use WP_REST_Request;
use WP_REST_Response;

/**
 * OpenFeature's SDKs cannot read an error in WordPress's shape.
 *
 * @internal
 */
final class Errors {
	public function reshape( mixed $response, mixed $handler, WP_REST_Request $request ): mixed {
		$is_ofrep = in_array( Router::route_name( $request ), array( 'evaluateFlag', 'evaluateFlags' ), true );
		if ( ! $is_ofrep || ! $response instanceof WP_REST_Response || ! $response->is_error() ) {
			return $response;
		}

		$error = $response->get_data();
		$code  = match ( $error['code'] ) {
			'FLAG_NOT_FOUND', 'TARGETING_KEY_MISSING', 'INVALID_CONTEXT' => $error['code'],
			'rest_invalid_json' => 'PARSE_ERROR',
			'rest_invalid_param', 'omobile_body_too_deep' => 'INVALID_CONTEXT',
			default => 'GENERAL',
		};
		$response->set_data(
			array_map( 'rawurldecode', $request->get_url_params() ) + array(
				'errorCode'    => $code,
				'errorDetails' => $error['message'],
			)
		);

		return $response;
	}
}
