<?php
/** Writes each reply of the plugins' routes to replies.log, where the test run checks it against the contract. */

add_filter(
	'rest_request_after_callbacks',
	static function ( $response, $handler ) {
		foreach ( array( 'omobile', 'oforum' ) as $plugin ) {
			if ( isset( $handler[ "{$plugin}_route" ] ) ) {
				$sent = is_wp_error( $response ) ? rest_convert_error_to_response( $response ) : rest_ensure_response( $response );
				$line = wp_json_encode(
					array(
						'plugin' => $plugin,
						'route'  => $handler[ "{$plugin}_route" ],
						'status' => $sent->get_status(),
						'body'   => $sent->get_data(),
					)
				);
				file_put_contents( WP_CONTENT_DIR . '/replies.log', "{$line}\n", FILE_APPEND );
			}
		}

		return $response;
	},
	PHP_INT_MAX,
	2
);
